package io.polarshape.api;

import java.util.Map;
import java.util.Optional;

/**
 * A distribution matcher: it maps bits one-to-one to sequences of symbols that follow a target distribution. It gets
 * its {@link Goal} through its constructor. Each thread has a matcher of its own, so it may keep scratch state.
 */
public interface Matcher {
    /** {@return the bits that one sequence carries, 0 or more} */
    int bits();

    /**
     * Maps bits to a sequence.
     *
     * @param bits {@code bits()} packed bits
     * @param symbols receives the goal's {@code length} symbols, each an index into its distribution
     */
    void match(long[] bits, int[] symbols);

    /**
     * Inverts {@link #match}. For a sequence that it never makes, this still gives some bits.
     *
     * @param symbols the sequence
     * @param bits arrives as zeros, and receives {@code bits()} bits
     */
    void dematch(int[] symbols, long[] bits);

    /**
     * {@return false if a quick look shows that {@link #match} never makes this sequence}
     *
     * @param symbols the sequence
     */
    default boolean admits(int[] symbols) {
        return true;
    }

    /** {@return the mean frequency of each symbol, if it is known exactly; otherwise it is measured} */
    default Optional<double[]> realized() {
        return Optional.empty();
    }

    /** {@return what to save with a code, so that the matcher is rebuilt alike and without costly work} */
    default Map<String, String> state() {
        return Map.of();
    }

    /**
     * What a matcher is asked for. A matcher that can choose its rate carries about {@code length} times the
     * distribution's entropy.
     *
     * @param length the symbols of a sequence
     * @param distribution the target probability of each symbol; their number is a power of two, and zeros may occur
     * @param energies the mean |x|² of each symbol, in no particular order
     * @param seed for any randomness in setting the matcher up
     * @param state what an earlier matcher for this goal gave as its {@link #state()}; empty the first time
     */
    record Goal(int length, double[] distribution, double[] energies, long seed, Map<String, String> state) {}

    /** The matcher that a user named, with its settings. As a {@link Setting}, it lets a shaper take any matcher. */
    @FunctionalInterface
    interface Factory {
        /**
         * {@return a new matcher}
         *
         * @param goal what it is asked for
         */
        Matcher create(Goal goal);
    }
}
