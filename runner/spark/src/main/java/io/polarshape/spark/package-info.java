/**
 * polarshape on Apache Spark. Spark needs the class path and brings its own Jackson and Guava. So both the driver and
 * the executors load polarshape's jars into a module layer that cannot see Spark's, and only the JDK's types cross over.
 */
@NullMarked
package io.polarshape.spark;

import org.jspecify.annotations.NullMarked;
