package io.polarshape.shapers.ccdm;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.Collectors;

/** How often each symbol occurs in a sequence. */
final class Composition {
    private static final double LN_2 = StrictMath.log(2);

    private Composition() {}

    /** Returns the composition of least divergence from a distribution (Böcherer and Geiger 2016, Algorithm 2). */
    static int[] nearest(double[] distribution, int length) {
        int[] counts = new int[distribution.length];
        double[] surprisals =
                Arrays.stream(distribution).map(p -> -StrictMath.log(p)).toArray();
        double[] increments = surprisals.clone();
        for (int placed = 0; placed < length; placed++) {
            int best = 0;
            for (int symbol = 1; symbol < counts.length; symbol++) {
                if (increments[symbol] < increments[best]) {
                    best = symbol;
                }
            }
            int count = ++counts[best];
            increments[best] =
                    (count + 1) * StrictMath.log(count + 1) - count * StrictMath.log(count) + surprisals[best];
        }
        return counts;
    }

    /** Returns log₂ of the number of sequences, with a relative error below their length times 2⁻⁵¹. */
    static double log2Sequences(int[] counts) {
        double nats = 0;
        int placed = 0;
        for (int count : counts) {
            for (int copy = 1; copy <= count; copy++) {
                nats += StrictMath.log((double) ++placed / copy);
            }
        }
        return nats / LN_2;
    }

    /** Returns the number of sequences, the multinomial coefficient. The time grows with its length in bits. */
    static BigInteger sequences(int[] counts) {
        BigInteger sequences = BigInteger.ONE;
        int placed = 0;
        for (int count : counts) {
            placed += count;
            for (int copy = 1; copy <= Math.min(count, placed - count); copy++) {
                sequences = sequences
                        .multiply(BigInteger.valueOf(placed - copy + 1L))
                        .divide(BigInteger.valueOf(copy));
            }
        }
        return sequences;
    }

    static String format(int[] counts) {
        return Arrays.stream(counts).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }

    static int[] parse(String text, int symbols, int length) {
        int[] counts = Arrays.stream(text.split(" "))
                .mapToInt(Integer::parseUnsignedInt)
                .toArray();
        if (counts.length != symbols
                || Arrays.stream(counts).mapToLong(Integer::toUnsignedLong).sum() != length) {
            throw new IllegalArgumentException(text);
        }
        return counts;
    }
}
