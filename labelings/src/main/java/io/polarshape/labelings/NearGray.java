package io.polarshape.labelings;

import io.polarshape.api.Constellation;
import io.polarshape.api.Seeds;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Labels in which neighbours differ in few bits, for points that have no Gray code. It deals the points into a
 * Gray-labelled grid, and lowers the bits that neighbours differ in by swapping labels: simulated annealing from a fixed
 * seed, which keeps the best labels that it meets. They are good, but not proven to be the best.
 */
final class NearGray {
    /** A neighbour is at most this factor further, in squared distance, than either point's closest. */
    private static final double NEIGHBOURHOOD = 1.5;

    private static final long SEED = 1;
    private static final int SWAPS = 1 << 19;

    /** At first a swap that costs one bit is taken with this chance, which falls evenly to 0. */
    private static final double FIRST_CHANCE = 0.2;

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
        return new NearGray(points).anneal();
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

    private int[] anneal() {
        int[] best = labels.clone();
        int bitsAboveBest = 0;
        for (int trial = 0; trial < SWAPS; trial++) {
            long choice = Seeds.derive(SEED, 2L * trial);
            int a = (int) choice & (labels.length - 1);
            int b = (int) (choice >>> Integer.SIZE) & (labels.length - 1);
            int before = differingBits(a) + differingBits(b);
            swap(a, b);
            int cost = differingBits(a) + differingBits(b) - before;
            if (isTaken(cost, trial)) {
                bitsAboveBest += cost;
            } else {
                swap(a, b);
            }
            if (bitsAboveBest < 0) {
                bitsAboveBest = 0;
                best = labels.clone();
            }
        }
        return best;
    }

    private static boolean isTaken(int cost, int trial) {
        double chance = 1;
        for (int bit = 0; bit < cost; bit++) {
            chance *= FIRST_CHANCE * (SWAPS - trial) / SWAPS;
        }
        return Seeds.uniform(SEED, 2L * trial + 1) < chance;
    }

    private int differingBits(int point) {
        int bits = 0;
        for (int other : neighbours[point]) {
            bits += Integer.bitCount(labels[point] ^ labels[other]);
        }
        return bits;
    }

    private void swap(int a, int b) {
        int label = labels[a];
        labels[a] = labels[b];
        labels[b] = label;
    }
}
