package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.BYTES;
import static io.polarshape.decoders.vector.Species.BYTE_LANES;
import static io.polarshape.decoders.vector.Species.ROW;
import static io.polarshape.decoders.vector.Species.SHORTS;
import static io.polarshape.decoders.vector.Species.SHORT_LANES;

import io.polarshape.decoders.list.FixedPoint;
import io.polarshape.decoders.list.Lanes;
import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/** The metrics of a row of paths, and the choice of which survive a fork. Each frame of the row chooses for itself. */
final class Survivors {
    private static final short CAP = FixedPoint.METRIC_CAP;
    // In a mask of candidates, the paths and their flipped copies.
    private static final long KEPT = 0x5555555555555555L;
    private static final long FLIPPED = ~KEPT;

    /** Where each lane's path came from in the last fork. A lane that holds a flipped copy names another lane. */
    final byte[] origins;

    private final int listSize;
    private final int stride;
    private final int width;
    private final short[] metrics;
    private final short[] flipped;
    /** In every lane, the worst metric of its frame. */
    private final short[] worst;
    /** In every lane that holds a path, its frame's first lane; −1 in the padding. */
    private final short[] owners;

    private final short[] fresh;
    private final byte[] identity;
    private final int[] leaving;
    private final int[] entering;
    private final CutFinder finder;
    private int lanesInUse;
    private int live;

    Survivors(Lanes lanes) {
        listSize = lanes.listSize();
        stride = lanes.stride();
        width = lanes.width();
        origins = new byte[width];
        metrics = new short[width];
        flipped = new short[width];
        worst = new short[width];
        owners = new short[width];
        fresh = new short[width];
        for (int lane = 0; lane < width; lane++) {
            owners[lane] = (short) (lane % stride < listSize ? lane & -stride : -1);
            fresh[lane] = lane % stride == 0 ? 0 : CAP;
        }
        identity = identity(width);
        leaving = new int[2 * listSize];
        entering = new int[2 * listSize];
        finder = new CutFinder(lanes, metrics, flipped);
    }

    static byte[] identity(int width) {
        byte[] lanes = new byte[width];
        for (int lane = 0; lane < width; lane++) {
            lanes[lane] = (byte) lane;
        }
        return lanes;
    }

    void start(int frames) {
        System.arraycopy(fresh, 0, metrics, 0, width);
        Arrays.fill(worst, CAP);
        lanesInUse = frames * stride;
        live = 1;
    }

    double metric(int lane) {
        return metrics[lane] < CAP ? metrics[lane] : Double.POSITIVE_INFINITY;
    }

    /** Adds a penalty to each path. */
    void charge(short[] penalties) {
        for (int lane = 0; lane < width; lane += SHORT_LANES) {
            ShortVector.fromArray(SHORTS, metrics, lane)
                    .add(ShortVector.fromArray(SHORTS, penalties, lane))
                    .min(CAP)
                    .intoArray(metrics, lane);
        }
        for (int first = 0; first < lanesInUse; first += stride) {
            if (findWorst(first) >= FixedPoint.REBASE_AT) {
                rebase(first);
            }
        }
    }

    private int findWorst(int first) {
        ShortVector most = ShortVector.zero(SHORTS);
        for (int lane = first & -SHORT_LANES; lane < first + stride; lane += SHORT_LANES) {
            VectorMask<Short> own = ShortVector.fromArray(SHORTS, owners, lane).eq((short) first);
            most = most.blend(most.max(ShortVector.fromArray(SHORTS, metrics, lane)), own);
        }
        int found = most.reduceLanes(VectorOperators.MAX);
        setWorst(first, found);
        return found;
    }

    private void setWorst(int first, int metric) {
        for (int lane = first & -SHORT_LANES; lane < first + stride; lane += SHORT_LANES) {
            VectorMask<Short> own = ShortVector.fromArray(SHORTS, owners, lane).eq((short) first);
            ShortVector.fromArray(SHORTS, worst, lane)
                    .blend((short) metric, own)
                    .intoArray(worst, lane);
        }
    }

    private void rebase(int first) {
        int best = CAP;
        for (int lane = first; lane < first + listSize; lane++) {
            best = Math.min(best, metrics[lane]);
        }
        if (best > 0) {
            for (int lane = first; lane < first + listSize; lane++) {
                metrics[lane] = (short) (metrics[lane] < CAP ? metrics[lane] - best : CAP);
            }
            findWorst(first);
        }
    }

