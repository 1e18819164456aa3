package io.polarshape.shapers.ess;

import io.polarshape.api.SettingException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts the sequences of each length whose weights sum to at most each budget. It never changes once made.
 *
 * <p>A count is mantissa·2<sup>exponent</sup>, packed into a long. It is exact below 2<sup>40</sup> and rounded down
 * above, which leaves a few sequences unused and keeps the indexing one-to-one (bounded-precision ESS).
 */
final class SphereTrellis {
    private static final int MANTISSA_BITS = 40;

    /** 128 MB. */
    private static final int MOST_COUNTS = 1 << 24;

    private record Alphabet(int length, List<Integer> weights) {}

    /**
     * The rows counted so far. A budget's row does not depend on the target, so all threads and all targets that a
     * design tries share one table, for as long as memory allows.
     */
    private static final Map<Alphabet, SoftReference<List<long[]>>> TABLES = new HashMap<>();

    private final int[] weights;

    /** {@code [budget][length]}. */
    private final long[][] counts;

    private SphereTrellis(int[] weights, long[][] counts) {
        this.weights = weights;
        this.counts = counts;
    }

    /**
     * Returns the trellis of the least budget that reaches {@code mostBudget}, carries {@code wantedBits} or allows
     * every sequence. The weights rise from 0.
     */
    static SphereTrellis smallest(int length, int[] weights, long mostBudget, int wantedBits) {
        long fullBudget = (long) length * weights[weights.length - 1];
        boolean everySequence = Integer.bitCount(weights.length) == 1
                && mostBudget >= fullBudget
                && wantedBits >= length * Integer.numberOfTrailingZeros(weights.length);
        if (everySequence && fullBudget > 0) {
            // The weights then bar nothing. Without them the same order takes one row, in place of the largest table.
            return smallest(length, new int[weights.length], mostBudget, wantedBits);
        }
        long lastBudget = Math.min(mostBudget, fullBudget);
        requireRoom(length, Math.min(lastBudget, leastBudget(length, weights, wantedBits)));
        List<long[]> rows = table(length, weights);
        synchronized (rows) {
            for (int budget = 0; ; budget++) {
                if (budget == rows.size()) {
                    requireRoom(length, budget);
                    rows.add(nextRow(rows, length, weights));
                }
                if (budget == lastBudget || bits(rows.get(budget)[length]) >= wantedBits) {
                    return new SphereTrellis(
                            weights, rows.subList(0, budget + 1).toArray(long[][]::new));
                }
            }
        }
    }

    /**
     * Returns a budget below which no sphere carries the bits, so that a hopeless case is refused before any counting.
     * By Chernoff's bound, a budget B holds at most e<sup>λB</sup>·(Σ e<sup>−λ·weight</sup>)<sup>N</sup> sequences.
     */
    private static long leastBudget(int length, int[] weights, int bits) {
        double least = 0;
        for (double lambda = 16; lambda > 1e-6; lambda *= 0.8) {
            double sum = 0;
            for (int weight : weights) {
                sum += StrictMath.exp(-lambda * weight);
            }
            least = Math.max(least, (bits * StrictMath.log(2) - length * StrictMath.log(sum)) / lambda);
        }
        return (long) least;
    }

    private static void requireRoom(int length, long budget) {
        if (budget > MOST_COUNTS / (length + 1)) {
            throw new SettingException(
                    "length",
                    "ess needs a table of over 128 MB for " + length + " of these symbols; it is meant for short"
                            + " blocks, so use a shorter one, or ccdm");
        }
    }

    private static synchronized List<long[]> table(int length, int[] weights) {
        Alphabet alphabet = new Alphabet(length, Arrays.stream(weights).boxed().toList());
        SoftReference<List<long[]>> kept = TABLES.get(alphabet);
        List<long[]> rows = kept == null ? null : kept.get();
        if (rows == null) {
            TABLES.values().removeIf(table -> table.refersTo(null));
            rows = new ArrayList<>();
            TABLES.put(alphabet, new SoftReference<>(rows));
        }
        return rows;
    }

    private static long[] nextRow(List<long[]> rows, int length, int[] weights) {
        int budget = rows.size();
        long[] row = new long[length + 1];
        long[][] rests = Arrays.stream(weights)
                .filter(weight -> weight <= budget)
                .mapToObj(weight -> weight == 0 ? row : rows.get(budget - weight))
                .toArray(long[][]::new);
        long[] smaller = budget == 0 ? row : rows.get(budget - 1);
        row[0] = 1;
        for (int n = 1; n <= length; n++) {
            int exponent = exponent(row[n - 1]);
            long sum = 0;
            for (long[] rest : rests) {
                sum += mantissa(rest[n - 1]) >>> Math.min(exponent - exponent(rest[n - 1]), MANTISSA_BITS);
            }
            int excess = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(sum) - MANTISSA_BITS);
            // Rounding must not make a larger budget count less: the first term would no longer be the largest.
            row[n] = Math.max(smaller[n], ((long) (exponent + excess) << MANTISSA_BITS) | (sum >>> excess));
        }
        return row;
    }

    /** Returns the weights that the budget pays for: those given, or zeros if the sphere holds every sequence. */
    int[] weights() {
        return weights;
    }

    int budget() {
        return counts.length - 1;
    }

    /** Returns the packed count of the sequences of some length within some budget. */
    long count(int symbols, int within) {
        return counts[within][symbols];
    }

    /** Returns ⌊log₂⌋ of the count of whole sequences within the budget. */
    int bits() {
        return bits(count(counts[0].length - 1, budget()));
    }

    private static int bits(long count) {
        return exponent(count) + Long.SIZE - 1 - Long.numberOfLeadingZeros(mantissa(count));
    }

    static long mantissa(long count) {
        return count & ((1L << MANTISSA_BITS) - 1);
    }

    static int exponent(long count) {
        return (int) (count >>> MANTISSA_BITS);
    }
}
