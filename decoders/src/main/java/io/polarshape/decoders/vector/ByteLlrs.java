package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.BYTES;
import static io.polarshape.decoders.vector.Species.BYTE_LANES;
import static io.polarshape.decoders.vector.Species.NARROW;
import static io.polarshape.decoders.vector.Species.SHORTS;
import static io.polarshape.decoders.vector.Species.SHORT_LANES;
import static jdk.incubator.vector.VectorOperators.B2S;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.polarshape.decoders.list.FixedPoint;
import io.polarshape.decoders.list.Lanes;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;

/** LLRs in 8-bit lanes. */
final class ByteLlrs extends LlrRows {
    private static final byte LIMIT = FixedPoint.BYTE_LIMIT;
    // A bit that has been dealt with keeps its sign, with a magnitude that no LLR has.
    private static final byte SETTLED = Byte.MAX_VALUE;
    private static final byte PIVOT = SETTLED - 1;

    private final int width;
    private final byte[] llrs;
    /** Two rows: each lane's least magnitude, and what flipping its pivot adds to a flip's cost. */
    private final byte[] weak;

    private final byte[] narrowCosts;
    private final byte[] identity;
    private final ByteShuffler shuffler;

    ByteLlrs(int length, Lanes lanes) {
        width = lanes.width();
        llrs = new byte[2 * length * width];
        weak = new byte[2 * width];
        narrowCosts = new byte[width];
        identity = Survivors.identity(width);
        shuffler = new ByteShuffler(lanes);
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
            a.lanewise(XOR, x).sub(x).add(b).min(LIMIT).max((byte) -LIMIT).intoArray(llrs, count + i);
        }
    }

    @Override
    void reorder(int size, byte[] origins) {
        shuffler.rows(llrs, size, size, origins);
    }

    @Override
    void penalties(int firstRow, int count, byte[] codeBits, int bitsAt, short[] costs) {
        int start = firstRow * width;
        for (int lane = 0; lane < width; lane += SHORT_LANES) {
            ShortVector total = ShortVector.zero(SHORTS);
            for (int i = lane; i < count * width; i += width) {
                ByteVector x = ByteVector.fromArray(NARROW, codeBits, bitsAt + i);
                ByteVector llr = ByteVector.fromArray(NARROW, llrs, start + i);
                total = total.sub(llr.lanewise(XOR, x).sub(x).min((byte) 0).convertShape(B2S, SHORTS, 0));
            }
            total.intoArray(costs, lane);
        }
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
        }
        widen(weak, costs);
    }

    @Override
    void pivot(int size, short[] penalties, short[] costs) {
        for (int lane = 0; lane < width; lane += BYTE_LANES) {
            ByteVector least = ByteVector.broadcast(BYTES, SETTLED);
            ByteVector signs = ByteVector.zero(BYTES);
            for (int at = size * width + lane; at < 2 * size * width; at += width) {
                ByteVector llr = ByteVector.fromArray(BYTES, llrs, at);
                least = least.min(llr.abs());
                signs = signs.lanewise(XOR, llr);
            }
            VectorMask<Byte> odd = signs.lt((byte) 0);
            least.intoArray(weak, lane);
            least.blend(least.neg(), odd).intoArray(weak, width + lane);
            ByteVector.zero(BYTES).blend(least, odd).intoArray(narrowCosts, lane);
        }
        widen(narrowCosts, penalties);
        mark(size, identity, PIVOT, costs);
    }

    @Override
    void settle(int size, byte[] origins, short[] costs) {
        shuffler.rows(llrs, size, size, origins);
        shuffler.rows(weak, 0, 2, origins);
        mark(size, origins, SETTLED, costs);
    }

    private void mark(int size, byte[] origins, byte magnitude, short[] costs) {
        for (int lane = 0; lane < width; lane += BYTE_LANES) {
            VectorMask<Byte> stays =
                    ByteVector.fromArray(BYTES, origins, lane).eq(ByteVector.fromArray(BYTES, identity, lane));
            ByteVector plus = ByteVector.broadcast(BYTES, (byte) -magnitude).blend(magnitude, stays);
            ByteVector minus = plus.neg();
            ByteVector sought = ByteVector.fromArray(BYTES, weak, lane);
            ByteVector least = ByteVector.broadcast(BYTES, SETTLED);
            for (int at = size * width + lane; at < 2 * size * width; at += width) {
                ByteVector llr = ByteVector.fromArray(BYTES, llrs, at);
                VectorMask<Byte> found = llr.abs().eq(sought);
                llr = llr.blend(plus.blend(minus, llr.lt((byte) 0)), found);
                llr.intoArray(llrs, at);
                sought = sought.blend((byte) -1, found);
                least = least.min(llr.abs());
            }
            ByteVector pivotCost = ByteVector.fromArray(BYTES, weak, width + lane);
            pivotCost = pivotCost.neg().blend(pivotCost, stays);
            least.intoArray(weak, lane);
            pivotCost.intoArray(weak, width + lane);
            least.add(pivotCost).intoArray(narrowCosts, lane);
        }
        widen(narrowCosts, costs);
    }

    private void widen(byte[] row, short[] costs) {
        for (int lane = 0; lane < width; lane += SHORT_LANES) {
            ((ShortVector) ByteVector.fromArray(NARROW, row, lane).convertShape(B2S, SHORTS, 0)).intoArray(costs, lane);
        }
    }

    @Override
    void decide(int size, boolean even, byte[] codeBits, int bitsAt) {
        int start = size * width;
        for (int lane = 0; lane < width; lane += BYTE_LANES) {
            ByteVector odd = ByteVector.zero(BYTES);
            for (int i = lane; i < start; i += width) {
                ByteVector x = ByteVector.zero(BYTES)
                        .blend(
                                (byte) -1,
                                ByteVector.fromArray(BYTES, llrs, start + i).lt((byte) 0));
                x.intoArray(codeBits, bitsAt + i);
                odd = odd.lanewise(XOR, x);
            }
            for (int i = lane; even && i < start; i += width) {
                VectorMask<Byte> pivot =
                        ByteVector.fromArray(BYTES, llrs, start + i).abs().eq(PIVOT);
                ByteVector x = ByteVector.fromArray(BYTES, codeBits, bitsAt + i);
                x.blend(x.lanewise(XOR, odd), pivot).intoArray(codeBits, bitsAt + i);
            }
        }
    }

    @Override
    void put(int at, short llr) {
        llrs[at] = (byte) llr;
    }

    @Override
    void putWhere(int at, byte[] keys, int key, short llr) {
        for (int lane = 0; lane < width; lane += BYTE_LANES) {
            ByteVector.fromArray(BYTES, llrs, at + lane)
                    .blend((byte) llr, ByteVector.fromArray(BYTES, keys, lane).eq((byte) key))
                    .intoArray(llrs, at + lane);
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
