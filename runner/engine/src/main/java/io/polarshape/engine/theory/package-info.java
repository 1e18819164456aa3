/** Owns what follows from analysis alone: capacity, the bounds beside a curve, rate loss and confidence intervals. */
package io.polarshape.engine.theory;
