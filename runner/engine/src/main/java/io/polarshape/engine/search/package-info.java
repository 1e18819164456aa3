/**
 * Owns the way from a scheme to its code. {@code Drafter} has the modem design once. {@code Climb} is the search for a
 * better code, which both the automatic design and {@code optimize} use.
 */
package io.polarshape.engine.search;
