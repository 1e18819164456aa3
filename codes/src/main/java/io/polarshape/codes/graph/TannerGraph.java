package io.polarshape.codes.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A sparse parity-check matrix, row by row. Its arrays are never changed.
 *
 * @param variables the columns
 * @param starts the edges of check c are those from {@code starts[c]} up to {@code starts[c + 1]}
 * @param edges the variable of each edge
 */
public record TannerGraph(int variables, int[] starts, int[] edges) {
    /** Each row lists its variables, none of them twice. */
    public static TannerGraph of(int variables, List<int[]> rows) {
        int[] starts = new int[rows.size() + 1];
        for (int check = 0; check < rows.size(); check++) {
            starts[check + 1] = starts[check] + rows.get(check).length;
        }
        int[] edges = new int[starts[rows.size()]];
        for (int check = 0; check < rows.size(); check++) {
            System.arraycopy(rows.get(check), 0, edges, starts[check], rows.get(check).length);
        }
        return new TannerGraph(variables, starts, edges);
    }

    /**
     * A quasi-cyclic matrix. Each shift stands for a square block in which check i has variable (i + shift) mod size, and a
     * negative one for a block of zeros.
     */
    public static TannerGraph lifted(int[][] shifts, int size) {
        List<int[]> rows = new ArrayList<>();
        for (int[] ofRow : shifts) {
            int[] columns = IntStream.range(0, ofRow.length)
                    .filter(column -> ofRow[column] >= 0)
                    .toArray();
            for (int check = 0; check < size; check++) {
                int[] row = new int[columns.length];
                for (int place = 0; place < row.length; place++) {
                    row[place] = columns[place] * size + (check + ofRow[columns[place]] % size) % size;
                }
                rows.add(row);
            }
        }
        return of(shifts[0].length * size, rows);
    }

    public int checks() {
        return starts.length - 1;
    }

    public int degree(int check) {
        return starts[check + 1] - starts[check];
    }

    public int greatestDegree() {
        return IntStream.range(0, checks()).map(this::degree).max().orElse(0);
    }

    /** The variables of a check. */
    public IntStream row(int check) {
        return Arrays.stream(edges, starts[check], starts[check + 1]);
    }

    /** The graph in which checks and variables have changed places. Each of its rows is in rising order. */
    public TannerGraph transposed() {
        int[] firsts = new int[variables + 1];
        for (int variable : edges) {
            firsts[variable + 1]++;
        }
        for (int variable = 0; variable < variables; variable++) {
            firsts[variable + 1] += firsts[variable];
        }
        int[] next = firsts.clone();
        int[] owners = new int[edges.length];
        for (int check = 0; check < checks(); check++) {
            for (int edge = starts[check]; edge < starts[check + 1]; edge++) {
                owners[next[edges[edge]]++] = check;
            }
        }
        return new TannerGraph(checks(), firsts, owners);
    }
}
