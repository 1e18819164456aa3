package io.polarshape.codes.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * An LDPC codeword as it is really sent. Its graph has no variable that is known to be zero, and no check that can tell
 * nothing. The variables are numbered in the order of sending, with those that are never sent at the end.
 *
 * @param inputs the variable of each input
 * @param sent the variable of each sent bit
 * @param received how many variables are sent, once or more
 */
public record CodeBlock(TannerGraph graph, int[] inputs, int[] sent, int received) {
    /**
     * Cuts a block from a whole code.
     *
     * @param inputs the variables that are given
     * @param zeros the variables that are always zero; all others follow from these and the inputs
     * @param sent the variable of each sent bit
     */
    public static CodeBlock of(TannerGraph whole, int[] inputs, BitSet zeros, int[] sent) {
        int[] numbers = new int[whole.variables()];
        Arrays.fill(numbers, -1);
        int received = number(sent, numbers, 0);
        int count = number(inputs, numbers, received);
        BitSet idle = idleChecks(whole, variable -> numbers[variable] < 0 && !zeros.get(variable));
        List<int[]> rows = new ArrayList<>();
        for (int check = idle.nextClearBit(0); check < whole.checks(); check = idle.nextClearBit(check + 1)) {
            int[] row =
                    whole.row(check).filter(variable -> !zeros.get(variable)).toArray();
            count = number(row, numbers, count);
            if (row.length > 0) {
                rows.add(renumbered(row, numbers));
            }
        }
        return new CodeBlock(
                TannerGraph.of(count, rows), renumbered(inputs, numbers), renumbered(sent, numbers), received);
    }

    /** Gives the next numbers to those variables that have none yet, and returns the one after. */
    private static int number(int[] variables, int[] numbers, int first) {
        int next = first;
        for (int variable : variables) {
            if (numbers[variable] < 0) {
                numbers[variable] = next++;
            }
        }
        return next;
    }

    private static int[] renumbered(int[] variables, int[] numbers) {
        return Arrays.stream(variables).map(variable -> numbers[variable]).toArray();
    }

    /** A check is idle if it is the only one of a parity bit that is not sent, since that bit can always satisfy it. */
    private static BitSet idleChecks(TannerGraph whole, IntPredicate isUnsentParity) {
        int[] degrees = new int[whole.variables()];
        Arrays.stream(whole.edges()).forEach(variable -> degrees[variable]++);
        BitSet idle = new BitSet();
        // From the end, so that one pass unwinds a staircase.
        for (int check = whole.checks() - 1; check >= 0; check--) {
            if (whole.row(check).anyMatch(variable -> degrees[variable] == 1 && isUnsentParity.test(variable))) {
                idle.set(check);
                whole.row(check).forEach(variable -> degrees[variable]--);
            }
        }
        return idle;
    }
}
