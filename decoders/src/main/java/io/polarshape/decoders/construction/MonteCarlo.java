package io.polarshape.decoders.construction;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Construction;
import io.polarshape.api.MultilevelChannel;
import io.polarshape.api.Plugin;
import io.polarshape.api.RateMatching;
import io.polarshape.api.Setting;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;

/**
 * Estimates each bit channel's entropy as the mean binary entropy of a genie-aided multistage decoder's decision, in
 * exact arithmetic, on symbols drawn from the target and sent through the real channel.
 *
 * <p>The positions of a frame are independent, so any N of the symbols drawn make a frame. The mean is taken over all
 * those frames at once, by passing the symbols' {@link Density} through the decoder's two node rules. Decoding the
 * frames one by one would tend to the same values, but would rank a channel of entropy 10⁻¹² by its one worst frame.
 */
public final class MonteCarlo implements Construction {
    private static final int DEFAULT_SYMBOLS = 1 << 18;
    private static final int MOST_SYMBOLS = 1 << 30;

    /** Large constellations get fewer symbols by default, so that no more likelihoods than these are computed. */
    private static final int DEFAULT_LIKELIHOODS = 1 << 23;

    /** A level is too reliable to sample if its entropy is below this, and the sample's total is below these bits. */
    private static final double RELIABLE = 0.01;

    private static final double FEW_DOUBTS = 250;
    private static final double AGREEMENT = 0.02;

    private final Settings settings;

    /** What the user may set. */
    public record Settings(
            @Setting(
                    value = "How many frames to simulate for the ranking; by default enough for 262,144 symbols",
                    min = 1)
            OptionalInt frames) {}

    public MonteCarlo(Settings settings) {
        this.settings = settings;
    }

    @Override
    public boolean followsRateMatching() {
        return true;
    }

    @Override
    public BitChannels rank(MultilevelChannel channel, int length, RandomGenerator random) {
        double[] prior = channel.prior();
        int symbols = settings.frames().isPresent()
                ? (int) Math.min(MOST_SYMBOLS, (long) settings.frames().getAsInt() * length)
                : Math.min(DEFAULT_SYMBOLS, DEFAULT_LIKELIHOODS / prior.length);
        Density[] levels = GenieDemapper.ofChannel(channel, symbols, random);
        for (int level = 0; level < levels.length; level++) {
            if (levels[level].entropy() < Math.min(RELIABLE, FEW_DOUBTS / symbols)) {
                levels[level] = checked(levels[level], channel.equivocation(level));
            }
        }
        RateMatching matching = channel.rateMatching(length);
        return EntropyOdds.bitChannels(
                Evolution.odds(GenieDemapper.ofPrior(prior), matching), Evolution.odds(levels, matching));
    }

    /**
     * A very reliable level owes its entropy to symbols so rare that the sample holds few or none. Unless the sample
     * has the right entropy all the same, as on a discrete channel, the Gaussian density of that entropy stands in.
     */
    private static Density checked(Density sampled, double equivocation) {
        boolean agrees = Math.abs(sampled.entropy() - equivocation) <= AGREEMENT * equivocation;
        return agrees ? sampled : Density.gaussian(StrictMath.exp(Gaussian.logMean(equivocation)));
    }

    /** Announces {@code monte-carlo}. */
    public static final class Provider extends Plugin {
        public Provider() {
            super(
                    "monte-carlo",
                    "Ranks the bits by simulating the scheme's channel, with all earlier bits known",
                    MonteCarlo.class);
        }
    }
}
