/**
 * The list decoder as plain loops: the algorithm to read, the vector decoder's twin, and the home of exact arithmetic.
 */
package io.polarshape.decoders.plain;
