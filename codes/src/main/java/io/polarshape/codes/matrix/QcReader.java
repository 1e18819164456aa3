package io.polarshape.codes.matrix;

import io.polarshape.codes.graph.TannerGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads AFF3CT's format for a quasi-cyclic matrix: the columns, the rows and the size Z of the blocks; a line of shifts for
 * each row, with −1 for a block of zeros; and perhaps a last line with 1 for each column that is sent, and 0 for each that
 * is punctured.
 */
final class QcReader {
    private static final int MOST_ONES = 1 << 22;

    private QcReader() {}

    static ParityMatrix read(MatrixText text) {
        List<MatrixText.Line> lines = text.lines();
        MatrixText.Line head = lines.get(0);
        if (head.values().length != 3) {
            throw text.fault(head.number(), "a .qc file starts with three numbers: its columns, its rows and Z");
        }
        int size = text.size(head.values()[2], ParityMatrix.MOST_BITS, "bits a block", head.number());
        int columns = text.size((long) head.values()[0] * size, ParityMatrix.MOST_BITS, "columns in all", head.number())
                / size;
        int rows =
                text.size((long) head.values()[1] * size, ParityMatrix.MOST_BITS, "rows in all", head.number()) / size;
        if (lines.size() > 1 && lines.get(1).values().length == rows && rows != columns) {
            throw text.fault(
                    head.number(),
                    "the columns come before the rows here, so write " + rows + " " + columns + " " + size);
        } else if (lines.size() <= rows) {
            throw text.atEnd(
                    "the file ends after " + (lines.size() - 1) + " of its " + rows + " rows; it may be cut short");
        } else if (lines.size() > rows + 2) {
            throw text.fault(
                    lines.get(rows + 2).number(),
                    "more lines follow the " + rows + " rows and the line of sent columns; check the sizes in line "
                            + head.number());
        }
        int[][] shifts = new int[rows][];
        long ones = 0;
        for (int row = 0; row < rows; row++) {
            MatrixText.Line line = lines.get(row + 1);
            shifts[row] = values(
                    text, line, columns, -1, Integer.MAX_VALUE, "a shift is 0 or more, or -1 for a block of zeros");
            long degree = Arrays.stream(shifts[row]).filter(shift -> shift >= 0).count();
            ones += degree * size;
            if (degree > ParityMatrix.MOST_DEGREE || ones > MOST_ONES) {
                throw text.fault(
                        line.number(),
                        "the matrix is too dense: the limits are " + ParityMatrix.MOST_DEGREE + " ones a row and "
                                + MOST_ONES + " in all");
            }
        }
        BitSet punctured = new BitSet();
        if (lines.size() > rows + 1) {
            int[] sent = values(
                    text,
                    lines.get(rows + 1),
                    columns,
                    0,
                    1,
                    "the line after the " + rows + " rows has 1 for each column that is sent, and 0 for each other");
            IntStream.range(0, columns)
                    .filter(column -> sent[column] == 0)
                    .forEach(column -> punctured.set(column * size, (column + 1) * size));
        }
        return ParityMatrix.of(TannerGraph.lifted(shifts, size), punctured, text);
    }

    private static int[] values(MatrixText text, MatrixText.Line line, int columns, int least, int most, String rule) {
        if (line.values().length != columns) {
            throw text.fault(
                    line.number(),
                    "the line has " + line.values().length + " numbers, but the matrix has " + columns + " columns");
        }
        for (int value : line.values()) {
            if (value < least || value > most) {
                throw text.fault(line.number(), value + " cannot stand here: " + rule);
            }
        }
        return line.values();
    }
}
