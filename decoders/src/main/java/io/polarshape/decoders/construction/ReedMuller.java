package io.polarshape.decoders.construction;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Constellation;
import io.polarshape.api.Construction;
import io.polarshape.api.Mapping;
import io.polarshape.api.MultilevelChannel;
import io.polarshape.api.Plugin;
import io.polarshape.api.RateMatching;
import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Ranks the bits by the least squared distance at which an error in them lies: the weight of the bit's row of the
 * transform, which is 2 to the number of ones in its index, times the least squared distance within its level. One
 * level then holds the Reed-Muller codes, and several follow the balanced distance rule of Imai and Hirakawa (1977). The
 * {@link Gaussian} approximation ranks the bits of equal distance.
 */
public final class ReedMuller implements Construction {
    /** Distances are compared in steps of about 4 %, so that points with rounded coordinates tie as exact ones do. */
    private static final int STEPS_PER_DOUBLING = 16;

    private final double[] squaredDistances;

    public ReedMuller(Constellation constellation, Mapping mapping) {
        squaredDistances = IntStream.range(0, mapping.levels())
                .mapToDouble(level -> squaredDistance(constellation, mapping, level))
                .toArray();
    }

    @Override
    public boolean followsRateMatching() {
        return true;
    }

    @Override
    public BitChannels rank(MultilevelChannel channel, int length, RandomGenerator random) {
        int[] byReliability = new Gaussian().rank(channel, length, random).mostReliableFirst();
        int[] weights = weights(channel.rateMatching(length));
        BitChannels byWeight = Gaussian.inWholeCodesOrder(heaviestFirst(byReliability, weights), channel);
        double[] equivocations = byWeight.equivocations();
        double[] steps = levelSteps(channel.levels());
        // The sort is stable, which leaves ties to reliability. A bit of which nothing arrives has no distance.
        int[] order = Arrays.stream(byReliability)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(bit -> equivocations[bit] >= 1)
                        .thenComparingDouble(bit -> -steps[bit / length] - steps(weights[bit % length])))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] rising = Arrays.stream(equivocations).sorted().toArray();
        double[] dealt = new double[order.length];
        for (int place = 0; place < order.length; place++) {
            dealt[order[place]] = rising[place];
        }
        return new BitChannels(byWeight.sourceEntropies(), dealt, byWeight.mostBiasedFirst(), order);
    }

    /** For each index, the least number of sent positions that change with it if the later bits are free to follow. */
    static int[] weights(RateMatching matching) {
        int[] weights = new int[matching.length()];
        Arrays.setAll(weights, position -> matching.shortens() || matching.isSent(position) ? 1 : 0);
        for (int half = weights.length / 2; half > 0; half /= 2) {
            for (int upper = 0; upper < weights.length; upper++) {
                if ((upper & half) == 0) {
                    int sum = weights[upper] + weights[upper + half];
                    weights[upper] = Math.min(weights[upper], weights[upper + half]);
                    weights[upper + half] = sum;
                }
            }
        }
        return weights;
    }

    private static double steps(double factor) {
        return (double) Math.round(STEPS_PER_DOUBLING * StrictMath.log(factor) / EntropyOdds.LN_2);
    }

    /** The indices of a level by falling row weight, and then by their mean place in the ranking of all levels. */
    private static int[] heaviestFirst(int[] byReliability, int[] weights) {
        int length = weights.length;
        double[] places = new double[length];
        for (int place = 0; place < byReliability.length; place++) {
            places[byReliability[place] % length] += place;
        }
        return Arrays.stream(BitChannels.rising(places))
                .boxed()
                .sorted(Comparator.comparingInt(index -> -weights[index]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Each level's squared distance, on a logarithmic scale. One axis of a QAM has every second level of the whole. */
    private double[] levelSteps(int levels) {
        double largest = Arrays.stream(squaredDistances).max().orElseThrow();
        return IntStream.range(0, levels)
                .mapToDouble(level -> squaredDistances[level * squaredDistances.length / levels] / largest)
                .map(ReedMuller::steps)
                .toArray();
    }

    /** Between two points whose words first differ in this level. */
    private static double squaredDistance(Constellation points, Mapping mapping, int level) {
        double least = Double.POSITIVE_INFINITY;
        for (int one = 0; one < mapping.order(); one++) {
            for (int other = 0; other < one; other++) {
                if (Integer.numberOfTrailingZeros(mapping.label(one) ^ mapping.label(other)) == level) {
                    double real = points.real(one) - points.real(other);
                    double imaginary = points.imaginary(one) - points.imaginary(other);
                    least = Math.min(least, real * real + imaginary * imaginary);
                }
            }
        }
        return least;
    }

    /** Announces {@code reed-muller}. */
    public static final class Provider extends Plugin {
        public Provider() {
            super(
                    "reed-muller",
                    "Ranks the bits by row weight times their level's squared distance, for short codes under a list",
                    ReedMuller.class);
        }
    }
}
