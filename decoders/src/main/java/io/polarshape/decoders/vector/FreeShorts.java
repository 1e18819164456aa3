package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.BYTES;
import static io.polarshape.decoders.vector.Species.BYTE_LANES;
import static io.polarshape.decoders.vector.Species.HIGH;
import static io.polarshape.decoders.vector.Species.LOW;
import static io.polarshape.decoders.vector.Species.SHORTS;
import static io.polarshape.decoders.vector.Species.SHORT_LANES;
import static io.polarshape.decoders.vector.Species.slot;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.polarshape.decoders.list.Lanes;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;

/** Free bits in 16-bit lanes. */
final class FreeShorts extends FreeRows {
    private static final short SETTLED = Short.MAX_VALUE;
    private static final short PIVOT = SETTLED - 1;

    private final int width;
    private final short[] llrs;
    /** Two rows: each lane's least magnitude, and what flipping its pivot adds to a flip's cost. */
    private final short[] weak;

    private final byte[] identity;

    FreeShorts(short[] llrs, Lanes lanes) {
        this.llrs = llrs;
        width = lanes.width();
        weak = new short[2 * width];
        identity = ByteShuffler.identity(width);
    }

    @Override
    void weakest(int size, short[] costs) {
        for (int slot = 0; slot < width; slot += SHORT_LANES) {
            ShortVector least = ShortVector.broadcast(SHORTS, SETTLED);
            for (int at = size * width + slot; at < 2 * size * width; at += width) {
                least = least.min(ShortVector.fromArray(SHORTS, llrs, at).abs());
            }
            least.intoArray(weak, slot);
            least.intoArray(costs, slot);
            ShortVector.zero(SHORTS).intoArray(weak, width + slot);
        }
    }

    @Override
    void pivot(int size, short[] penalties, short[] costs) {
        for (int slot = 0; slot < width; slot += SHORT_LANES) {
            ShortVector least = ShortVector.broadcast(SHORTS, SETTLED);
            ShortVector signs = ShortVector.zero(SHORTS);
            for (int at = size * width + slot; at < 2 * size * width; at += width) {
                ShortVector llr = ShortVector.fromArray(SHORTS, llrs, at);
                least = least.min(llr.abs());
                signs = llr.lanewise(XOR, signs);
            }
            ShortVector odd = ShortVector.zero(SHORTS).blend((short) -1, signs.lt((short) 0));
            least.intoArray(weak, slot);
            odd.lanewise(XOR, least).sub(odd).intoArray(weak, width + slot);
            least.and(odd).intoArray(penalties, slot);
        }
        mark(size, identity, PIVOT, costs);
    }

    @Override
    void settle(int size, Fork fork, short[] costs) {
        fork.apply(llrs, size, size);
        fork.apply(weak, 0, 2);
        mark(size, fork.origins, SETTLED, costs);
    }

    private void mark(int size, byte[] origins, short magnitude, short[] costs) {
        for (int slot = 0; slot < width; slot += SHORT_LANES) {
            ByteVector moves = ByteVector.fromArray(BYTES, origins, slot & -BYTE_LANES)
                    .sub(ByteVector.fromArray(BYTES, identity, slot & -BYTE_LANES));
            VectorMask<Short> stays = moves.reinterpretAsShorts()
                    .and(slot % BYTE_LANES == 0 ? LOW : HIGH)
                    .eq((short) 0);
            ShortVector plus = ShortVector.broadcast(SHORTS, (short) -magnitude).blend(magnitude, stays);
            ShortVector sought = ShortVector.fromArray(SHORTS, weak, slot);
            ShortVector least = ShortVector.broadcast(SHORTS, SETTLED);
            for (int at = size * width + slot; at < 2 * size * width; at += width) {
                ShortVector llr = ShortVector.fromArray(SHORTS, llrs, at);
                ShortVector sign = llr.lanewise(ASHR, 15);
                VectorMask<Short> found = llr.abs().eq(sought);
                llr = llr.blend(plus.lanewise(XOR, sign).sub(sign), found);
                llr.intoArray(llrs, at);
                sought = sought.blend((short) -1, found);
                least = least.min(llr.abs());
            }
            ShortVector pivotCost = ShortVector.fromArray(SHORTS, weak, width + slot);
            pivotCost = pivotCost.neg().blend(pivotCost, stays);
            least.intoArray(weak, slot);
            pivotCost.intoArray(weak, width + slot);
            least.add(pivotCost).intoArray(costs, slot);
        }
    }

    @Override
    void decide(int size, boolean even, byte[] codeBits, int bitsAt) {
        int start = size * width;
        for (int lane = 0; lane < width; lane += BYTE_LANES) {
            ShortVector evenSigns = ShortVector.zero(SHORTS);
            ShortVector oddSigns = evenSigns;
            for (int at = start + lane; even && at < 2 * start; at += width) {
                evenSigns = ShortVector.fromArray(SHORTS, llrs, at).lanewise(XOR, evenSigns);
                oddSigns = ShortVector.fromArray(SHORTS, llrs, at + SHORT_LANES).lanewise(XOR, oddSigns);
            }
            for (int i = lane; i < start; i += width) {
                ShortVector low = ShortVector.fromArray(SHORTS, llrs, start + i);
                ShortVector high = ShortVector.fromArray(SHORTS, llrs, start + i + SHORT_LANES);
                low = low.blend(low.lanewise(XOR, evenSigns), low.abs().eq(PIVOT))
                        .lanewise(ASHR, 15);
                high = high.blend(high.lanewise(XOR, oddSigns), high.abs().eq(PIVOT))
                        .lanewise(ASHR, 15);
                low.and(LOW).or(high.and(HIGH)).reinterpretAsBytes().intoArray(codeBits, bitsAt + i);
            }
        }
    }
}
