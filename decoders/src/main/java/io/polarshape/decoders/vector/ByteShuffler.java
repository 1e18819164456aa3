package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.BYTES;
import static io.polarshape.decoders.vector.Species.BYTE_LANES;

import io.polarshape.decoders.list.Lanes;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;

/** Moves the lanes of byte rows to where their paths now are. */
final class ByteShuffler {
    /** Rows that span registers are moved this many at a time, by way of a copy. */
    private static final int ROWS_A_PASS = 16;

    private final int width;
    /** Not a constant, which keeps the JIT from unrolling a loop of two or three passes. */
    private final int sourceStep;

    private final byte[] copy;

    ByteShuffler(Lanes lanes) {
        width = lanes.width();
        sourceStep = 2 * BYTE_LANES;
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

    /** Each register takes its lanes from two source registers a pass. */
    private void acrossRegisters(byte[] rows, int start, int size, byte[] origins) {
        System.arraycopy(rows, start, copy, 0, size);
        for (int lane = 0; lane < width; lane += BYTE_LANES) {
            ByteVector from = ByteVector.fromArray(BYTES, origins, lane);
            ByteVector place = from.and((byte) (BYTE_LANES - 1));
            ByteVector register = from.and((byte) -BYTE_LANES);
            for (int source = 0; source < width; source += sourceStep) {
                VectorMask<Byte> inFirst = register.eq((byte) source);
                VectorMask<Byte> inSecond = register.eq((byte) (source + BYTE_LANES));
                for (int at = 0; at < size; at += width) {
                    ByteVector.fromArray(BYTES, rows, start + at + lane)
                            .blend(place.selectFrom(ByteVector.fromArray(BYTES, copy, at + source)), inFirst)
                            .blend(
                                    place.selectFrom(ByteVector.fromArray(BYTES, copy, at + source + BYTE_LANES)),
                                    inSecond)
                            .intoArray(rows, start + at + lane);
                }
            }
        }
    }
}
