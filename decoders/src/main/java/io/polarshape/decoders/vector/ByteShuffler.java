package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.BYTES;
import static io.polarshape.decoders.vector.Species.BYTE_LANES;

import io.polarshape.decoders.list.Lanes;
import jdk.incubator.vector.ByteVector;

/** Moves the lanes of byte rows to where their paths now are. */
final class ByteShuffler {
    private final int width;
    /** The lanes within which a path can move: its frame's, or one register. */
    private final int reach;

    private final byte[] copy;

    ByteShuffler(Lanes lanes) {
        width = lanes.width();
        reach = Math.max(lanes.stride(), BYTE_LANES);
        copy = new byte[width];
    }

    void rows(byte[] rows, int firstRow, int count, byte[] origins) {
        if (width == BYTE_LANES) {
            ByteVector from = ByteVector.fromArray(BYTES, origins, 0);
            for (int at = firstRow * width, end = at + count * width; at < end; at += width) {
                from.selectFrom(ByteVector.fromArray(BYTES, rows, at)).intoArray(rows, at);
            }
        } else {
            acrossRegisters(rows, firstRow * width, (firstRow + count) * width, origins);
        }
    }

    /** Extends a record of origins by later ones. Unless {@code moved}, the record is still blank. */
    void follow(byte[] earlier, boolean moved, byte[] later) {
        if (moved) {
            rows(earlier, 0, 1, later);
        } else if (width == BYTE_LANES) {
            ByteVector.fromArray(BYTES, later, 0).intoArray(earlier, 0);
        } else {
            System.arraycopy(later, 0, earlier, 0, width);
        }
    }

    private void acrossRegisters(byte[] rows, int start, int end, byte[] origins) {
        for (int at = start; at < end; at += width) {
            System.arraycopy(rows, at, copy, 0, width);
            for (int lane = 0; lane < width; lane += BYTE_LANES) {
                ByteVector from = ByteVector.fromArray(BYTES, origins, lane);
                ByteVector place = from.and((byte) (BYTE_LANES - 1));
                ByteVector register = from.and((byte) -BYTE_LANES);
                ByteVector result = ByteVector.zero(BYTES);
                for (int source = lane & -reach, last = source + reach; source < last; source += BYTE_LANES) {
                    ByteVector picked = place.selectFrom(ByteVector.fromArray(BYTES, copy, source));
                    result = result.blend(picked, register.eq((byte) source));
                }
                result.intoArray(rows, at + lane);
            }
        }
    }
}
