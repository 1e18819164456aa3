package io.polarshape.labelings;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Splits points into two halves of equal size with the greatest least distance within them.
 *
 * <p>It takes the pairs from the closest up, and puts each on opposite sides unless earlier pairs, or equal sizes, rule
 * that out. Points whose sides are tied to each other form a group, which can still be turned over as a whole. The
 * first pair that has to share a side could not be parted by any split that parts all closer ones, so the result is
 * the best.
 */
final class Halving {
    private final int[] groups;
    private final int[] sides;

    private record Pair(int first, int second, long squaredDistance) {}

    private Halving(int size) {
        groups = IntStream.range(0, size).toArray();
        sides = new int[size];
    }

    /** The two halves of a subset; the first holds the subset's first point. */
    static int[][] of(long[][] squaredDistances, int[] subset) {
        List<Pair> pairs = new ArrayList<>();
        for (int first = 0; first < subset.length; first++) {
            for (int second = first + 1; second < subset.length; second++) {
                pairs.add(new Pair(first, second, squaredDistances[subset[first]][subset[second]]));
            }
        }
        pairs.sort(Comparator.comparingLong(Pair::squaredDistance));
        Halving halving = new Halving(subset.length);
        pairs.forEach(halving::part);
        return new int[][] {halving.side(subset, halving.sides[0]), halving.side(subset, 1 - halving.sides[0])};
    }

    private void part(Pair pair) {
        int kept = groups[pair.first()];
        int joined = groups[pair.second()];
        if (kept == joined) {
            return;
        }
        int[] members = IntStream.range(0, groups.length)
                .filter(point -> groups[point] == joined)
                .toArray();
        for (int member : members) {
            groups[member] = kept;
        }
        if (sides[pair.first()] == sides[pair.second()]) {
            turnOver(members);
        }
        if (!canBalance()) {
            turnOver(members);
        }
    }

    private void turnOver(int[] members) {
        for (int member : members) {
            sides[member] ^= 1;
        }
    }

    /** A subset-sum problem: bit k of {@code reachable} says that some choice puts k points on one side. */
    private boolean canBalance() {
        int[][] counts = new int[2][groups.length];
        for (int point = 0; point < groups.length; point++) {
            counts[sides[point]][groups[point]]++;
        }
        BigInteger reachable = BigInteger.ONE;
        for (int group = 0; group < groups.length; group++) {
            if (counts[0][group] + counts[1][group] > 0) {
                reachable = reachable.shiftLeft(counts[0][group]).or(reachable.shiftLeft(counts[1][group]));
            }
        }
        return reachable.testBit(groups.length / 2);
    }

    private int[] side(int[] subset, int side) {
        return IntStream.range(0, subset.length)
                .filter(place -> sides[place] == side)
                .map(place -> subset[place])
                .toArray();
    }
}
