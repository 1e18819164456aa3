package io.polarshape.decoders.plain;

/** Moves the lanes of rows to where their paths now are. One thread uses it at a time. */
final class Reorder {
    private final int width;
    private final double[] doubles;
    private final long[] longs;
    private final int[] ints;
    private final byte[] bytes;

    Reorder(int width) {
        this.width = width;
        doubles = new double[width];
        longs = new long[width];
        ints = new int[width];
        bytes = new byte[width];
    }

    void rows(double[] rows, int firstRow, int count, int[] origins) {
        for (int at = firstRow * width; at < (firstRow + count) * width; at += width) {
            System.arraycopy(rows, at, doubles, 0, width);
            for (int lane = 0; lane < width; lane++) {
                rows[at + lane] = doubles[origins[lane]];
            }
        }
    }

    void rows(byte[] rows, int firstRow, int count, int[] origins) {
        for (int at = firstRow * width; at < (firstRow + count) * width; at += width) {
            System.arraycopy(rows, at, bytes, 0, width);
            for (int lane = 0; lane < width; lane++) {
                rows[at + lane] = bytes[origins[lane]];
            }
        }
    }

    void row(long[] row, int[] origins) {
        System.arraycopy(row, 0, longs, 0, width);
        for (int lane = 0; lane < width; lane++) {
            row[lane] = longs[origins[lane]];
        }
    }

    /** Extends a record of origins by later ones. Unless {@code moved}, the record is still blank. */
    void follow(int[] earlier, boolean moved, int[] later) {
        System.arraycopy(earlier, 0, ints, 0, width);
        for (int lane = 0; lane < width; lane++) {
            earlier[lane] = moved ? ints[later[lane]] : later[lane];
        }
    }
}
