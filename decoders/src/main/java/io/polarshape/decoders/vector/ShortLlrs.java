package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.BYTES;
import static io.polarshape.decoders.vector.Species.BYTE_LANES;
import static io.polarshape.decoders.vector.Species.HIGH;
import static io.polarshape.decoders.vector.Species.LOW;
import static io.polarshape.decoders.vector.Species.SHORTS;
import static io.polarshape.decoders.vector.Species.SHORT_LANES;
import static io.polarshape.decoders.vector.Species.slot;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.polarshape.decoders.list.FixedPoint;
import io.polarshape.decoders.list.Lanes;
import io.polarshape.decoders.list.MaxLogDemapper;
import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;

/** LLRs in 16-bit lanes. */
final class ShortLlrs extends LlrRows {
    private static final short LIMIT = FixedPoint.SHORT_LIMIT;
    private static final short REACH = FixedPoint.CORRECTION_REACH;
    private static final short HALF = 1 << FixedPoint.CORRECTION_SHIFT - 1;
    private static final short CAP = FixedPoint.METRIC_CAP;

    private final boolean corrected;
    private final int width;
    private final short[] llrs;
    private final ShortShuffler shuffler;
    private final FreeRows freeRows;

    ShortLlrs(int length, Lanes lanes, boolean corrected) {
        this.corrected = corrected;
        width = lanes.width();
        llrs = new short[2 * length * width];
        shuffler = new ShortShuffler(lanes);
        freeRows = new FreeShorts(llrs, lanes);
    }

    @Override
    void check(int size) {
        int count = size / 2 * width;
        if (corrected) {
            checkCorrected(count);
            return;
        }
        for (int at = count; at < 2 * count; at += SHORT_LANES) {
            ShortVector a = ShortVector.fromArray(SHORTS, llrs, at + count);
            ShortVector b = ShortVector.fromArray(SHORTS, llrs, at + 2 * count);
            a.max(b).neg().max(a.min(b)).intoArray(llrs, at);
        }
    }

    private void checkCorrected(int count) {
        for (int at = count; at < 2 * count; at += SHORT_LANES) {
            ShortVector a = ShortVector.fromArray(SHORTS, llrs, at + count);
            ShortVector b = ShortVector.fromArray(SHORTS, llrs, at + 2 * count);
            ShortVector plus = a.add(b).abs().min(REACH).sub(REACH);
            ShortVector minus = a.sub(b).abs().min(REACH).sub(REACH);
            ShortVector correction =
                    plus.add(minus).mul(plus.sub(minus)).add(HALF).lanewise(ASHR, FixedPoint.CORRECTION_SHIFT);
            a.max(b).neg().max(a.min(b)).add(correction).intoArray(llrs, at);
        }
    }

    @Override
    boolean isCorrected() {
        return corrected;
    }

    @Override
    void addDoubts(int firstRow, int count, short[] penalties) {
        for (int slot = 0; slot < width; slot += SHORT_LANES) {
            ShortVector total = ShortVector.fromArray(SHORTS, penalties, slot);
            for (int at = firstRow * width + slot; at < (firstRow + count) * width; at += width) {
                ShortVector near =
                        ShortVector.fromArray(SHORTS, llrs, at).abs().min(REACH).sub(REACH);
                total = total.add(near.mul(near).add(HALF).lanewise(ASHR, FixedPoint.CORRECTION_SHIFT))
                        .min(CAP);
            }
            total.intoArray(penalties, slot);
        }
    }

