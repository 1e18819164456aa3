package io.polarshape.shapers.hy;

import io.polarshape.api.Distributions;
import io.polarshape.api.Layout;
import java.util.Arrays;

/**
 * The prior that a list encoder searches: the target, raised to a power if it is flatter than what the shaping bits
 * achieve. Every power ranks the codewords alike. But a high design SNR gives so flat a target that its LLRs would round
 * to nothing in integers, which on 4-PAM costs up to 1 dB.
 *
 * <p>Saved codes depend on this rule.
 */
final class EncoderPrior {
    /** Words that differ by this many nats are told apart in any format, so no sharper prior is needed. */
    private static final double AMPLE_SPREAD = 2;

    /** A smaller spread is the rounding error of a uniform target. */
    private static final double NO_SPREAD = 1e-9;

    private static final int HALVINGS = 40;

    private EncoderPrior() {}

    static double[] of(double[] target, Layout layout) {
        double likeliest = Arrays.stream(target).max().orElseThrow();
        double[] costs =
                Arrays.stream(target).map(p -> StrictMath.log(likeliest / p)).toArray();
        double spread = Arrays.stream(costs).filter(Double::isFinite).max().orElseThrow();
        int shapingBits = layout.bits(Layout.Use.SHAPING).length;
        if (spread < NO_SPREAD) {
            return target;
        }
        double low = 1;
        double high = AMPLE_SPREAD / spread;
        for (int halving = 0; halving < HALVINGS && low < high; halving++) {
            double power = Math.sqrt(low * high);
            if (redundancy(
                            Distributions.boltzmann(costs, power),
                            layout.rateMatching().sent())
                    < shapingBits) {
                low = power;
            } else {
                high = power;
            }
        }
        return low == 1 ? target : Distributions.boltzmann(costs, low);
    }

    /**
     * Returns N·(m − H(X)). By the chain rule that is the sum of 1 − H(U | past) over all bits, and so the number of
     * bits that polarize to H(U | past) = 0.
     */
    static double redundancy(double[] distribution, int length) {
        int levels = Integer.numberOfTrailingZeros(distribution.length);
        return length * Math.max(0, levels - Distributions.entropy(distribution));
    }
}
