package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.NARROW;
import static io.polarshape.decoders.vector.Species.SHORTS;
import static io.polarshape.decoders.vector.Species.SHORT_LANES;
import static jdk.incubator.vector.VectorOperators.B2S;

import io.polarshape.decoders.list.Lanes;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;

/** Moves the lanes of short rows to where their paths now are. */
final class ShortShuffler {
    private static final short PLACE = (short) (SHORT_LANES - 1);

    private final int width;
    /** The lanes within which a path can move: its frame's, or one register. */
    private final int reach;

    private final short[] copy;

    ShortShuffler(Lanes lanes) {
        width = lanes.width();
        reach = Math.max(lanes.stride(), SHORT_LANES);
        copy = new short[width];
    }

    void rows(short[] rows, int firstRow, int count, byte[] origins) {
        int start = firstRow * width;
        int end = start + count * width;
        if (reach == SHORT_LANES) {
            withinRegisters(rows, start, end, origins);
        } else if (width == 2 * SHORT_LANES) {
            acrossTwoRegisters(rows, start, end, origins);
        } else {
            acrossRegisters(rows, start, end, origins);
        }
    }

    private void withinRegisters(short[] rows, int start, int end, byte[] origins) {
        for (int lane = 0; lane < width; lane += SHORT_LANES) {
            ShortVector place =
                    ((ShortVector) ByteVector.fromArray(NARROW, origins, lane).convertShape(B2S, SHORTS, 0)).and(PLACE);
            for (int at = start + lane; at < end; at += width) {
                place.selectFrom(ShortVector.fromArray(SHORTS, rows, at)).intoArray(rows, at);
            }
        }
    }

    private void acrossTwoRegisters(short[] rows, int start, int end, byte[] origins) {
        ShortVector lowFrom =
                (ShortVector) ByteVector.fromArray(NARROW, origins, 0).convertShape(B2S, SHORTS, 0);
        ShortVector highFrom =
                (ShortVector) ByteVector.fromArray(NARROW, origins, SHORT_LANES).convertShape(B2S, SHORTS, 0);
        ShortVector lowPlace = lowFrom.and(PLACE);
        ShortVector highPlace = highFrom.and(PLACE);
        for (int at = start; at < end; at += width) {
            ShortVector low = ShortVector.fromArray(SHORTS, rows, at);
            ShortVector high = ShortVector.fromArray(SHORTS, rows, at + SHORT_LANES);
            lowPlace.selectFrom(high)
                    .blend(lowPlace.selectFrom(low), lowFrom.eq(lowPlace))
                    .intoArray(rows, at);
            highPlace
                    .selectFrom(high)
                    .blend(highPlace.selectFrom(low), highFrom.eq(highPlace))
                    .intoArray(rows, at + SHORT_LANES);
        }
    }

    private void acrossRegisters(short[] rows, int start, int end, byte[] origins) {
        for (int at = start; at < end; at += width) {
            System.arraycopy(rows, at, copy, 0, width);
            for (int lane = 0; lane < width; lane += SHORT_LANES) {
                ShortVector from = (ShortVector)
                        ByteVector.fromArray(NARROW, origins, lane).convertShape(B2S, SHORTS, 0);
                ShortVector place = from.and(PLACE);
                ShortVector register = from.and((short) (0xFF - PLACE));
                ShortVector result = ShortVector.zero(SHORTS);
                for (int source = lane & -reach, last = source + reach; source < last; source += SHORT_LANES) {
                    ShortVector picked = place.selectFrom(ShortVector.fromArray(SHORTS, copy, source));
                    result = result.blend(picked, register.eq((short) source));
                }
                result.intoArray(rows, at + lane);
            }
        }
    }
}
