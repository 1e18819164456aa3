package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.PAIRS;
import static io.polarshape.decoders.vector.Species.ROW;
import static io.polarshape.decoders.vector.Species.SHORTS;
import static io.polarshape.decoders.vector.Species.SHORT_LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;

import io.polarshape.decoders.list.Lanes;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;

/**
 * Finds, without sorting, the metric at which the list cuts a fork's 2L candidates.
 *
 * <p>Only metrics near the cut matter, so they are squeezed into a byte each, relative to a base. Bytes 2p and 2p + 1 are
 * path p and its flipped copy. One comparison then sorts a register of candidates into a mask of bits, 64 for every 32
 * lanes, and a search among the 256 values takes a few counts of such masks.
 */
final class CutFinder {
    /** Where the worst path that is in the list lies in the window. */
    static final int TOP = 126;

    /** On JDK 17 a mask's bits are not to be had in one instruction, but its count is. */
    private static final boolean CHEAP_BITS = Runtime.version().feature() > 17;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int PAIR_LANES = PAIRS.length();
    private static final int COARSE_SHIFT = 7;

    private final int listSize;
    private final int stride;
    private final int width;
    private final short[] metrics;
    private final short[] flipped;
    private final byte[] window;
    private final byte[] flags = new byte[2 * ROW];

    CutFinder(Lanes lanes, short[] metrics, short[] flipped) {
        listSize = lanes.listSize();
        stride = lanes.stride();
        width = lanes.width();
        this.metrics = metrics;
        this.flipped = flipped;
        window = new byte[2 * width];
    }

    /** Flips every path at its cost, and sets each frame's window so that its worst path lies at {@link #TOP}. */
    void open(short[] costs, short[] worst, short cap) {
        for (int lane = 0; lane < width; lane += SHORT_LANES) {
            ShortVector base = ShortVector.fromArray(SHORTS, worst, lane).sub((short) TOP);
            ShortVector kept = ShortVector.fromArray(SHORTS, metrics, lane);
            ShortVector copy =
                    kept.add(ShortVector.fromArray(SHORTS, costs, lane)).min(cap);
            copy.intoArray(flipped, lane);
            ShortVector low = kept.sub(base).min((short) 127).max((short) -128).and((short) 0xFF);
            ShortVector high = copy.sub(base).min((short) 127).max((short) -128).lanewise(LSHL, 8);
            low.or(high).reinterpretAsBytes().intoArray(window, 2 * lane);
        }
    }

    /**
     * The place in the window of the L-th least candidate; −128 if it may lie lower still.
     *
     * @param own the frame's bits of a mask
     */
    int find(int firstLane, long own) {
        int cut = TOP - 15;
        if (count(firstLane, own, cut) >= listSize) {
            cut = refine(firstLane, own, refine(firstLane, own, -128, 64), 16);
        }
        return refine(firstLane, own, refine(firstLane, own, cut, 4), 1);
    }

    /** Moves one frame's window down so that it holds the cut, and gives its new base. */
    int lower(int firstLane, long own) {
        move(firstLane, 0, COARSE_SHIFT);
        int base = refine(
                        firstLane,
                        own,
                        refine(
                                firstLane,
                                own,
                                refine(firstLane, own, count(firstLane, own, 64) < listSize ? 64 : 0, 16),
                                4),
                        1)
                << COARSE_SHIFT;
        move(firstLane, base + 64, 0);
        return base + 64;
    }

    private void move(int firstLane, int base, int shift) {
        for (int lane = firstLane; lane < firstLane + stride && stride < SHORT_LANES; lane++) {
            window[2 * lane] = (byte) Math.max(-128, Math.min((metrics[lane] >> shift) - base, 127));
            window[2 * lane + 1] = (byte) Math.max(-128, Math.min((flipped[lane] >> shift) - base, 127));
        }
        for (int lane = firstLane; lane + SHORT_LANES <= firstLane + stride; lane += SHORT_LANES) {
            ShortVector kept = ShortVector.fromArray(SHORTS, metrics, lane).lanewise(ASHR, shift);
            ShortVector copy = ShortVector.fromArray(SHORTS, flipped, lane).lanewise(ASHR, shift);
            ShortVector low =
                    kept.sub((short) base).min((short) 127).max((short) -128).and((short) 0xFF);
            ShortVector high =
                    copy.sub((short) base).min((short) 127).max((short) -128).lanewise(LSHL, 8);
            low.or(high).reinterpretAsBytes().intoArray(window, 2 * lane);
        }
    }

    /** One digit in base 4: the three counts do not wait for each other, and nothing branches on them. */
    private int refine(int firstLane, long own, int from, int step) {
        int first = (count(firstLane, own, from + step) - listSize) >>> 31;
        int second = (count(firstLane, own, from + 2 * step) - listSize) >>> 31;
        int third = (count(firstLane, own, from + 3 * step) - listSize) >>> 31;
        return from + (first + second + third) * step;
    }

    private int count(int firstLane, long own, int threshold) {
        if (stride < ROW || (CHEAP_BITS && stride == ROW)) {
            return Long.bitCount(below(0, threshold) & own);
        }
        int count = 0;
        for (int at = 0; at < 2 * width; at += PAIR_LANES) {
            count +=
                    ByteVector.fromArray(PAIRS, window, at).lt((byte) threshold).trueCount();
        }
        return count;
    }

    /** Two bits for each of 32 lanes: whether the path, and whether its flipped copy, lies below a place. */
    long below(int firstLane, int threshold) {
        long bits = 0;
        for (int at = 0; at < 2 * ROW; at += PAIR_LANES) {
            VectorMask<Byte> mask =
                    ByteVector.fromArray(PAIRS, window, 2 * firstLane + at).lt((byte) threshold);
            if (CHEAP_BITS) {
                bits |= mask.toLong() << at;
            } else {
                ByteVector.zero(PAIRS).blend((byte) 1, mask).intoArray(flags, at);
            }
        }
        return CHEAP_BITS ? bits : gatherFlags();
    }

    private long gatherFlags() {
        long bits = 0;
        for (int at = 0; at < 2 * ROW; at += 8) {
            bits |= ((long) LONGS.get(flags, at) * 0x0102040810204080L >>> 56) << at;
        }
        return bits;
    }
}