    /** Offers each path a flipped copy of itself at a cost, and says whether any copy got into a list. */
    boolean fork(short[] costs) {
        finder.open(costs, worst, CAP);
        if (2 * live <= listSize) {
            grow();
            return true;
        }
        if (stride > ROW) {
            return selectLong();
        }
        long contenders = finder.below(0, CutFinder.TOP) & FLIPPED & (-1L >>> -(2 * lanesInUse));
        if (contenders == 0) {
            return false;
        }
        clearOrigins();
        do {
            int first = Long.numberOfTrailingZeros(contenders) / 2 & -stride;
            long own = -1L >>> -(2 * listSize) << (2 * first);
            select(first, own);
            contenders &= ~own;
        } while (contenders != 0);
        return true;
    }

    private void clearOrigins() {
        for (int lane = 0; lane < width; lane += BYTE_LANES) {
            ByteVector.fromArray(BYTES, identity, lane).intoArray(origins, lane);
        }
    }

    /** While there is room, every copy gets in. */
    private void grow() {
        clearOrigins();
        for (int first = 0; first < lanesInUse; first += stride) {
            for (int lane = first; lane < first + live; lane++) {
                replace(lane + live, lane);
            }
            if (2 * live == listSize) {
                findWorst(first);
            }
        }
        live *= 2;
    }

    private void replace(int lane, int origin) {
        metrics[lane] = flipped[origin];
        origins[lane] = (byte) origin;
    }

    /** Finds a frame's cut, which is its worst metric from now on, and gives its place in the window. */
    private int cut(int first, long own) {
        int base = worst[first] - CutFinder.TOP;
        int cut;
        while ((cut = finder.find(first, own)) == Byte.MIN_VALUE) {
            base = finder.lower(first, own);
        }
        setWorst(first, base + cut);
        return cut;
    }

    /** Pairs the paths above the cut with the copies below it. Those at the cut make up the difference. */
    private void select(int first, long own) {
        int cut = cut(first, own);
        long below = finder.below(0, cut) & own;
        long upTo = finder.below(0, cut + 1) & own;
        long at = upTo & ~below;
        long out = ~upTo & own & KEPT;
        long in = below & FLIPPED;
        for (int swaps = Math.max(Long.bitCount(out), Long.bitCount(in)); swaps > 0; swaps--) {
            // (x - 1) & ~x has its sign set only for x = 0: a mask that has run out is refilled without a branch.
            out |= at & KEPT & (((out - 1) & ~out) >> 63);
            in |= at & FLIPPED & (((in - 1) & ~in) >> 63);
            replace(Long.numberOfTrailingZeros(out) >>> 1, Long.numberOfTrailingZeros(in) >>> 1);
            out &= out - 1;
            in &= in - 1;
        }
    }

    /** The same for a list that takes several masks. */
    private boolean selectLong() {
        long contenders = 0;
        for (int lane = 0; lane < width; lane += ROW) {
            contenders |= finder.below(lane, CutFinder.TOP) & FLIPPED & listed(lane);
        }
        if (contenders == 0) {
            return false;
        }
        clearOrigins();
        int cut = cut(0, -1);
        int out = 0;
        int in = 0;
        for (int lane = 0; lane < listSize; lane += ROW) {
            out = append(leaving, out, lane, ~finder.below(lane, cut + 1) & KEPT & listed(lane));
            in = append(entering, in, lane, finder.below(lane, cut) & FLIPPED);
        }
        int swaps = Math.max(out, in);
        for (int lane = 0; out < swaps || in < swaps; lane += ROW) {
            long at = finder.below(lane, cut + 1) & ~finder.below(lane, cut) & listed(lane);
            out = out < swaps ? append(leaving, out, lane, at & KEPT) : out;
            in = in < swaps ? append(entering, in, lane, at & FLIPPED) : in;
        }
        for (int swap = 0; swap < swaps; swap++) {
            replace(leaving[swap], entering[swap]);
        }
        return true;
    }

    /** The bits of a mask that are not padding. */
    private long listed(int firstLane) {
        return firstLane >= listSize ? 0 : -1L >>> -(2 * Math.min(ROW, listSize - firstLane));
    }

    private static int append(int[] lanes, int count, int firstLane, long mask) {
        int next = count;
        for (long rest = mask; rest != 0; rest &= rest - 1) {
            lanes[next++] = firstLane + (Long.numberOfTrailingZeros(rest) >>> 1);
        }
        return next;
    }
}
