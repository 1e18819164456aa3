/**
 * Owns the counting of errors, on threads or on Spark, so that the counts do not depend on who does the work. A point's
 * frames are cut into numbered blocks, workers take slices of consecutive blocks, and the stop rule sees the blocks in order.
 */
package io.polarshape.engine.run.simulation;
