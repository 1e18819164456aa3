package io.polarshape.decoders.plain;

import io.polarshape.decoders.list.Subtree;
import java.util.Arrays;

/**
 * Decides a subtree of free bits. Each path starts from the signs of its LLRs, and is then offered a flip of its least
 * reliable code bit, of the next, and so on, until no flipped path gets into the list.
 *
 * <p>Under even parity the least reliable bit is the <em>pivot</em>, which goes whichever way the parity demands. Every
 * other flip also flips the pivot, and so costs the pivot's magnitude more, or less.
 */
final class PlainFreeBits {
    // A bit that has been dealt with keeps its sign, with a magnitude that no LLR has.
    private static final double SETTLED = Double.POSITIVE_INFINITY;
    private static final double PIVOT = Double.MAX_VALUE;

    private final int width;
    private final LlrArithmetic arithmetic;
    private final PlainSurvivors survivors;
    private final Reorder reorder;
    private final double[] llrs;
    private final double[] costs;
    private final double[] pivotCosts;
    private final int[] forkOrigins;
    private final int[] weakest;

    PlainFreeBits(int width, LlrArithmetic arithmetic, PlainSurvivors survivors, double[] llrs) {
        this.width = width;
        this.arithmetic = arithmetic;
        this.survivors = survivors;
        this.llrs = llrs;
        reorder = new Reorder(width);
        costs = new double[width];
        pivotCosts = new double[width];
        forkOrigins = new int[width];
        weakest = new int[width];
    }

    /** Writes the code bits from a row on, and says whether paths moved; if so, {@code origins} says how. */
    boolean decide(Subtree.Free node, byte[] codeBits, int firstRow, int[] origins) {
        int size = node.size();
        if (width > 1 && arithmetic.penalty(0) > 0) {
            chargeSigns(size);
        }
        Arrays.fill(pivotCosts, 0);
        if (node.even()) {
            pivot(size);
        }
        boolean moved = false;
        for (int left = node.even() ? size - 1 : size; left > 0 && width > 1; left--) {
            for (int path = 0; path < width; path++) {
                weakest[path] = weakest(size, path);
                costs[path] = Math.abs(llrs[weakest[path]]) + pivotCosts[path];
            }
            if (!survivors.fork(costs, forkOrigins)) {
                break;
            }
            settle(size);
            reorder.follow(origins, moved, forkOrigins);
            moved = true;
        }
        for (int path = 0; path < width; path++) {
            boolean odd = node.even() && isOdd(size, path);
            for (int row = 0; row < size; row++) {
                double llr = llrs[(size + row) * width + path];
                boolean one = (llr < 0) != (odd && Math.abs(llr) == PIVOT);
                codeBits[(firstRow + row) * width + path] = (byte) (one ? 1 : 0);
            }
        }
        return moved;
    }

    /** Settles each path's weakest bit, and makes the flipped copies. No copy takes the lane of another's origin. */
    private void settle(int size) {
        for (int path = 0; path < width; path++) {
            llrs[weakest[path]] = llrs[weakest[path]] < 0 ? -SETTLED : SETTLED;
        }
        for (int path = 0; path < width; path++) {
            int origin = forkOrigins[path];
            if (origin != path) {
                for (int at = size * width; at < 2 * size * width; at += width) {
                    llrs[at + path] = llrs[at + origin];
                }
                llrs[weakest[origin] - origin + path] *= -1;
                pivotCosts[path] = -pivotCosts[origin];
            }
        }
    }

    /** Charges each path for the signs of its LLRs, which cost nothing under plain min-sum. */
    private void chargeSigns(int size) {
        for (int path = 0; path < width; path++) {
            costs[path] = 0;
            for (int row = size; row < 2 * size; row++) {
                costs[path] += arithmetic.penalty(Math.abs(llrs[row * width + path]));
            }
        }
        survivors.charge(costs);
    }

    /** Marks each path's pivot, and charges the path if the pivot must flip. */
    private void pivot(int size) {
        for (int path = 0; path < width; path++) {
            int at = weakest(size, path);
            double least = Math.abs(llrs[at]);
            boolean odd = isOdd(size, path);
            costs[path] = odd ? least : 0;
            pivotCosts[path] = odd ? -least : least;
            llrs[at] = llrs[at] < 0 ? -PIVOT : PIVOT;
        }
        survivors.charge(costs);
    }

    /** The place of a path's first LLR of least magnitude. */
    private int weakest(int size, int path) {
        int found = 0;
        long least = Long.MAX_VALUE;
        for (int at = size * width + path; at < 2 * size * width; at += width) {
            // Magnitudes are in the order of their bits, which can be compared without a branch.
            long magnitude = Double.doubleToRawLongBits(llrs[at]) & Long.MAX_VALUE;
            found += (at - found) & (int) ((magnitude - least) >> 63);
            least += (magnitude - least) & ((magnitude - least) >> 63);
        }
        return found;
    }

    private boolean isOdd(int size, int path) {
        boolean odd = false;
        for (int row = size; row < 2 * size; row++) {
            odd ^= llrs[row * width + path] < 0;
        }
        return odd;
    }
}
