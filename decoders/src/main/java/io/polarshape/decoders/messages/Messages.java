package io.polarshape.decoders.messages;

import io.polarshape.api.Batch;

/**
 * An array of LLRs, at first all zero, and the steps that decoders take on runs of it. A step writes {@code count} LLRs
 * from the place {@code to}, and reads as many from each of its other places. Sums saturate at a limit, which stands for
 * certainty. One thread uses it at a time.
 */
public interface Messages {
    /** One arithmetic on one kind of hardware. */
    interface Format {
        /** The frames that should lie side by side, as {@code [position][lane]}: at most 32. */
        int lanes();

        /** A few words for the run's log. */
        String path();

        Messages allocate(int count);
    }

    /** Prepares whatever serves the whole batch. */
    void load(Batch batch, int frames);

    /**
     * Gives one lane the LLRs of a level. At each position the word's lower bits select the LLR, and its bit of this level
     * flips the sign.
     *
     * @param words rows of {@code lanes} words
     */
    void demap(Batch batch, int frame, int level, byte[] words, int lane, int lanes, int to);

    /** f(a, b): the LLR of the XOR of two bits. */
    void check(int to, int a, int b, int count);

    /** a + b. */
    void sum(int to, int a, int b, int count);

    /** f(a, b + c). */
    void checkOfSum(int to, int a, int b, int c, int count);

    /** a + f(b, c). */
    void sumOfCheck(int to, int a, int b, int c, int count);

    /** a + b·sign, where each sign is 1 or −1. */
    void signedSum(int to, int a, int b, int signs, int count);

    /** Multiplies signs by other signs. */
    void multiply(int to, int signs, int count);

    /** Writes −1 for a negative LLR, and 1 for any other. */
    void harden(int to, int from, int count);

    void copy(int to, int from, int count);

    /** Writes one value, which saturates. */
    void fill(int to, double value, int count);

    /** One LLR, in the arithmetic's own steps. */
    double get(int at);

    /** The least of some LLRs, with its sign. */
    double least(int from, int count);

    /** The most by which f is weaker than its weaker input: ln 2, or 0 under plain min-sum. */
    double mostLoss();

    /** Sets bit i for a negative LLR at {@code from + i}; {@code count} is at most 32. */
    int negatives(int from, int count);

    /** The inverse: writes {@code -magnitude} where the mask has a 1, and {@code magnitude} elsewhere. It saturates. */
    void spread(int to, int mask, double magnitude, int count);
}
