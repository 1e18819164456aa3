package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.BYTES;
import static io.polarshape.decoders.vector.Species.BYTE_LANES;

import io.polarshape.decoders.list.Lanes;
import jdk.incubator.vector.ByteVector;

/** Moves the lanes of byte rows to where their paths now are. */
final class ByteShuffler {
    /** Rows that span registers are moved this many at a time, by way of a copy. */
    private static final int ROWS_A_PASS = 16;

    private final int width;
    /** The lanes within which a path can move: its frame's, or one register. */
    private final int reach;

    private final byte[] copy;

    ByteShuffler(Lanes lanes) {
        width = lanes.width();
        reach = Math.max(lanes.stride(), BYTE_LANES);
        copy = new byte[ROWS_A_PASS * width];
    }

    /** The origins of paths that have not moved. */
    static byte[] identity(int width) {
        byte[] lanes = new byte[width];
        for (int lane = 0; lane < width; lane++) {
            lanes[lane] = (byte) lane;
        }
        return lanes;
    }

    void rows(byte[] rows, int firstRow, int count, byte[] origins) {
        if (width == BYTE_LANES) {
            ByteVector from = ByteVector.fromArray(BYTES, origins, 0);
            for (int at = firstRow * BYTE_LANES, end = at + count * BYTE_LANES; at < end; at += BYTE_LANES) {
                from.selectFrom(ByteVector.fromArray(BYTES, rows, at)).intoArray(rows, at);
            }
            return;
        }
        for (int row = 0; row < count; row += ROWS_A_PASS) {
            acrossRegisters(rows, (firstRow + row) * width, Math.min(ROWS_A_PASS, count - row) * width, origins);
        }
    }

    /** Extends a record of origins by later ones. Unless {@code moved}, the record is still blank. */
    void follow(byte[] earlier, boolean moved, byte[] later) {
        if (width != BYTE_LANES) {
            if (moved) {
                rows(earlier, 0, 1, later);
            } else {
                System.arraycopy(later, 0, earlier, 0, width);
            }
        } else if (moved) {
            ByteVector.fromArray(BYTES, later, 0)
                    .selectFrom(ByteVector.fromArray(BYTES, earlier, 0))
                    .intoArray(earlier, 0);
        } else {
            ByteVector.fromArray(BYTES, later, 0).intoArray(earlier, 0);
        }
    }

    private void acrossRegisters(byte[] rows, int start, int size, byte[] origins) {
        System.arraycopy(rows, start, copy, 0, size);
        for (int lane = 0; lane < width; lane += BYTE_LANES) {
            ByteVector from = ByteVector.fromArray(BYTES, origins, lane);
            ByteVector place = from.and((byte) (BYTE_LANES - 1));
            ByteVector register = from.and((byte) -BYTE_LANES);
            int first = lane & -reach;
            for (int at = 0; at < size; at += width) {
                ByteVector result = place.selectFrom(ByteVector.fromArray(BYTES, copy, at + first));
                for (int source = first + BYTE_LANES; source < first + reach; source += BYTE_LANES) {
                    ByteVector picked = place.selectFrom(ByteVector.fromArray(BYTES, copy, at + source));
                    result = result.blend(picked, register.eq((byte) source));
                }
                result.intoArray(rows, start + at + lane);
            }
        }
    }
}
