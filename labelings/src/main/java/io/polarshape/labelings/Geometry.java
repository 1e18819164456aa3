package io.polarshape.labelings;

import io.polarshape.api.Constellation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Distances and orderings of points that depend neither on their scale nor on the last digits of a file. */
final class Geometry {
    /** Files give coordinates to a few digits; those closer than this share of the largest radius count as equal. */
    static final double TOLERANCE = 2e-3;

    private static final double DISTANCE_STEPS = 1 << 24;

    private Geometry() {}

    /** The squared distances between all points, as whole multiples of a small fraction of the greatest. */
    static long[][] squaredDistances(Constellation points) {
        int order = points.order();
        double[][] exact = new double[order][order];
        double greatest = 0;
        for (int a = 0; a < order; a++) {
            for (int b = 0; b < order; b++) {
                double across = points.real(a) - points.real(b);
                double up = points.imaginary(a) - points.imaginary(b);
                exact[a][b] = across * across + up * up;
                greatest = Math.max(greatest, exact[a][b]);
            }
        }
        double step = greatest / DISTANCE_STEPS;
        return Arrays.stream(exact)
                .map(row -> Arrays.stream(row)
                        .mapToLong(distance -> Math.round(distance / step))
                        .toArray())
                .toArray(long[][]::new);
    }

    /** Each real point's place from the left; points that coincide keep their order. */
    static int[] placesOnLine(Constellation points) {
        return ranks(
                IntStream.range(0, points.order()).mapToDouble(points::real).toArray(), -1);
    }

    /** The rank of each value from the least; values no further apart than the tolerance share a rank. */
    static int[] ranks(double[] values, double tolerance) {
        int[] ascending = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> values[index]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] ranks = new int[values.length];
        for (int place = 1; place < values.length; place++) {
            boolean apart = values[ascending[place]] - values[ascending[place - 1]] > tolerance;
            ranks[ascending[place]] = ranks[ascending[place - 1]] + (apart ? 1 : 0);
        }
        return ranks;
    }
}
