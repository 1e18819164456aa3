/**
 * Estimates error rates too small to count, by sequential Monte Carlo over the strength of the noise (Del Moral, Doucet
 * and Jasra, 2006). {@link io.polarshape.engine.modem.rare.Descent} is the algorithm, and
 * {@link io.polarshape.engine.modem.rare.Estimate} turns its replicas into an interval. docs/rare-errors.md explains both.
 */
package io.polarshape.engine.modem.rare;
