package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.NARROW;
import static io.polarshape.decoders.vector.Species.SHORTS;
import static io.polarshape.decoders.vector.Species.SHORT_LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.B2S;
import static jdk.incubator.vector.VectorOperators.S2B;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.polarshape.decoders.list.FixedPoint;
import io.polarshape.decoders.list.Lanes;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;

/** LLRs in 16-bit lanes. */
final class ShortLlrs extends LlrRows {
    private static final short LIMIT = FixedPoint.SHORT_LIMIT;
    // A bit that has been dealt with keeps its sign, with a magnitude that no LLR has.
    private static final short SETTLED = Short.MAX_VALUE;
    private static final short PIVOT = SETTLED - 1;

    private final int width;
    private final short[] llrs;
    /** Two rows: each lane's least magnitude, and what flipping its pivot adds to a flip's cost. */
    private final short[] weak;

    private final byte[] identity;
    private final ShortShuffler shuffler;

    ShortLlrs(int length, Lanes lanes) {
        width = lanes.width();
        llrs = new short[2 * length * width];
        weak = new short[2 * width];
        identity = Survivors.identity(width);
        shuffler = new ShortShuffler(lanes);
    }

    @Override
    void check(int size) {
        int count = size / 2 * width;
        for (int at = count; at < 2 * count; at += SHORT_LANES) {
            ShortVector a = ShortVector.fromArray(SHORTS, llrs, at + count);
            ShortVector b = ShortVector.fromArray(SHORTS, llrs, at + 2 * count);
            a.max(b).neg().max(a.min(b)).intoArray(llrs, at);
        }
    }

