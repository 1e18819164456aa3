package io.polarshape.codes.graph;

import io.polarshape.api.Bits;
import io.polarshape.api.Seeds;
import io.polarshape.api.SettingException;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds the codeword that has some inputs, for any matrix, of full rank or not. Most variables follow from one check each
 * by {@link Peeling}. The few that do not are the <em>gap</em>: they are first taken for zero, and a dense matrix then gives
 * them from the checks that this leaves unsatisfied. A solver never changes, and serves all threads.
 */
public final class ParitySolver {
    /** Elimination takes seconds at this many left-over checks, and its time grows with their cube. */
    private static final int MOST_LEFTOVERS = 8192;

    /** 128 MB. */
    private static final long MOST_DENSE_BITS = 1L << 30;

    /**
     * So many random sums of the rows go through the elimination with them. A column that changes none of the sums changes
     * none of the rows that are left, but for a chance of 2⁻⁶⁴. That spares a search through many dependent rows.
     */
    private static final int PROBES = 64;

    private final TannerGraph graph;
    private final Peeling peeling;
    private final int[] inputs;
    private final int[] gap;

    /** For each variable of the gap, the left-over checks whose sum it is. */
    private final long[][] sums;

    /**
     * Prepares the solving.
     *
     * @param wanted the variables that should be inputs; where the checks bind them, the last ones give way
     * @throws SettingException if the matrix is too dense
     */
    public ParitySolver(TannerGraph graph, int[] wanted) {
        this.graph = graph;
        peeling = Peeling.of(graph, wanted);
        int rows = peeling.leftovers().length;
        if (rows > MOST_LEFTOVERS || (long) rows * graph.variables() > MOST_DENSE_BITS) {
            throw new SettingException(
                    "path",
                    "the matrix is too far from a triangle to be encoded: " + rows + " of its checks are left for dense"
                            + " elimination, and the limit is "
                            + Math.min(MOST_LEFTOVERS, MOST_DENSE_BITS / graph.variables()));
        }
        long[][] effects = effects();
        long[][] combinations = new long[rows + PROBES][Bits.allocate(rows).length];
        for (int row = 0; row < rows; row++) {
            Bits.set(combinations[row], row, 1);
        }
        for (int probe = rows; probe < combinations.length; probe++) {
            long seed = Seeds.derive(0, probe);
            Arrays.setAll(combinations[probe], word -> Seeds.derive(seed, word));
        }
        int[] pivots = new int[rows];
        int rank = 0;
        BitSet free = new BitSet();
        for (int place = peeling.declared().length - 1; place >= 0; place--) {
            int variable = peeling.declared()[place];
            if (eliminate(combinations, rank, effects[variable])) {
                pivots[rank++] = variable;
            } else {
                free.set(variable);
            }
        }
        inputs = free.stream().toArray();
        gap = Arrays.copyOf(pivots, rank);
        sums = Arrays.copyOf(combinations, rank);
    }

    /** For each declared variable, the left-over checks that change with it once the solved ones have followed. */
    private long[][] effects() {
        int[] leftovers = peeling.leftovers();
        long[][] effects = new long[graph.variables()][Bits.allocate(leftovers.length).length];
        for (int row = 0; row < leftovers.length; row++) {
            for (int variable : graph.row(leftovers[row]).toArray()) {
                Bits.set(effects[variable], row, 1);
            }
        }
        for (int step = peeling.solved().length - 1; step >= 0 && leftovers.length > 0; step--) {
            int solved = peeling.solved()[step];
            graph.row(peeling.solvers()[step])
                    .filter(variable -> variable != solved)
                    .forEach(variable -> add(effects[variable], effects[solved]));
        }
        return effects;
    }

    /** One step of Gauss and Jordan: leaves row {@code rank} as the only one that a column changes, if a later row can be. */
    private static boolean eliminate(long[][] rows, int rank, long[] column) {
        if (firstOdd(rows, rows.length - PROBES, column) == rows.length) {
            return false;
        }
        int found = firstOdd(rows, rank, column);
        long[] pivot = rows[found];
        rows[found] = rows[rank];
        rows[rank] = pivot;
        for (int row = 0; row < rows.length; row++) {
            if (row != rank && isOdd(rows[row], column)) {
                add(rows[row], pivot);
            }
        }
        return true;
    }

    private static int firstOdd(long[][] rows, int from, long[] column) {
        int row = from;
        while (row < rows.length && !isOdd(rows[row], column)) {
            row++;
        }
        return row;
    }

    private static boolean isOdd(long[] first, long[] second) {
        long sum = 0;
        for (int word = 0; word < first.length; word++) {
            sum ^= first[word] & second[word];
        }
        return Long.bitCount(sum) % 2 != 0;
    }

    private static void add(long[] sum, long[] term) {
        for (int word = 0; word < sum.length; word++) {
            sum[word] ^= term[word];
        }
    }

    /** The variables that can be chosen freely and fix all others, in rising order. */
    public int[] inputs() {
        return inputs.clone();
    }

    /** Working memory for {@link #solve}. */
    public long[] newSyndrome() {
        return new long[peeling.leftovers().length];
    }

    /**
     * Completes 64 codewords at once.
     *
     * @param values for each variable its bit in each codeword; those of the inputs are given
     */
    public void solve(long[] values, long[] syndrome) {
        for (int variable : gap) {
            values[variable] = 0;
        }
        substitute(values);
        if (gap.length == 0) {
            return;
        }
        for (int row = 0; row < syndrome.length; row++) {
            syndrome[row] = parity(peeling.leftovers()[row], values);
        }
        for (int pivot = 0; pivot < gap.length; pivot++) {
            long value = 0;
            for (int word = 0; word < sums[pivot].length; word++) {
                for (long left = sums[pivot][word]; left != 0; left &= left - 1) {
                    value ^= syndrome[word * Long.SIZE + Long.numberOfTrailingZeros(left)];
                }
            }
            values[gap[pivot]] = value;
        }
        substitute(values);
    }

    private void substitute(long[] values) {
        int[] solved = peeling.solved();
        for (int step = 0; step < solved.length; step++) {
            values[solved[step]] ^= parity(peeling.solvers()[step], values);
        }
    }

    private long parity(int check, long[] values) {
        long parity = 0;
        for (int edge = graph.starts()[check]; edge < graph.starts()[check + 1]; edge++) {
            parity ^= values[graph.edges()[edge]];
        }
        return parity;
    }
}
