package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.BYTES;
import static io.polarshape.decoders.vector.Species.BYTE_LANES;
import static io.polarshape.decoders.vector.Species.LOW;
import static io.polarshape.decoders.vector.Species.SHORT_LANES;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.polarshape.decoders.list.Lanes;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;

/** Free bits in 8-bit lanes. */
final class FreeBytes extends FreeRows {
    private static final byte SETTLED = Byte.MAX_VALUE;
    private static final byte PIVOT = SETTLED - 1;

    private final int width;
    private final byte[] llrs;
    /** Two rows: each lane's least magnitude, and what flipping its pivot adds to a flip's cost. */
    private final byte[] weak;

    private final byte[] identity;

    FreeBytes(byte[] llrs, Lanes lanes) {
        this.llrs = llrs;
        width = lanes.width();
        weak = new byte[2 * width];
        identity = ByteShuffler.identity(width);
    }

    @Override
    void weakest(int size, short[] costs) {
        for (int lane = 0; lane < width; lane += BYTE_LANES) {
            ByteVector least = ByteVector.broadcast(BYTES, SETTLED);
            for (int at = size * width + lane; at < 2 * size * width; at += width) {
                least = least.min(ByteVector.fromArray(BYTES, llrs, at).abs());
            }
            least.intoArray(weak, lane);
            ByteVector.zero(BYTES).intoArray(weak, width + lane);
            least.reinterpretAsShorts().and(LOW).intoArray(costs, lane);
            least.reinterpretAsShorts().lanewise(LSHR, 8).intoArray(costs, lane + SHORT_LANES);
        }
    }

    @Override
    void pivot(int size, short[] penalties, short[] costs) {
        for (int lane = 0; lane < width; lane += BYTE_LANES) {
            ByteVector least = ByteVector.broadcast(BYTES, SETTLED);
            ByteVector signs = ByteVector.zero(BYTES);
            for (int at = size * width + lane; at < 2 * size * width; at += width) {
                ByteVector llr = ByteVector.fromArray(BYTES, llrs, at);
                least = least.min(llr.abs());
                signs = llr.lanewise(XOR, signs);
            }
            VectorMask<Byte> odd = signs.lt((byte) 0);
            least.intoArray(weak, lane);
            least.blend(least.neg(), odd).intoArray(weak, width + lane);
            ShortVector pairs = ByteVector.zero(BYTES).blend(least, odd).reinterpretAsShorts();
            pairs.and(LOW).intoArray(penalties, lane);
            pairs.lanewise(LSHR, 8).intoArray(penalties, lane + SHORT_LANES);
        }
        mark(size, identity, PIVOT, false, costs);
    }

    @Override
    void settle(int size, Fork fork, short[] costs) {
        if (width != BYTE_LANES) {
            fork.apply(llrs, size, size);
            fork.apply(weak, 0, 2);
        }
        mark(size, fork.origins, SETTLED, width == BYTE_LANES, costs);
    }

    /** With {@code reorder}, a row is one register and is reordered on the way. */
    private void mark(int size, byte[] origins, byte magnitude, boolean reorder, short[] costs) {
        for (int lane = 0; lane < width; lane += BYTE_LANES) {
            ByteVector from = ByteVector.fromArray(BYTES, origins, lane);
            VectorMask<Byte> stays = from.eq(ByteVector.fromArray(BYTES, identity, lane));
            ByteVector plus = ByteVector.broadcast(BYTES, (byte) -magnitude).blend(magnitude, stays);
            ByteVector minus = plus.neg();
            ByteVector sought = ByteVector.fromArray(BYTES, weak, lane);
            ByteVector pivotCost = ByteVector.fromArray(BYTES, weak, width + lane);
            if (reorder) {
                sought = from.selectFrom(sought);
                pivotCost = from.selectFrom(pivotCost);
            }
            ByteVector least = ByteVector.broadcast(BYTES, SETTLED);
            for (int at = size * width + lane; at < 2 * size * width; at += width) {
                ByteVector llr = ByteVector.fromArray(BYTES, llrs, at);
                if (reorder) {
                    llr = from.selectFrom(llr);
                }
                VectorMask<Byte> found = llr.abs().eq(sought);
                llr = llr.blend(plus.blend(minus, llr.lt((byte) 0)), found);
                llr.intoArray(llrs, at);
                sought = sought.blend((byte) -1, found);
                least = least.min(llr.abs());
            }
            pivotCost = pivotCost.neg().blend(pivotCost, stays);
            least.intoArray(weak, lane);
            pivotCost.intoArray(weak, width + lane);
            ShortVector pairs = least.add(pivotCost).reinterpretAsShorts();
            pairs.and(LOW).intoArray(costs, lane);
            pairs.lanewise(LSHR, 8).intoArray(costs, lane + SHORT_LANES);
        }
    }

    @Override
    void decide(int size, boolean even, byte[] codeBits, int bitsAt) {
        int start = size * width;
        for (int lane = 0; lane < width; lane += BYTE_LANES) {
            ByteVector signs = ByteVector.zero(BYTES);
            for (int i = lane; even && i < start; i += width) {
                signs = ByteVector.fromArray(BYTES, llrs, start + i).lanewise(XOR, signs);
            }
            for (int i = lane; i < start; i += width) {
                ByteVector llr = ByteVector.fromArray(BYTES, llrs, start + i);
                ByteVector signed =
                        llr.blend(llr.lanewise(XOR, signs), llr.abs().eq(PIVOT));
                ByteVector.zero(BYTES).blend((byte) -1, signed.lt((byte) 0)).intoArray(codeBits, bitsAt + i);
            }
        }
    }
}
