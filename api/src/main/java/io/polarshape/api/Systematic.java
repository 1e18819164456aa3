package io.polarshape.api;

/** The key {@code systematic}, for a shaper that can put the payload into the codeword as it is. */
public enum Systematic {
    /** The payload goes to bits of u. */
    NO,
    /** The payload goes to bits of x. */
    YES;

    /** The key's name. */
    public static final String KEY = "systematic";
}
