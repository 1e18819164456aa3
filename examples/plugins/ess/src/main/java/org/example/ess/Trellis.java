package org.example.ess;

import io.polarshape.api.SettingException;
import java.util.Arrays;

/**
 * Counts the sequences of each length whose weights sum to at most each budget.
 *
 * <p>A count is mantissa·2<sup>exponent</sup>, packed into a long. It is exact below 2<sup>40</sup> and rounded down
 * above, which leaves a few sequences unused and keeps the indexing one-to-one (bounded-precision ESS).
 */
final class Trellis {
    private static final int MANTISSA_BITS = 40;

    /** 128 MB. */
    private static final int MOST_COUNTS = 1 << 24;

    private final int length;
    private final int[] weights;

    /** {@code [budget][length]}. */
    private long[][] counts = new long[16][];

    private int budget = -1;

    /** Starts with a budget of 0. The weights rise from 0. */
    Trellis(int length, int[] weights) {
        this.length = length;
        this.weights = weights;
        grow();
    }

    /** Raises the budget by one. */
    void grow() {
        if (++budget > MOST_COUNTS / (length + 1)) {
            throw new SettingException(
                    "length",
                    "ess needs a table of over 128 MB for " + length + " of these symbols; it is meant for short"
                            + " blocks, so use a shorter one, or ccdm");
        }
        if (budget == counts.length) {
            counts = Arrays.copyOf(counts, 2 * budget);
        }
        long[] row = new long[length + 1];
        counts[budget] = row;
        row[0] = 1;
        for (int n = 1; n <= length; n++) {
            int exponent = exponent(row[n - 1]);
            long sum = 0;
            for (int rank = 0; rank < weights.length && weights[rank] <= budget; rank++) {
                long term = counts[budget - weights[rank]][n - 1];
                sum += mantissa(term) >>> Math.min(exponent - exponent(term), MANTISSA_BITS);
            }
            int excess = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(sum) - MANTISSA_BITS);
            // Rounding must not make a larger budget count less: the first term would no longer be the largest.
            long smaller = budget == 0 ? 0 : counts[budget - 1][n];
            row[n] = Math.max(smaller, ((long) (exponent + excess) << MANTISSA_BITS) | (sum >>> excess));
        }
    }

    int budget() {
        return budget;
    }

    /** Returns whether the budget allows every sequence. */
    boolean isComplete() {
        return budget >= (long) length * weights[weights.length - 1];
    }

    /** Returns the packed count of the sequences of some length within some budget. */
    long count(int symbols, int within) {
        return counts[within][symbols];
    }

    /** Returns ⌊log₂⌋ of the count of whole sequences within the budget. */
    int bits() {
        long count = count(length, budget);
        return exponent(count) + Long.SIZE - 1 - Long.numberOfLeadingZeros(mantissa(count));
    }

    static long mantissa(long count) {
        return count & ((1L << MANTISSA_BITS) - 1);
    }

    static int exponent(long count) {
        return (int) (count >>> MANTISSA_BITS);
    }
}
