package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.BYTES;
import static io.polarshape.decoders.vector.Species.BYTE_LANES;
import static io.polarshape.decoders.vector.Species.LOW;
import static io.polarshape.decoders.vector.Species.ROW;
import static io.polarshape.decoders.vector.Species.SHORTS;
import static io.polarshape.decoders.vector.Species.SHORT_LANES;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.polarshape.decoders.list.FixedPoint;
import io.polarshape.decoders.list.Lanes;
import io.polarshape.decoders.list.MaxLogDemapper;
import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;

/** LLRs in 8-bit lanes. */
final class ByteLlrs extends LlrRows {
    private static final byte LIMIT = FixedPoint.BYTE_LIMIT;

    private final int width;
    private final byte[] llrs;
    private final ByteShuffler shuffler;
    private final FreeRows freeRows;

    ByteLlrs(int length, Lanes lanes) {
        width = lanes.width();
        llrs = new byte[2 * length * width];
        shuffler = new ByteShuffler(lanes);
        freeRows = new FreeBytes(llrs, lanes);
    }

    @Override
    void check(int size) {
        int count = size / 2 * width;
        for (int at = count; at < 2 * count; at += BYTE_LANES) {
            ByteVector a = ByteVector.fromArray(BYTES, llrs, at + count);
            ByteVector b = ByteVector.fromArray(BYTES, llrs, at + 2 * count);
            a.max(b).neg().max(a.min(b)).intoArray(llrs, at);
        }
    }

    @Override
    void sum(int size, byte[] codeBits, int bitsAt) {
        int count = size / 2 * width;
        for (int i = 0; i < count; i += BYTE_LANES) {
            ByteVector x = ByteVector.fromArray(BYTES, codeBits, bitsAt + i);
            ByteVector a = ByteVector.fromArray(BYTES, llrs, 2 * count + i);
            ByteVector b = ByteVector.fromArray(BYTES, llrs, 3 * count + i);
            a.lanewise(XOR, x).add(b.sub(x)).min(LIMIT).max((byte) -LIMIT).intoArray(llrs, count + i);
        }
    }

    @Override
    void sumMoved(int size, byte[] origins, byte[] codeBits, int bitsAt) {
        if (width != BYTE_LANES) {
            shuffler.rows(llrs, size, size, origins);
            sum(size, codeBits, bitsAt);
            return;
        }
        ByteVector from = ByteVector.fromArray(BYTES, origins, 0);
        int count = size / 2 * BYTE_LANES;
        for (int i = 0; i < count; i += BYTE_LANES) {
            ByteVector x = ByteVector.fromArray(BYTES, codeBits, bitsAt + i);
            ByteVector a = from.selectFrom(ByteVector.fromArray(BYTES, llrs, 2 * count + i));
            ByteVector b = from.selectFrom(ByteVector.fromArray(BYTES, llrs, 3 * count + i));
            a.lanewise(XOR, x).add(b.sub(x)).min(LIMIT).max((byte) -LIMIT).intoArray(llrs, count + i);
        }
    }

    @Override
    void fold(int size, short[] penalties) {
        int count = size / 2 * width;
        for (int lane = 0; lane < width; lane += BYTE_LANES) {
            ShortVector even = ShortVector.zero(SHORTS);
            ShortVector odd = even;
            for (int at = count + lane; at < 2 * count; at += width) {
                ByteVector a = ByteVector.fromArray(BYTES, llrs, at + count);
                ByteVector b = ByteVector.fromArray(BYTES, llrs, at + 2 * count);
                a.add(b).min(LIMIT).max((byte) -LIMIT).intoArray(llrs, at);
                ShortVector pairs = a.min(b).neg().min(a.max(b)).max((byte) 0).reinterpretAsShorts();
                even = even.add(pairs.and(LOW));
                odd = odd.add(pairs.lanewise(LSHR, 8));
            }
            even.intoArray(penalties, lane);
            odd.intoArray(penalties, lane + SHORT_LANES);
        }
    }

    @Override
    void penalties(int firstRow, int count, byte[] codeBits, int bitsAt, short[] penalties) {
        for (int lane = 0; lane < width; lane += BYTE_LANES) {
            ShortVector even = ShortVector.zero(SHORTS);
            ShortVector odd = even;
            for (int i = lane; i < count * width; i += width) {
                ByteVector x = ByteVector.fromArray(BYTES, codeBits, bitsAt + i);
                ByteVector llr = ByteVector.fromArray(BYTES, llrs, firstRow * width + i);
                ShortVector pairs = x.sub(llr.lanewise(XOR, x)).max((byte) 0).reinterpretAsShorts();
                even = even.add(pairs.and(LOW));
                odd = odd.add(pairs.lanewise(LSHR, 8));
            }
            even.intoArray(penalties, lane);
            odd.intoArray(penalties, lane + SHORT_LANES);
        }
    }

    @Override
    FreeRows freeRows() {
        return freeRows;
    }

    @Override
    void clear(int size) {
        Arrays.fill(llrs, size * width, llrs.length, (byte) 0);
    }

    @Override
    void put(int row, int lane, short llr) {
        llrs[row * width + lane] = (byte) llr;
    }

    @Override
    void putLane(int size, int lane, float[] demapped, int column) {
        if (width == ROW) {
            // With a constant stride the JIT drops the range checks.
            for (int position = 0; position < size; position++) {
                llrs[size * ROW + lane + position * ROW] = (byte) MaxLogDemapper.llr(demapped[column + position]);
            }
        } else {
            for (int position = 0; position < size; position++) {
                put(size + position, lane, MaxLogDemapper.llr(demapped[column + position]));
            }
        }
    }

    @Override
    void lookUp(int size, byte[] words, int mask, byte[] frameKeys) {
        int root = size * width;
        // The first register of a row holds the table, and so goes last.
        for (int lane = width - BYTE_LANES; lane >= 0; lane -= BYTE_LANES) {
            ByteVector frameKey = ByteVector.fromArray(BYTES, frameKeys, lane);
            for (int at = 0; at < root; at += width) {
                ByteVector key = ByteVector.fromArray(BYTES, words, at + lane)
                        .and((byte) mask)
                        .or(frameKey);
                key.selectFrom(ByteVector.fromArray(BYTES, llrs, root + at)).intoArray(llrs, root + at + lane);
            }
        }
    }

    @Override
    void flip(int size, byte[] words, int level) {
        for (int i = 0; i < words.length; i += BYTE_LANES) {
            ByteVector llr = ByteVector.fromArray(BYTES, llrs, size * width + i);
            VectorMask<Byte> zero = ByteVector.fromArray(BYTES, words, i)
                    .and((byte) (1 << level))
                    .eq((byte) 0);
            llr.neg().blend(llr, zero).intoArray(llrs, size * width + i);
        }
    }
}
