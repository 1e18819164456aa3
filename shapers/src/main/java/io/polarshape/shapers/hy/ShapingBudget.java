package io.polarshape.shapers.hy;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Distributions;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Layout;

/** How many bits of a code should shape. */
final class ShapingBudget {
    private static final int STEPS = 32;

    private ShapingBudget() {}

    /**
     * Returns N·(m − H(X)). By the chain rule that is the sum of 1 − H(U | past) over all bits, and so the number of
     * bits that polarize to H(U | past) = 0.
     */
    static double redundancy(double[] distribution, int length) {
        int levels = Integer.numberOfTrailingZeros(distribution.length);
        return length * Math.max(0, levels - Distributions.entropy(distribution));
    }

    /**
     * Returns the count, from {@code least} up, that suits randomized encoding. There the shaping bits are only those
     * barred from data, and a data bit harms by what is left of H(U | past, Y) and by what H(U | past) lacks of 1.
     */
    static int forRandomized(BitChannels channels, FrameFormat format, int least) {
        int most = channels.equivocations().length - format.payloadBits();
        int best = least;
        double leastHarm = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= STEPS; step++) {
            int count = least + (most - least) * step / STEPS;
            double harm = 0;
            for (int bit : Layout.of(channels, format.length(), format.payloadBits(), count)
                    .bits(Layout.Use.DATA)) {
                harm += channels.equivocations()[bit] + 1 - channels.sourceEntropies()[bit];
            }
            if (harm < leastHarm) {
                leastHarm = harm;
                best = count;
            }
        }
        return best;
    }
}
