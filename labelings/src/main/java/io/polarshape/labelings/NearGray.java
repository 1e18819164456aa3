package io.polarshape.labelings;

import io.polarshape.api.Constellation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Labels in which neighbours differ in few bits, for points that have no Gray code. It deals the points into a
 * Gray-labelled grid, then swaps two labels for as long as that lowers the bits that neighbours differ in (binary
 * switching, after Zeger and Gersho 1990). The result is a local optimum.
 */
final class NearGray {
    /** A neighbour is at most this factor further, in squared distance, than either point's closest. */
    private static final double NEIGHBOURHOOD = 1.5;

    private final int[][] neighbours;
    private final int[] labels;

    private NearGray(Constellation points) {
        long[][] distances = Geometry.squaredDistances(points);
        int order = points.order();
        long[] closest = IntStream.range(0, order)
                .mapToLong(a -> IntStream.range(0, order)
                        .filter(b -> b != a)
                        .mapToLong(b -> distances[a][b])
                        .min()
                        .orElseThrow())
                .toArray();
        neighbours = IntStream.range(0, order)
                .mapToObj(a -> IntStream.range(0, order)
                        .filter(b -> b != a && distances[a][b] <= NEIGHBOURHOOD * Math.max(closest[a], closest[b]))
                        .toArray())
                .toArray(int[][]::new);
        labels = dealIntoGrid(points);
    }

    static int[] labels(Constellation points) {
        NearGray search = new NearGray(points);
        boolean improved = true;
        while (improved) {
            improved = search.sweep();
        }
        return search.labels;
    }

    private static int[] dealIntoGrid(Constellation points) {
        int order = points.order();
        int rows = 1 << (Integer.numberOfTrailingZeros(order) / 2);
        List<Integer> fromLeft = IntStream.range(0, order)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(points::real)
                        .thenComparingDouble(point -> Math.abs(points.imaginary(point))))
                .toList();
        int[] labels = new int[order];
        for (int column = 0; column < order / rows; column++) {
            List<Integer> fromBelow = fromLeft.subList(column * rows, (column + 1) * rows).stream()
                    .sorted(Comparator.comparingDouble(points::imaginary))
                    .toList();
            for (int row = 0; row < rows; row++) {
                labels[fromBelow.get(row)] = Gray.reflected(column) * rows + Gray.reflected(row);
            }
        }
        return labels;
    }

    private boolean sweep() {
        boolean improved = false;
        for (int a = 0; a < labels.length; a++) {
            for (int b = a + 1; b < labels.length; b++) {
                int before = differingBits(a) + differingBits(b);
                swap(a, b);
                if (differingBits(a) + differingBits(b) < before) {
                    improved = true;
                } else {
                    swap(a, b);
                }
            }
        }
        return improved;
    }

    private int differingBits(int point) {
        return Arrays.stream(neighbours[point])
                .map(other -> Integer.bitCount(labels[point] ^ labels[other]))
                .sum();
    }

    private void swap(int a, int b) {
        int label = labels[a];
        labels[a] = labels[b];
        labels[b] = label;
    }
}
