package io.polarshape.decoders.construction;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Constellation;
import io.polarshape.api.Construction;
import io.polarshape.api.Mapping;
import io.polarshape.api.MultilevelChannel;
import io.polarshape.api.Plugin;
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
    public BitChannels rank(MultilevelChannel channel, int length, RandomGenerator random) {
        int[] byReliability = new Gaussian().rank(channel, length, random).mostReliableFirst();
        BitChannels byWeight = Gaussian.inOrder(heaviestFirst(byReliability, length), channel);
        double[] equivocations = byWeight.equivocations();
        double[] steps = steps(channel.levels());
        // The sort is stable, which leaves ties to reliability. A bit of which nothing arrives has no distance.
        int[] order = Arrays.stream(byReliability)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(bit -> equivocations[bit] >= 1)
                        .thenComparingDouble(
                                bit -> -steps[bit / length] - STEPS_PER_DOUBLING * Integer.bitCount(bit % length)))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] rising = Arrays.stream(equivocations).sorted().toArray();
        double[] dealt = new double[order.length];
        for (int place = 0; place < order.length; place++) {
            dealt[order[place]] = rising[place];
        }
        return new BitChannels(byWeight.sourceEntropies(), dealt, byWeight.mostBiasedFirst(), order);
    }

    /** The indices of a level by falling row weight, and then by their mean place in the ranking of all levels. */
    private static int[] heaviestFirst(int[] byReliability, int length) {
        double[] places = new double[length];
        for (int place = 0; place < byReliability.length; place++) {
            places[byReliability[place] % length] += place;
        }
        return Arrays.stream(BitChannels.rising(places))
                .boxed()
                .sorted(Comparator.comparingInt(index -> -Integer.bitCount(index)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Each level's squared distance, on a logarithmic scale. One axis of a QAM has every second level of the whole. */
    private double[] steps(int levels) {
        double largest = Arrays.stream(squaredDistances).max().orElseThrow();
        return IntStream.range(0, levels)
                .mapToDouble(level -> squaredDistances[level * squaredDistances.length / levels] / largest)
                .map(ratio -> Math.round(STEPS_PER_DOUBLING * StrictMath.log(ratio) / EntropyOdds.LN_2))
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
