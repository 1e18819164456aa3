package io.polarshape.decoders.construction;

import io.polarshape.api.BitChannels;
import java.util.Arrays;

/**
 * The scale on which constructions rank: the odds ln(H / (1 − H)) of a bit channel's entropy H. It rises with H, and
 * still tells channels apart where H itself has run into 0 or 1.
 */
final class EntropyOdds {
    static final double LN_2 = StrictMath.log(2);

    /** Stands in for infinite odds, so that even a perfect or a useless channel polarizes into a sensible order. */
    static final double EXTREME = 750;

    private EntropyOdds() {}

    /** The odds from H and 1 − H, of which the smaller carries the precision. */
    static double of(double entropy, double complement) {
        if (entropy <= 0 || complement <= 0) {
            return entropy <= 0 ? -EXTREME : EXTREME;
        }
        return StrictMath.log(entropy) - StrictMath.log(complement);
    }

    /** The odds of 1 − (1 − a)(1 − b) from those of a and b: the worse channel that two erasure channels make. */
    static double ofEither(double first, double second) {
        return logSum(logSum(first, second), first + second);
    }

    /** ln(e^first + e^second). */
    static double logSum(double first, double second) {
        return Math.max(first, second) + StrictMath.log1p(StrictMath.exp(-Math.abs(first - second)));
    }

    static double entropy(double odds) {
        return 1 / (1 + StrictMath.exp(-odds));
    }

    static BitChannels bitChannels(double[] sourceOdds, double[] equivocationOdds) {
        return new BitChannels(
                entropies(sourceOdds),
                entropies(equivocationOdds),
                BitChannels.rising(sourceOdds),
                BitChannels.rising(equivocationOdds));
    }

    private static double[] entropies(double[] odds) {
        return Arrays.stream(odds).map(EntropyOdds::entropy).toArray();
    }
}
