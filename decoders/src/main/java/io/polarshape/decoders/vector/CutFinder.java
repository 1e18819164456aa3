package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.BYTES;
import static io.polarshape.decoders.vector.Species.BYTE_LANES;
import static io.polarshape.decoders.vector.Species.LOW;
import static io.polarshape.decoders.vector.Species.ROW;
import static io.polarshape.decoders.vector.Species.SHORTS;
import static io.polarshape.decoders.vector.Species.SHORT_LANES;
import static io.polarshape.decoders.vector.Species.slot;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;

import io.polarshape.decoders.list.FixedPoint;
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
 * <p>Only metrics near the cut matter, so they are squeezed into a byte each: their place in a window that ends at the
 * worst path. A comparison then turns 32 lanes into a <em>mask</em>, with the paths in its low half and their flipped
 * copies in its high half, and the search among the window's 256 places is a few counts of such masks.
 */
final class CutFinder {
    /** Where the worst path that is in the list lies in the window. */
    static final int TOP = 126;

    /** On JDK 17 a mask's bits are not to be had in one instruction, but its count is. */
    private static final boolean CHEAP_BITS = Runtime.version().feature() > 17;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int COARSE_SHIFT = 7;

    private final int listSize;
    private final int width;
    private final boolean countByBits;
    private final Metrics metrics;
    /** For every 32 lanes, the paths' places and then their copies'. */
    private final byte[] window;

    private final byte[] flags = new byte[2 * ROW];

    CutFinder(Lanes lanes, Metrics metrics) {
        this.metrics = metrics;
        listSize = lanes.listSize();
        width = lanes.width();
        countByBits = lanes.stride() < ROW || (CHEAP_BITS && lanes.stride() == ROW);
        window = new byte[2 * width];
    }

    /** Flips every path at its cost, and places the metrics, shifted down by some bits, in their frames' windows. */
    void open(short[] costs, int shift) {
        for (int lane = 0; lane < width; lane += BYTE_LANES) {
            int odd = lane + SHORT_LANES;
            ShortVector evenKept = ShortVector.fromArray(SHORTS, metrics.kept, lane);
            ShortVector oddKept = ShortVector.fromArray(SHORTS, metrics.kept, odd);
            ShortVector evenCopy =
                    evenKept.add(ShortVector.fromArray(SHORTS, costs, lane)).min((short) FixedPoint.METRIC_CAP);
            ShortVector oddCopy =
                    oddKept.add(ShortVector.fromArray(SHORTS, costs, odd)).min((short) FixedPoint.METRIC_CAP);
            evenCopy.intoArray(metrics.flipped, lane);
            oddCopy.intoArray(metrics.flipped, odd);
            ShortVector evenBase =
                    ShortVector.fromArray(SHORTS, metrics.worst, lane).sub((short) TOP);
            ShortVector oddBase =
                    ShortVector.fromArray(SHORTS, metrics.worst, odd).sub((short) TOP);
            int at = lane + (lane & -ROW);
            ShortVector low = evenKept.lanewise(ASHR, shift)
                    .sub(evenBase)
                    .min((short) 127)
                    .max((short) -128);
            ShortVector high =
                    oddKept.lanewise(ASHR, shift).sub(oddBase).min((short) 127).max((short) -128);
            low.and(LOW).or(high.lanewise(LSHL, 8)).reinterpretAsBytes().intoArray(window, at);
            low = evenCopy.lanewise(ASHR, shift).sub(evenBase).min((short) 127).max((short) -128);
            high = oddCopy.lanewise(ASHR, shift).sub(oddBase).min((short) 127).max((short) -128);
            low.and(LOW).or(high.lanewise(LSHL, 8)).reinterpretAsBytes().intoArray(window, at + ROW);
        }
    }

    /**
     * Finds the L-th least candidate of a frame, notes it as the frame's worst metric, and gives its place.
     *
     * @param own the frame's bits of a mask
     */
    int cut(int first, long own, short[] costs) {
        int place = TOP - 15;
        if (count(own, place) < listSize) {
            place = refine(own, refine(own, place, 4), 1);
        } else {
            place = search(own);
            if (place == Byte.MIN_VALUE) {
                place = searchBelowWindow(first, own, costs);
            }
        }
        metrics.setWorst(first, metrics.worst[slot(first)] - TOP + place);
        return place;
    }

    /** Finds the cut to within 128 among all metrics, and moves the window there. */
    private int searchBelowWindow(int first, long own, short[] costs) {
        metrics.setWorst(first, TOP + 64);
        open(costs, COARSE_SHIFT);
        int least = (search(own) + 64) << COARSE_SHIFT;
        metrics.setWorst(first, least + 64 + TOP);
        open(costs, 0);
        return search(own);
    }

    private int search(long own) {
        int place = Byte.MIN_VALUE;
        for (int step = 64; step > 0; step >>= 2) {
            place = refine(own, place, step);
        }
        return place;
    }

    /** One digit in base 4: the three counts do not wait for each other, and nothing branches on them. */
    private int refine(long own, int from, int step) {
        int first = (count(own, from + step) - listSize) >>> 31;
        int second = (count(own, from + 2 * step) - listSize) >>> 31;
        int third = (count(own, from + 3 * step) - listSize) >>> 31;
        return from + (first + second + third) * step;
    }

    private int count(long own, int place) {
        if (countByBits) {
            return Long.bitCount(below(0, place) & own);
        }
        int count = 0;
        for (int row = 0; row < 2 * width; row += 2 * ROW) {
            for (int i = 0; i < 2 * ROW; i += BYTE_LANES) {
                count += ByteVector.fromArray(BYTES, window, row + i)
                        .lt((byte) place)
                        .trueCount();
            }
        }
        return count;
    }

    /** The mask of the candidates of 32 lanes that lie below a place. */
    long below(int firstLane, int place) {
        long bits = 0;
        for (int i = 0; i < 2 * ROW; i += BYTE_LANES) {
            VectorMask<Byte> mask =
                    ByteVector.fromArray(BYTES, window, 2 * firstLane + i).lt((byte) place);
            if (CHEAP_BITS) {
                bits |= mask.toLong() << i;
            } else {
                ByteVector.zero(BYTES).blend((byte) 1, mask).intoArray(flags, i);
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
