package io.polarshape.decoders.construction;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Construction;
import io.polarshape.api.MultilevelChannel;
import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;
import io.polarshape.api.Tunable;
import java.util.random.RandomGenerator;

/**
 * The β-expansion (He et al. 2017): the bit with index Σ bⱼ·2ʲ has the weight Σ bⱼ·βʲ, and the heavier bit is the more
 * reliable, whatever the channel. The {@link Gaussian} approximation interleaves the levels.
 */
public final class PolarizationWeight implements Construction {
    private final double beta;

    /** What the user may set. */
    public record Settings(
            @Setting(
                    value = "The base of the weights: 1 ranks as Reed-Muller codes do, 2 by index",
                    fallback = "1.189207115",
                    min = 1,
                    max = 2)
            @Tunable(step = 0.04)
            double beta) {}

    public PolarizationWeight(Settings settings) {
        this.beta = settings.beta();
    }

    @Override
    public boolean followsRateMatching() {
        return true;
    }

    @Override
    public BitChannels rank(MultilevelChannel channel, int length, RandomGenerator random) {
        double[] negatedWeights = new double[length];
        double power = 1;
        for (int bit = 1; bit < length; bit *= 2, power *= beta) {
            for (int index = 0; index < bit; index++) {
                negatedWeights[bit + index] = negatedWeights[index] - power;
            }
        }
        return Gaussian.inWholeCodesOrder(BitChannels.rising(negatedWeights), channel);
    }

    /** Announces {@code polarization-weight}. */
    public static final class Provider extends Plugin {
        public Provider() {
            super(
                    "polarization-weight",
                    "One order for every channel, from the beta-expansion of each index",
                    PolarizationWeight.class);
        }
    }
}
