package io.polarshape.testkit;

/** Counts the symbols that a plugin makes, to compare them with the distribution that it states. */
final class Census {
    private static final int SYMBOLS = 25_000;

    /** Eight standard deviations for independent symbols, which leaves room for those of one frame to be correlated. */
    private static final double TOLERANCE = 0.025;

    private final double[] counts;
    private int total;

    Census(int alphabet) {
        counts = new double[alphabet];
    }

    void count(int symbol) {
        counts[symbol]++;
        total++;
    }

    boolean isComplete() {
        return total >= SYMBOLS;
    }

    void require(double[] stated) {
        Breach.require(stated.length == counts.length, "realized has %d values, not %d", stated.length, counts.length);
        for (int symbol = 0; symbol < counts.length; symbol++) {
            Breach.require(
                    Math.abs(stated[symbol] - counts[symbol] / total) < TOLERANCE,
                    "realized gives symbol %d the probability %.3f, but its share is %.3f",
                    symbol,
                    stated[symbol],
                    counts[symbol] / total);
        }
    }
}
