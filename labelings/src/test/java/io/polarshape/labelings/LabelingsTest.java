package io.polarshape.labelings;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Constellation;
import io.polarshape.api.Labeling;
import io.polarshape.api.Mapping;
import io.polarshape.api.SettingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabelingsTest {
    private record Plane(List<double[]> points) implements Constellation {
        @Override
        public int order() {
            return points.size();
        }

        @Override
        public double real(int point) {
            return points.get(point)[0];
        }

        @Override
        public double imaginary(int point) {
            return points.get(point)[1];
        }

        double squaredDistance(int a, int b) {
            return Math.pow(real(a) - real(b), 2) + Math.pow(imaginary(a) - imaginary(b), 2);
        }

        /** The least squared distance between two points of one subset. */
        double closestWithin(IntUnaryOperator subset) {
            return pairs().stream()
                    .filter(pair -> subset.applyAsInt(pair[0]) == subset.applyAsInt(pair[1]))
                    .mapToDouble(pair -> squaredDistance(pair[0], pair[1]))
                    .min()
                    .orElseThrow();
        }

        double meanBitsBetweenNeighbours(Labeling labeling) {
            double closest = closestWithin(point -> 0);
            return pairs().stream()
                    .filter(pair -> squaredDistance(pair[0], pair[1]) < 1.01 * closest)
                    .mapToInt(pair -> Integer.bitCount(labeling.label(pair[0]) ^ labeling.label(pair[1])))
                    .average()
                    .orElseThrow();
        }

        private List<int[]> pairs() {
            return IntStream.range(0, order())
                    .boxed()
                    .flatMap(a -> IntStream.range(0, a).mapToObj(b -> new int[] {a, b}))
                    .toList();
        }
    }

    private static Plane line(double... values) {
        return new Plane(
                Arrays.stream(values).mapToObj(value -> new double[] {value, 0}).toList());
    }

    /** A square of odd integers in a shuffled order, without the points beyond {@code corner} in both dimensions. */
    private static Plane square(int side, int corner) {
        List<double[]> points = new ArrayList<>();
        for (int real = 1 - side; real < side; real += 2) {
            for (int imaginary = 1 - side; imaginary < side; imaginary += 2) {
                if (Math.min(Math.abs(real), Math.abs(imaginary)) < corner) {
                    points.add(new double[] {real, imaginary});
                }
            }
        }
        Collections.shuffle(points, new Random(side));
        return new Plane(points);
    }

    private static Plane circle(int order) {
        return new Plane(IntStream.range(0, order)
                .mapToObj(point ->
                        new double[] {Math.cos(2 * Math.PI * point / order), Math.sin(2 * Math.PI * point / order)})
                .toList());
    }

    private static Plane scattered(int order, Random random) {
        return new Plane(IntStream.range(0, order)
                .mapToObj(point -> new double[] {random.nextGaussian(), random.nextGaussian()})
                .toList());
    }

    private static int[] labels(Labeling labeling, int order) {
        return IntStream.range(0, order).map(labeling::label).toArray();
    }

    private static void assertBijection(Labeling labeling, int order) {
        assertArrayEquals(
                IntStream.range(0, order).toArray(),
                Arrays.stream(labels(labeling, order)).sorted().toArray());
    }

    @Test
    void realPointsAreLabelledByTheirPlaceOnTheLine() {
        assertArrayEquals(new int[] {0, 1, 2, 3}, labels(new SetPartition(line(0, 10, 20, 30)), 4));
        assertArrayEquals(new int[] {3, 0, 2, 1}, labels(new SetPartition(line(3, -3, 1, -1)), 4));
        assertArrayEquals(new int[] {0, 1, 3, 2, 6, 7, 5, 4}, labels(new Gray(line(0, 1, 2, 3, 4, 5, 6, 7)), 8));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8, 16})
    void eachLevelDoublesTheSquaredDistanceOfSquareQam(int side) {
        Plane qam = square(side, side);
        Labeling labeling = new SetPartition(qam);
        for (int subsets = 1; subsets < qam.order(); subsets *= 2) {
            int mask = subsets - 1;
            assertEquals(4.0 * subsets, qam.closestWithin(point -> labeling.label(point) & mask));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8, 64, 256})
    void setPartitioningCountsPskInBinary(int order) {
        assertArrayEquals(IntStream.range(0, order).toArray(), labels(new SetPartition(circle(order)), order));
    }

    @Test
    void theFirstSplitIsAsGoodAsTheBestOfAllSplits() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            Plane points = scattered(8, random);
            double best = IntStream.range(0, 256)
                    .filter(split -> Integer.bitCount(split) == 4)
                    .mapToDouble(split -> points.closestWithin(point -> (split >> point) & 1))
                    .max()
                    .orElseThrow();
            Labeling labeling = new SetPartition(points);
            assertEquals(best, points.closestWithin(point -> labeling.label(point) & 1), 1e-5);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 8, 16})
    void grayNeighboursDifferInOneBitOnSquareQamAndPsk(int side) {
        for (Plane points : List.of(square(side, side), circle(side * side))) {
            assertEquals(1, points.meanBitsBetweenNeighbours(new Gray(points)));
        }
    }

    @Test
    void grayNeighboursOfCrossQamDifferInLittleMoreThanOneBit() {
        for (Plane cross : List.of(square(6, 4), square(12, 8))) {
            double bits = cross.meanBitsBetweenNeighbours(new Gray(cross));
            assertTrue(bits < 1.25, cross.order() + " points: " + bits);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 16, 32, 256})
    void anyPointsGetABijection(int order) {
        Plane points = scattered(order, new Random(order));
        assertBijection(new SetPartition(points), order);
        assertBijection(new Gray(points), order);
    }

    /** One axis by TS 38.211 §5.1.3 to §5.1.7, and one step further, from the signs 1 − 2b of its bits. */
    private static int standardAxis(int[] s) {
        return switch (s.length) {
            case 1 -> s[0];
            case 2 -> s[0] * (2 - s[1]);
            case 3 -> s[0] * (4 - s[1] * (2 - s[2]));
            case 4 -> s[0] * (8 - s[1] * (4 - s[2] * (2 - s[3])));
            case 5 -> s[0] * (16 - s[1] * (8 - s[2] * (4 - s[3] * (2 - s[4]))));
            default -> s[0] * (32 - s[1] * (16 - s[2] * (8 - s[3] * (4 - s[4] * (2 - s[5])))));
        };
    }

    private static int[] signs(int label, int first, int stride, int count) {
        return IntStream.range(0, count)
                .map(i -> 1 - 2 * ((label >> (first + i * stride)) & 1))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void nrFollowsTheStandardsFormulasOnSquareQamAndOnOneAxis(int levels) {
        int side = 1 << levels;
        double[] values =
                IntStream.range(0, side).mapToDouble(i -> side - 1 - 2 * i).toArray();
        Plane axis = line(values);
        Mapping words = Mapping.of(new Nr(axis), side);
        for (int word = 0; word < side; word++) {
            assertEquals(standardAxis(signs(word, 0, 1, levels)), axis.real(words.point(word)));
        }
        Plane grid = new Plane(IntStream.range(0, side * side)
                .mapToObj(point -> new double[] {values[point % side], values[point / side]})
                .toList());
        Mapping labels = Mapping.of(new Nr(grid), side * side);
        for (int label = 0; label < side * side; label++) {
            assertEquals(standardAxis(signs(label, 0, 2, levels)), grid.real(labels.point(label)));
            assertEquals(standardAxis(signs(label, 1, 2, levels)), grid.imaginary(labels.point(label)));
        }
    }

    @Test
    void nrRefusesPointsThatAreNeitherASquareNorSymmetric() {
        for (Plane points : List.of(line(0, 1), line(-3, -1, 1, 4), circle(4), circle(8), circle(16), square(6, 4))) {
            SettingException refusal = assertThrows(SettingException.class, () -> new Nr(points));
            assertTrue(String.valueOf(refusal.getMessage()).contains("use labeling: gray"), refusal.getMessage());
        }
    }

    @Test
    void aTableMustUseEachLabelOnce() {
        Plane points = line(0, 1, 2, 3);
        assertArrayEquals(
                new int[] {2, 0, 3, 1}, labels(new Table(new Table.Settings(new int[] {2, 0, 3, 1}), points), 4));
        for (int[] labels : new int[][] {{0, 1, 1, 2}, {0, 1, 10, 11}, {0, 1}}) {
            assertEquals(
                    "labels",
                    assertThrows(SettingException.class, () -> new Table(new Table.Settings(labels), points))
                            .key());
        }
    }
}
