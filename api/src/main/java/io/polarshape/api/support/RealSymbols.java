package io.polarshape.api.support;

import io.polarshape.api.Constellation;
import io.polarshape.api.Mapping;
import io.polarshape.api.SettingException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A constellation as PAS sees it: real symbols on one axis, two to a point if the points form a square grid.
 *
 * @param mapping how one word, or two, select a point
 * @param coordinates the axis's values, rising
 * @param words the word of each of those values
 * @param relabeled whether the scheme's labeling mixes the two axes, and so gave way to set partitioning on each
 */
public record RealSymbols(Mapping mapping, double[] coordinates, int[] words, boolean relabeled) {
    /** Coordinates closer than this share of the largest are one: files print them rounded. */
    private static final double TOLERANCE = 1e-4;

    /**
     * {@return the real symbols of some points}
     *
     * @param constellation real points, or a square grid
     * @param labeled the scheme's mapping
     * @throws SettingException if the points are complex and no square grid
     */
    public static RealSymbols of(Constellation constellation, Mapping labeled) {
        int order = constellation.order();
        double[] reals =
                IntStream.range(0, order).mapToDouble(constellation::real).toArray();
        if (constellation.isComplex()) {
            return ofGrid(constellation, reals, labeled);
        }
        int[] rising = IntStream.range(0, order)
                .boxed()
                .sorted((first, second) -> Double.compare(reals[first], reals[second]))
                .mapToInt(Integer::intValue)
                .toArray();
        return new RealSymbols(
                labeled,
                Arrays.stream(rising).mapToDouble(point -> reals[point]).toArray(),
                Arrays.stream(rising).map(labeled::label).toArray(),
                false);
    }

    private static RealSymbols ofGrid(Constellation constellation, double[] reals, Mapping labeled) {
        int levels = labeled.levels() / 2;
        int side = 1 << levels;
        if (side * side != reals.length) {
            throw notSquare(reals.length);
        }
        double[] sorted = Arrays.stream(reals).sorted().toArray();
        double[] coordinates =
                IntStream.range(0, side).mapToDouble(i -> sorted[i * side]).toArray();
        int[] columns = Arrays.stream(reals).mapToInt(x -> find(coordinates, x)).toArray();
        int[] rows = IntStream.range(0, reals.length)
                .map(point -> find(coordinates, constellation.imaginary(point)))
                .toArray();
        long cells = IntStream.range(0, reals.length)
                .filter(point -> columns[point] >= 0 && rows[point] >= 0)
                .map(point -> columns[point] * side + rows[point])
                .distinct()
                .count();
        if (cells != reals.length) {
            throw notSquare(reals.length);
        }
        int[] own = wordsAlong(columns, side, labeled);
        boolean separable = Arrays.stream(own).distinct().count() == side
                && Arrays.stream(wordsAlong(rows, side, labeled)).distinct().count() == side;
        int[] words = separable ? own : IntStream.range(0, side).toArray();
        int[] labels = IntStream.range(0, reals.length)
                .map(point -> words[columns[point]] | (words[rows[point]] << levels))
                .toArray();
        return new RealSymbols(new Mapping(2, labels), coordinates, words, !separable);
    }

    /** Returns for each place on an axis the bits of those levels that depend on that place alone. */
    private static int[] wordsAlong(int[] places, int side, Mapping labeled) {
        int[] someLabel = new int[side];
        for (int point = 0; point < places.length; point++) {
            someLabel[places[point]] = labeled.label(point);
        }
        int mixed = 0;
        for (int point = 0; point < places.length; point++) {
            mixed |= someLabel[places[point]] ^ labeled.label(point);
        }
        int[] words = new int[side];
        for (int level = labeled.levels() - 1; level >= 0; level--) {
            if (((mixed >>> level) & 1) == 0) {
                for (int place = 0; place < side; place++) {
                    words[place] = (words[place] << 1) | ((someLabel[place] >>> level) & 1);
                }
            }
        }
        return words;
    }

    private static int find(double[] coordinates, double value) {
        double slack = slack(coordinates);
        return IntStream.range(0, coordinates.length)
                .filter(place -> Math.abs(coordinates[place] - value) <= slack)
                .findFirst()
                .orElse(-1);
    }

    private static double slack(double[] coordinates) {
        return TOLERANCE * Math.max(Math.abs(coordinates[0]), Math.abs(coordinates[coordinates.length - 1]));
    }

    private static SettingException notSquare(int order) {
        return new SettingException(
                "constellation",
                "PAS cannot work on these " + order + " complex points: it shapes real amplitudes, and only a square"
                        + " QAM grid splits into two real symbols; use square QAM, or the shaper hy");
    }

    /** {@return whether the first level tells all neighbours apart, as with set partitioning} */
    public boolean alternates() {
        return IntStream.range(1, words.length).allMatch(i -> ((words[i] ^ words[i - 1]) & 1) == 1);
    }

    /** {@return whether the negative of every value is a value too} */
    public boolean isSymmetric() {
        return IntStream.range(0, coordinates.length)
                .allMatch(
                        i -> Math.abs(coordinates[i] + coordinates[coordinates.length - 1 - i]) <= slack(coordinates));
    }
}
