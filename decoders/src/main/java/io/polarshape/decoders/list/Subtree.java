package io.polarshape.decoders.list;

/** A node of the decoding tree, pruned wherever a whole subtree can be decided at once. */
public sealed interface Subtree {
    /** The index of its first bit, {@code level * N + i}. */
    int first();

    /** It spans 2^stage bits. */
    int stage();

    default int size() {
        return 1 << stage();
    }

    /** Whether deciding it takes its LLRs. */
    default boolean needsLlrs() {
        return true;
    }

    /** Two halves, decided in turn. */
    record Split(int first, int stage, Subtree left, Subtree right) implements Subtree {}

    /**
     * Only known bits and parities.
     *
     * @param dynamic whether the bits differ from path to path; otherwise they are zeros
     * @param needsLlrs false while there is one path only, whose metric does not matter
     */
    record Known(int first, int stage, boolean dynamic, boolean needsLlrs) implements Subtree {}

    /**
     * Only free bits, so any code bits will do. They are forked from the least reliable up (Hashemi, Condo and Gross,
     * arXiv 1703.08208), which finds the best extensions without visiting a leaf.
     *
     * @param even whether the first bit is known after all, so that the code bits have even parity
     */
    record Free(int first, int stage, boolean even) implements Subtree {}

    /** One bit that is drawn from the prior. */
    record Drawn(int first, int stage) implements Subtree {}
}
