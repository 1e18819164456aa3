package io.polarshape.testkit;

import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.TransmitterEnd;
import java.util.Arrays;

/** Counts the symbols that a plugin makes, to compare them with the distribution that it states. */
final class SymbolCount {
    private static final int SYMBOLS = 25_000;

    /** Eight standard deviations for independent symbols, which leaves room for those of one frame to be correlated. */
    private static final double TOLERANCE = 0.025;

    private final double[] counts;
    private int total;

    SymbolCount(int alphabet) {
        counts = new double[alphabet];
    }

    /** The points that a code sends for random data. */
    static SymbolCount sentBy(DesignedScheme code) {
        SymbolCount count = new SymbolCount(code.constellation().order());
        TransmitterEnd transmitter = new TransmitterEnd(code);
        for (int frame = 0; !count.isComplete(); frame++) {
            Arrays.stream(
                            transmitter.encodeRandom(1, frame, 1),
                            0,
                            code.format().length())
                    .forEach(count::count);
        }
        return count;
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
