/**
 * Belief propagation on a code block. {@link io.polarshape.codes.propagation.PlainPropagation} is the algorithm as one
 * reads it, with either rule for a check: sum-product in doubles, or its approximation in 16-bit integers. The default,
 * {@link io.polarshape.codes.propagation.LanePropagation}, does the latter on many words at once, and gives the same bits.
 */
package io.polarshape.codes.propagation;
