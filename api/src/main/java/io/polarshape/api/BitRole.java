package io.polarshape.api;

/** What a decoder knows about one bit of u. A decoder refuses a role that it cannot serve. */
public enum BitRole {
    /** Its value is given with each frame, in {@link Batch#known}. */
    KNOWN,
    /** The decoder decides it. */
    FREE,
    /** It is a parity of the path's earlier bits, as {@link DecodingTask} defines. */
    PARITY,
    /**
     * It is drawn from the prior alone with shared randomness: it is 1 if {@code Seeds.uniform(seed, bit)} is at least
     * P(0 | the path's earlier bits), with the frame's {@link Batch#seeds seed}.
     */
    DRAWN
}