    @Override
    void sum(int size, byte[] codeBits, int bitsAt) {
        int count = size / 2 * width;
        for (int i = 0; i < count; i += SHORT_LANES) {
            ShortVector x = (ShortVector)
                    ByteVector.fromArray(NARROW, codeBits, bitsAt + i).convertShape(B2S, SHORTS, 0);
            ShortVector a = ShortVector.fromArray(SHORTS, llrs, 2 * count + i);
            ShortVector b = ShortVector.fromArray(SHORTS, llrs, 3 * count + i);
            a.lanewise(XOR, x).sub(x).add(b).min(LIMIT).max((short) -LIMIT).intoArray(llrs, count + i);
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
                ShortVector x = (ShortVector)
                        ByteVector.fromArray(NARROW, codeBits, bitsAt + i).convertShape(B2S, SHORTS, 0);
                ShortVector llr = ShortVector.fromArray(SHORTS, llrs, start + i);
                total = total.sub(llr.lanewise(XOR, x).sub(x).min((short) 0)).min((short) FixedPoint.METRIC_CAP);
            }
            total.intoArray(costs, lane);
        }
    }

    @Override
    void weakest(int size, short[] costs) {
        for (int lane = 0; lane < width; lane += SHORT_LANES) {
            ShortVector least = ShortVector.broadcast(SHORTS, SETTLED);
            for (int at = size * width + lane; at < 2 * size * width; at += width) {
                least = least.min(ShortVector.fromArray(SHORTS, llrs, at).abs());
            }
            least.intoArray(weak, lane);
            least.intoArray(costs, lane);
            ShortVector.zero(SHORTS).intoArray(weak, width + lane);
        }
    }

    @Override
    void pivot(int size, short[] penalties, short[] costs) {
        for (int lane = 0; lane < width; lane += SHORT_LANES) {
            ShortVector least = ShortVector.broadcast(SHORTS, SETTLED);
            ShortVector signs = ShortVector.zero(SHORTS);
            for (int at = size * width + lane; at < 2 * size * width; at += width) {
                ShortVector llr = ShortVector.fromArray(SHORTS, llrs, at);
                least = least.min(llr.abs());
                signs = signs.lanewise(XOR, llr);
            }
            ShortVector odd = signs.lanewise(ASHR, 15);
            least.intoArray(weak, lane);
            least.lanewise(XOR, odd).sub(odd).intoArray(weak, width + lane);
            least.and(odd).intoArray(penalties, lane);
        }
        mark(size, identity, PIVOT, costs);
    }

    @Override
    void settle(int size, byte[] origins, short[] costs) {
        shuffler.rows(llrs, size, size, origins);
        shuffler.rows(weak, 0, 2, origins);
        mark(size, origins, SETTLED, costs);
    }

    private void mark(int size, byte[] origins, short magnitude, short[] costs) {
        for (int lane = 0; lane < width; lane += SHORT_LANES) {
            ByteVector moves =
                    ByteVector.fromArray(NARROW, origins, lane).sub(ByteVector.fromArray(NARROW, identity, lane));
            VectorMask<Short> stays = ((ShortVector) moves.convertShape(B2S, SHORTS, 0)).eq((short) 0);
            ShortVector plus = ShortVector.broadcast(SHORTS, (short) -magnitude).blend(magnitude, stays);
            ShortVector sought = ShortVector.fromArray(SHORTS, weak, lane);
            ShortVector least = ShortVector.broadcast(SHORTS, SETTLED);
            for (int at = size * width + lane; at < 2 * size * width; at += width) {
                ShortVector llr = ShortVector.fromArray(SHORTS, llrs, at);
                ShortVector sign = llr.lanewise(ASHR, 15);
                VectorMask<Short> found = llr.abs().eq(sought);
                llr = llr.blend(plus.lanewise(XOR, sign).sub(sign), found);
                llr.intoArray(llrs, at);
                sought = sought.blend((short) -1, found);
                least = least.min(llr.abs());
            }
            ShortVector pivotCost = ShortVector.fromArray(SHORTS, weak, width + lane);
            pivotCost = pivotCost.neg().blend(pivotCost, stays);
            least.intoArray(weak, lane);
            pivotCost.intoArray(weak, width + lane);
            least.add(pivotCost).intoArray(costs, lane);
        }
    }

    @Override
    void decide(int size, boolean even, byte[] codeBits, int bitsAt) {
        int start = size * width;
        for (int lane = 0; lane < width; lane += SHORT_LANES) {
            ShortVector signs = ShortVector.zero(SHORTS);
            for (int i = lane; even && i < start; i += width) {
                signs = signs.lanewise(XOR, ShortVector.fromArray(SHORTS, llrs, start + i));
            }
            for (int i = lane; i < start; i += width) {
                ShortVector llr = ShortVector.fromArray(SHORTS, llrs, start + i);
                ShortVector x =
                        llr.blend(llr.lanewise(XOR, signs), llr.abs().eq(PIVOT)).lanewise(ASHR, 15);
                ((ByteVector) x.convertShape(S2B, NARROW, 0)).intoArray(codeBits, bitsAt + i);
            }
        }
    }

    @Override
    void put(int at, short llr) {
        llrs[at] = llr;
    }

    @Override
    void putWhere(int at, byte[] keys, int key, short llr) {
        for (int lane = 0; lane < width; lane += SHORT_LANES) {
            ShortVector own =
                    (ShortVector) ByteVector.fromArray(NARROW, keys, lane).convertShape(B2S, SHORTS, 0);
            ShortVector.fromArray(SHORTS, llrs, at + lane)
                    .blend(llr, own.eq((short) key))
                    .intoArray(llrs, at + lane);
        }
    }

    @Override
    void flip(int size, byte[] words, int level) {
        for (int i = 0; i < words.length; i += SHORT_LANES) {
            ShortVector llr = ShortVector.fromArray(SHORTS, llrs, size * width + i);
            ShortVector word =
                    (ShortVector) ByteVector.fromArray(NARROW, words, i).convertShape(B2S, SHORTS, 0);
            llr.neg().blend(llr, word.and((short) (1 << level)).eq((short) 0)).intoArray(llrs, size * width + i);
        }
    }
}
