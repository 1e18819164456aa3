package io.polarshape.decoders;

/** How a decoder computes. */
public enum Arithmetic {
    /** Integer min-sum, on vectors where the JVM has them. */
    FAST,
    /** The true posterior, in doubles. */
    EXACT
}
