package io.polarshape.decoders.vector;

import io.polarshape.decoders.list.Lanes;

/**
 * How the last fork moved the paths. In a row of R registers a shuffle costs R² steps, so for a long list it is cheaper
 * to copy the few lanes that changed. That can be done in place, since no copy takes the lane of another's origin.
 */
final class Fork {
    /** Where each lane's path came from. A lane that holds a flipped copy names another lane. */
    final byte[] origins;
    /** For a list of more than 32: the lanes that took a copy, and the origins of those copies. */
    final int[] leaving;

    final int[] entering;

    private final int width;
    private final ByteShuffler bytes;
    private final ShortShuffler shorts;
    private int swaps;

    Fork(Lanes lanes) {
        width = lanes.width();
        origins = new byte[width];
        leaving = new int[lanes.listSize()];
        entering = new int[lanes.listSize()];
        bytes = new ByteShuffler(lanes);
        shorts = new ShortShuffler(lanes);
    }

    /** Says how many changes are listed; with 0, only {@link #origins} is valid. */
    void listed(int count) {
        swaps = count <= width / 4 ? count : 0;
    }

    void apply(byte[] rows, int firstRow, int count) {
        if (swaps == 0) {
            bytes.rows(rows, firstRow, count, origins);
        }
        for (int swap = 0; swap < swaps; swap++) {
            int distance = entering[swap] - leaving[swap];
            for (int at = firstRow * width + leaving[swap], end = at + count * width; at < end; at += width) {
                rows[at] = rows[at + distance];
            }
        }
    }

    void apply(short[] rows, int firstRow, int count) {
        if (swaps == 0) {
            shorts.rows(rows, firstRow, count, origins);
        }
        for (int swap = 0; swap < swaps; swap++) {
            int slot = Species.slot(leaving[swap]);
            int distance = Species.slot(entering[swap]) - slot;
            for (int at = firstRow * width + slot, end = at + count * width; at < end; at += width) {
                rows[at] = rows[at + distance];
            }
        }
    }

    /** Extends a record of origins by this fork. Unless {@code moved}, the record is still blank. */
    void extend(byte[] earlier, boolean moved) {
        if (moved && swaps > 0) {
            apply(earlier, 0, 1);
        } else {
            bytes.follow(earlier, moved, origins);
        }
    }
}
