package io.polarshape.shapers.ess;

import io.polarshape.api.Distributions;
import java.util.Arrays;

/**
 * How often each symbol occurs in the sequences that the indices below a power of two name.
 *
 * <p>Those sequences are the last one, and the whole subtrees that branch off before it. One pass through the trellis
 * carries the probability of being in such a subtree with each budget left. It is exact but for the counts' rounding,
 * which is 2<sup>−39</sup> a symbol.
 */
final class SphereCensus {
    /** Budgets that are less likely are dropped, which leaves a narrow band of the trellis to visit. */
    private static final double NEGLIGIBLE = 1e-16;

    private SphereCensus() {}

    /** Returns the share of each rank; {@code last} holds the ranks of the sequence of index 2^bits − 1. */
    static double[] upTo(int[] last, SphereTrellis trellis, int bits) {
        int[] weights = trellis.weights();
        double[] occurrences = new double[weights.length];
        double[] inSubtree = new double[trellis.budget() + 1];
        double[] next = new double[inSubtree.length];
        double onLast = 1;
        int lastBudget = trellis.budget();
        for (int position = 0; position < last.length; position++) {
            int rest = last.length - 1 - position;
            Arrays.fill(next, 0);
            for (int budget = 0; budget < inSubtree.length; budget++) {
                if (inSubtree[budget] > NEGLIGIBLE) {
                    long all = trellis.count(rest + 1, budget);
                    double each = inSubtree[budget] / (double) SphereTrellis.mantissa(all);
                    for (int rank = 0; rank < weights.length && weights[rank] <= budget; rank++) {
                        int left = budget - weights[rank];
                        double share = each * over(trellis.count(rest, left), SphereTrellis.exponent(all));
                        next[left] += share;
                        occurrences[rank] += share;
                    }
                }
            }
            for (int rank = 0; rank < last[position]; rank++) {
                double share = over(trellis.count(rest, lastBudget - weights[rank]), bits);
                next[lastBudget - weights[rank]] += share;
                occurrences[rank] += share;
                onLast = Math.max(0, onLast - share);
            }
            occurrences[last[position]] += onLast;
            lastBudget -= weights[last[position]];
            System.arraycopy(next, 0, inSubtree, 0, next.length);
        }
        return Distributions.normalized(occurrences);
    }

    /** Returns a packed count over 2^exponent. */
    private static double over(long count, int exponent) {
        return StrictMath.scalb((double) SphereTrellis.mantissa(count), SphereTrellis.exponent(count) - exponent);
    }
}
