package io.polarshape.engine.modem.multilevel;

import io.polarshape.api.Layout;
import io.polarshape.api.RateMatching;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * In a shortened code, the last positions of a level are always 0 if the bits of u that enter them are frozen. They tilt
 * the realized distribution, and as a prior it would then mislead the receiver at all other positions.
 */
final class FixedPositions {
    private FixedPositions() {}

    /** The distribution of the words at the positions that are not fixed, from that over all positions. */
    static double[] leftOut(double[] words, Layout layout) {
        RateMatching matching = layout.rateMatching();
        double[] result = words.clone();
        for (int level = 0; level < layout.levels() && !matching.isWhole(); level++) {
            int mask = 1 << level;
            double fixed = (double) count(layout, level) / matching.sent();
            double zeros = IntStream.range(0, result.length)
                    .filter(word -> (word & mask) == 0)
                    .mapToDouble(word -> result[word])
                    .sum();
            if (fixed < 1 && fixed < zeros) {
                Arrays.setAll(
                        result, word -> result[word] * ((word & mask) == 0 ? 1 - fixed / zeros : 1) / (1 - fixed));
            }
        }
        return result;
    }

    /** A bit of u enters the positions whose index has no other ones than its own. */
    private static int count(Layout layout, int level) {
        int length = layout.length();
        boolean[] varies = new boolean[length];
        for (int index = length - 1; index >= 0; index--) {
            varies[index] |= layout.use(level * length + index) != Layout.Use.FROZEN;
            for (int rest = index; rest != 0 && varies[index]; rest &= rest - 1) {
                varies[index ^ Integer.lowestOneBit(rest)] = true;
            }
        }
        return (int) IntStream.range(0, length)
                .filter(position -> !varies[position] && layout.rateMatching().isSent(position))
                .count();
    }
}
