package io.polarshape.engine.modem.bicm;

import io.polarshape.api.Constellation;
import io.polarshape.api.Mapping;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What the distances between the points tell of their labels. Nothing here depends on a channel or an SNR. */
final class LabelGeometry {
    /** Distances that agree to about this share are the same, as those of points from a file are. */
    private static final double TOLERANCE = 1e-3;

    private LabelGeometry() {}

    /** The bits of a label, first the one whose other value lies farthest away on average. Equal ones keep their order. */
    static List<Integer> mostReliableFirst(Constellation points, Mapping mapping) {
        double[] distances = IntStream.range(0, mapping.parts() * mapping.levels())
                .mapToDouble(bit -> IntStream.range(0, mapping.order())
                        .mapToDouble(point ->
                                nearest(points, point, other -> differing(mapping, point, other, 1 << bit) > 0))
                        .reduce(0, Double::sum))
                .toArray();
        return IntStream.range(0, distances.length)
                .boxed()
                .sorted(Comparator.comparingLong(bit -> Arrays.stream(distances)
                        .filter(other -> other > distances[bit] * (1 + TOLERANCE))
                        .count()))
                .toList();
    }

    /** The mean number of bits in which a point differs from its nearest neighbours. */
    static double bitsBetweenNeighbours(Constellation points, Mapping mapping) {
        return IntStream.range(0, mapping.order())
                .flatMap(point -> {
                    double reach = nearest(points, point, other -> other != point) * (1 + TOLERANCE);
                    return IntStream.range(0, mapping.order())
                            .filter(other -> other != point && distance(points, point, other) <= reach)
                            .map(other -> differing(mapping, point, other, -1));
                })
                .average()
                .orElseThrow();
    }

    private static int differing(Mapping mapping, int point, int other, int mask) {
        return Integer.bitCount((mapping.label(point) ^ mapping.label(other)) & mask);
    }

    private static double nearest(Constellation points, int point, IntPredicate among) {
        return IntStream.range(0, points.order())
                .filter(among)
                .mapToDouble(other -> distance(points, point, other))
                .min()
                .orElseThrow();
    }

    private static double distance(Constellation points, int point, int other) {
        double across = points.real(point) - points.real(other);
        double up = points.imaginary(point) - points.imaginary(other);
        return Math.sqrt(across * across + up * up);
    }
}