    @Override
    void sum(int size, byte[] codeBits, int bitsAt) {
        int count = size / 2 * width;
        for (int i = 0; i < count; i += BYTE_LANES) {
            ShortVector pairs =
                    ByteVector.fromArray(BYTES, codeBits, bitsAt + i).reinterpretAsShorts();
            ShortVector x = pairs.lanewise(LSHL, 8).lanewise(ASHR, 8);
            ShortVector a = ShortVector.fromArray(SHORTS, llrs, 2 * count + i);
            ShortVector b = ShortVector.fromArray(SHORTS, llrs, 3 * count + i);
            a.lanewise(XOR, x).add(b.sub(x)).min(LIMIT).max((short) -LIMIT).intoArray(llrs, count + i);
            x = pairs.lanewise(ASHR, 8);
            a = ShortVector.fromArray(SHORTS, llrs, 2 * count + SHORT_LANES + i);
            b = ShortVector.fromArray(SHORTS, llrs, 3 * count + SHORT_LANES + i);
            a.lanewise(XOR, x).add(b.sub(x)).min(LIMIT).max((short) -LIMIT).intoArray(llrs, count + SHORT_LANES + i);
        }
    }

    @Override
    void sumMoved(int size, byte[] origins, byte[] codeBits, int bitsAt) {
        shuffler.rows(llrs, size, size, origins);
        sum(size, codeBits, bitsAt);
    }

    @Override
    void fold(int size, short[] penalties) {
        int count = size / 2 * width;
        for (int slot = 0; slot < width; slot += SHORT_LANES) {
            ShortVector total = ShortVector.zero(SHORTS);
            for (int at = count + slot; at < 2 * count; at += width) {
                ShortVector a = ShortVector.fromArray(SHORTS, llrs, at + count);
                ShortVector b = ShortVector.fromArray(SHORTS, llrs, at + 2 * count);
                a.add(b).min(LIMIT).max((short) -LIMIT).intoArray(llrs, at);
                total = total.add(a.min(b).neg().min(a.max(b)).max((short) 0)).min(CAP);
            }
            total.intoArray(penalties, slot);
        }
    }

    @Override
    void penalties(int firstRow, int count, byte[] codeBits, int bitsAt, short[] penalties) {
        for (int slot = 0; slot < width; slot += SHORT_LANES) {
            short own = slot % BYTE_LANES == 0 ? LOW : HIGH;
            ShortVector total = ShortVector.zero(SHORTS);
            for (int i = 0; i < count * width; i += width) {
                ByteVector x = ByteVector.fromArray(BYTES, codeBits, bitsAt + i + (slot & -BYTE_LANES));
                ShortVector llr = ShortVector.fromArray(SHORTS, llrs, firstRow * width + i + slot);
                ShortVector against =
                        llr.blend(llr.neg(), x.reinterpretAsShorts().and(own).eq((short) 0));
                total = total.add(against.max((short) 0)).min(CAP);
            }
            total.intoArray(penalties, slot);
        }
    }

    @Override
    FreeRows freeRows() {
        return freeRows;
    }

    @Override
    void clear(int size) {
        Arrays.fill(llrs, size * width, llrs.length, (short) 0);
    }

    @Override
    void put(int row, int lane, short llr) {
        llrs[row * width + slot(lane)] = llr;
    }

    @Override
    void putLane(int size, int lane, float[] demapped, int column) {
        int first = size * width + slot(lane);
        for (int position = 0; position < size; position++) {
            llrs[first + position * width] = MaxLogDemapper.llr(demapped[column + position]);
        }
    }

    @Override
    void lookUp(int size, byte[] words, int mask, byte[] frameKeys) {
        shuffler.lookUp(llrs, size * width, words, mask, frameKeys);
    }

    @Override
    void flip(int size, byte[] words, int level) {
        for (int i = 0; i < words.length; i += SHORT_LANES) {
            short own = (short) (1 << level << (i % BYTE_LANES == 0 ? 0 : 8));
            ShortVector llr = ShortVector.fromArray(SHORTS, llrs, size * width + i);
            ShortVector pairs =
                    ByteVector.fromArray(BYTES, words, i & -BYTE_LANES).reinterpretAsShorts();
            llr.neg().blend(llr, pairs.and(own).eq((short) 0)).intoArray(llrs, size * width + i);
        }
    }
}
