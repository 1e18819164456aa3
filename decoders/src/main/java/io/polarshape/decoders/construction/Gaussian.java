package io.polarshape.decoders.construction;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Construction;
import io.polarshape.api.MultilevelChannel;
import io.polarshape.api.Plugin;
import io.polarshape.api.RateMatching;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/**
 * Density evolution with the Gaussian approximation (Trifonov 2012). A binary-input AWGN channel of the same entropy
 * stands in for each level, once with the channel's output and once without. Its mean LLR m then splits into
 * φ⁻¹(1 − (1 − φ(m))²) and 2m at each step.
 */
public final class Gaussian implements Construction {
    /** An entropy this close to 1 differs from it by rounding alone. */
    private static final double ROUNDING = 1e-13;

    @Override
    public boolean followsRateMatching() {
        return true;
    }

    @Override
    public BitChannels rank(MultilevelChannel channel, int length, RandomGenerator random) {
        RateMatching matching = channel.rateMatching(length);
        return EntropyOdds.bitChannels(
                odds(channel::sourceEntropy, channel.levels(), matching),
                odds(channel::equivocation, channel.levels(), matching));
    }

    /**
     * Ranks the bits of each level in a given order. The approximation only says which entropies a level has, and so
     * how the levels interleave.
     */
    static BitChannels inOrder(int[] mostReliableFirst, MultilevelChannel channel) {
        return inOrder(mostReliableFirst, channel, index -> 0);
    }

    /**
     * As {@link #inOrder}, for an order that was made for a whole code. Puncturing leaves one whole code for each binary
     * digit of the number of sent positions, and weakens the small ones most. So the order holds within each of them, and
     * the approximation says how they interleave.
     */
    static BitChannels inWholeCodesOrder(int[] mostReliableFirst, MultilevelChannel channel) {
        RateMatching matching = channel.rateMatching(mostReliableFirst.length);
        return inOrder(
                mostReliableFirst,
                channel,
                index -> matching.shortens()
                        ? 0
                        : Integer.highestOneBit((matching.length() - 1 - index) ^ matching.sent()));
    }

    private static BitChannels inOrder(int[] mostReliableFirst, MultilevelChannel channel, IntUnaryOperator partOf) {
        RateMatching matching = channel.rateMatching(mostReliableFirst.length);
        double[] source = odds(channel::sourceEntropy, channel.levels(), matching);
        double[] received = odds(channel::equivocation, channel.levels(), matching);
        Map<Integer, List<Integer>> parts = Arrays.stream(mostReliableFirst)
                .filter(matching::isSent)
                .boxed()
                .collect(Collectors.groupingBy(partOf::applyAsInt));
        for (List<Integer> part : parts.values()) {
            deal(source, part, matching.length());
            deal(received, part, matching.length());
        }
        return EntropyOdds.bitChannels(source, received);
    }

    /** The logarithm of the mean LLR of the binary-input AWGN channel that has this equivocation. */
    static double logMean(double entropy) {
        return GaussianCurve.ENTROPY.logMean(EntropyOdds.of(entropy, 1 - entropy < ROUNDING ? 0 : 1 - entropy));
    }

    private static void deal(double[] odds, List<Integer> mostReliableFirst, int length) {
        for (int first = 0; first < odds.length; first += length) {
            int level = first;
            double[] rising = mostReliableFirst.stream()
                    .mapToDouble(index -> odds[level + index])
                    .sorted()
                    .toArray();
            double last = Double.NEGATIVE_INFINITY;
            for (int rank = 0; rank < rising.length; rank++) {
                // Strictly rising, so that no tie can undo the order.
                last = Math.max(rising[rank], Math.nextUp(last));
                odds[first + mostReliableFirst.get(rank)] = last;
            }
        }
    }

    private static double[] odds(IntToDoubleFunction entropyOfLevel, int levels, RateMatching matching) {
        double[] odds = new double[levels * matching.length()];
        for (int level = 0; level < levels; level++) {
            new LogMeans()
                    .level(logMean(entropyOfLevel.applyAsDouble(level)), matching, odds, level * matching.length());
        }
        return odds;
    }

    /** Describes a channel by the logarithm of its mean LLR. */
    private static final class LogMeans implements Polarization<Double> {
        @Override
        public Split<Double> split(Double first, Double second) {
            double either = EntropyOdds.ofEither(GaussianCurve.PHI.odds(first), GaussianCurve.PHI.odds(second));
            return new Split<>(GaussianCurve.PHI.logMean(either), EntropyOdds.logSum(first, second));
        }

        @Override
        public void descend(Double logMean, double[] odds, int first, int count) {
            if (count == 1) {
                odds[first] = GaussianCurve.ENTROPY.odds(logMean);
                return;
            }
            descend(worse(logMean), odds, first, count / 2);
            descend(logMean + EntropyOdds.LN_2, odds, first + count / 2, count / 2);
        }

        /** With c = 1 − φ, the worse channel has c² and φ·(1 + c), so its odds are this one's times 1 + 1/c. */
        private static double worse(double logMean) {
            double odds = GaussianCurve.PHI.odds(logMean);
            double gain = odds > 40 ? odds : StrictMath.log(2 + StrictMath.exp(odds));
            return GaussianCurve.PHI.logMean(odds + gain);
        }
    }

    /** Announces {@code gaussian}. */
    public static final class Provider extends Plugin {
        public Provider() {
            super(
                    "gaussian",
                    "Ranks the bits by density evolution with the Gaussian approximation, without simulating",
                    Gaussian.class);
        }
    }
}
