package io.polarshape.engine.theory;

import io.polarshape.api.Constellation;
import io.polarshape.api.Distributions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/**
 * How often every frame of a constant-composition code holds each group of points, such as each amplitude.
 *
 * <p>A point has one <em>slot</em>, or two if its I and its Q are counted together, as PAS does on a QAM. Each slot is in
 * a group. The groups are numbered from the rarest to the most frequent, and those that no frame holds have no number.
 */
public final class TypeClass {
    private static final int LEAST_FRAMES = 8;
    private static final int MOST_FRAMES = 1 << 10;
    private static final int SAMPLED_SYMBOLS = 1 << 16;

    /** {@code [point][slot]}: its group, or −1 if no frame holds that. */
    private final int[][] groups;

    private final int[] counts;

    private TypeClass(int[][] labels, int[] frame) {
        int[] tally = tally(labels, frame);
        List<Integer> held = IntStream.range(0, tally.length)
                .filter(label -> tally[label] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(label -> tally[label]))
                .toList();
        counts = held.stream().mapToInt(label -> tally[label]).toArray();
        groups = Arrays.stream(labels)
                .map(slots -> Arrays.stream(slots).map(held::indexOf).toArray())
                .toArray(int[][]::new);
    }

    /**
     * The composition that a sample of a code's frames share, if there is one.
     *
     * @param declared the modem's own grouping, which is tried first
     * @param frames gives the points of a numbered frame of random data
     */
    public static Optional<TypeClass> find(Constellation points, Optional<int[]> declared, IntFunction<int[]> frames) {
        int[] first = frames.apply(0);
        List<int[][]> groupings = groupings(points, declared);
        groupings.removeIf(labels ->
                Arrays.stream(labels).flatMapToInt(Arrays::stream).distinct().count() < 2);
        int sample = Math.max(LEAST_FRAMES, Math.min(MOST_FRAMES, SAMPLED_SYMBOLS / first.length));
        for (int number = 1; number < sample && !groupings.isEmpty(); number++) {
            int[] frame = frames.apply(number);
            groupings.removeIf(labels -> !Arrays.equals(tally(labels, first), tally(labels, frame)));
        }
        // With one group in use, the points are independent, and their distribution says all.
        return groupings.stream()
                .map(labels -> new TypeClass(labels, first))
                .filter(composition -> composition.size() > 1)
                .findFirst();
    }

    /** Each as {@code [point][slot]}, the finer ones first. */
    private static List<int[][]> groupings(Constellation points, Optional<int[]> declared) {
        int order = points.order();
        List<int[][]> groupings = new ArrayList<>();
        declared.filter(labels -> labels.length == order)
                .ifPresent(labels -> groupings.add(ranks(
                        Arrays.stream(labels)
                                .mapToObj(label -> new double[] {label})
                                .toArray(double[][]::new),
                        label -> label,
                        rank -> rank)));
        groupings.add(
                IntStream.range(0, order).mapToObj(point -> new int[] {point}).toArray(int[][]::new));
        double[][] coordinates = IntStream.range(0, order)
                .mapToObj(point -> points.isComplex()
                        ? new double[] {points.real(point), points.imaginary(point)}
                        : new double[] {points.real(point)})
                .toArray(double[][]::new);
        int side = 1 + largest(ranks(coordinates, value -> value, rank -> rank));
        if (!points.isComplex() || side * side == order) {
            groupings.add(ranks(coordinates, Math::abs, rank -> rank));
            groupings.add(ranks(coordinates, value -> value, rank -> rank / 2));
        }
        return groupings;
    }

    /** Labels each value by the rank of its key among the distinct keys. Keys that differ by rounding count as one. */
    private static int[][] ranks(double[][] values, DoubleUnaryOperator key, IntUnaryOperator label) {
        double[] keys = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .map(key)
                .sorted()
                .toArray();
        double tolerance = 1e-6 * (keys[keys.length - 1] - keys[0]);
        int[] ranks = new int[keys.length];
        for (int k = 1; k < keys.length; k++) {
            ranks[k] = ranks[k - 1] + (keys[k] - keys[k - 1] > tolerance ? 1 : 0);
        }
        return Arrays.stream(values)
                .map(slots -> Arrays.stream(slots)
                        .mapToInt(value -> label.applyAsInt(ranks[Arrays.binarySearch(keys, key.applyAsDouble(value))]))
                        .toArray())
                .toArray(int[][]::new);
    }

    private static int largest(int[][] labels) {
        return Arrays.stream(labels).flatMapToInt(Arrays::stream).max().orElseThrow();
    }

    private static int[] tally(int[][] labels, int[] frame) {
        int[] tally = new int[largest(labels) + 1];
        for (int point : frame) {
            for (int label : labels[point]) {
                tally[label]++;
            }
        }
        return tally;
    }

    /** The number of groups. */
    int size() {
        return counts.length;
    }

    /** 1 or 2. */
    int slots() {
        return groups[0].length;
    }

    /** {@code [point][slot]}. */
    int[][] groups() {
        return groups;
    }

    /** Of each group in a frame. */
    int[] counts() {
        return counts;
    }

    double[] shares() {
        return Distributions.normalized(Arrays.stream(counts).asDoubleStream().toArray());
    }

    /** The groups of a point's slots as one number, its <em>cell</em>. The point must be one that is sent. */
    int cell(int point) {
        return slots() == 1 ? groups[point][0] : groups[point][0] * size() + groups[point][1];
    }

    /** The law of independent points that gives the type class when it is conditioned on the counts. */
    double[] distribution(double[] realized) {
        double[] shares = shares();
        int[] sent = IntStream.range(0, groups.length)
                .filter(point -> Arrays.stream(groups[point]).allMatch(group -> group >= 0))
                .toArray();
        double[] ofCells = new double[slots() == 1 ? size() : size() * size()];
        // A cell that the measurement never met has its points equally often.
        double[] weights = Arrays.stream(realized).map(weight -> weight + 1e-30).toArray();
        Arrays.stream(sent).forEach(point -> ofCells[cell(point)] += weights[point]);
        double[] distribution = new double[groups.length];
        for (int point : sent) {
            distribution[point] = weights[point] / ofCells[cell(point)];
            for (int group : groups[point]) {
                distribution[point] *= shares[group];
            }
        }
        return distribution;
    }

    /** ln of the probability that such independent points have the counts. */
    double logProbability() {
        int total = Arrays.stream(counts).sum();
        double log = Gamma.logGamma(total + 1.0);
        for (int count : counts) {
            log += count * StrictMath.log((double) count / total) - Gamma.logGamma(count + 1.0);
        }
        return log;
    }
}
