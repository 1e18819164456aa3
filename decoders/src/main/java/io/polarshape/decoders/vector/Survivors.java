package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.BYTES;
import static io.polarshape.decoders.vector.Species.BYTE_LANES;
import static io.polarshape.decoders.vector.Species.ROW;
import static io.polarshape.decoders.vector.Species.slot;

import io.polarshape.decoders.list.Lanes;
import jdk.incubator.vector.ByteVector;

/** Chooses the paths that survive a fork, as {@code PlainSurvivors} does. Each frame of a row chooses for itself. */
final class Survivors {
    // The halves of a mask of candidates.
    private static final long KEPT = 0xFFFF_FFFFL;
    private static final long FLIPPED = ~KEPT;

    final Fork lastFork;
    final Metrics metrics;

    private final int listSize;
    private final int stride;
    private final int width;
    private final byte[] identity;
    private final byte[] origins;
    private final int[] leaving;
    private final int[] entering;
    private final CutFinder finder;
    private int lanesInUse;
    private int live;

    Survivors(Lanes lanes) {
        listSize = lanes.listSize();
        stride = lanes.stride();
        width = lanes.width();
        lastFork = new Fork(lanes);
        origins = lastFork.origins;
        metrics = new Metrics(lanes);
        identity = ByteShuffler.identity(width);
        leaving = lastFork.leaving;
        entering = lastFork.entering;
        finder = new CutFinder(lanes, metrics);
    }

    void start(int frames) {
        metrics.start();
        lanesInUse = frames * stride;
        live = 1;
    }

    void charge(short[] penalties) {
        metrics.charge(penalties, lanesInUse);
    }

    /** Offers each path a flipped copy of itself at a cost, and says whether any copy got into a list. */
    boolean fork(short[] costs) {
        finder.open(costs, 0);
        if (2 * live <= listSize) {
            grow();
            return true;
        }
        if (stride > ROW) {
            return selectLong(costs);
        }
        long contenders = finder.below(0, CutFinder.TOP) & FLIPPED & firstLanes(lanesInUse);
        if (contenders == 0) {
            return false;
        }
        clearOrigins();
        do {
            int first = (Long.numberOfTrailingZeros(contenders) - ROW) & -stride;
            long own = firstLanes(listSize) << first;
            select(own, finder.cut(first, own, costs));
            contenders &= ~own;
        } while (contenders != 0);
        return true;
    }

    /** The mask of the first lanes, from 0 to 32 of them. */
    private static long firstLanes(int count) {
        long half = (1L << count) - 1;
        return half | half << ROW;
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
                metrics.findWorst(first);
            }
        }
        lastFork.listed(0);
        live *= 2;
    }

    private void replace(int lane, int origin) {
        metrics.kept[slot(lane)] = metrics.flipped[slot(origin)];
        origins[lane] = (byte) origin;
    }

    /** Pairs the paths above the cut with the copies below it. Those at the cut queue behind, in the high half. */
    private void select(long own, int cut) {
        long below = finder.below(0, cut) & own;
        long above = ~finder.below(0, cut + 1) & own;
        long at = own & ~below & ~above;
        long out = (above & KEPT) | at << ROW;
        long in = below >>> ROW | (at & FLIPPED);
        for (int swaps = Math.max(Long.bitCount(above & KEPT), Long.bitCount(below & FLIPPED)); swaps > 0; swaps--) {
            replace(Long.numberOfTrailingZeros(out) & (ROW - 1), Long.numberOfTrailingZeros(in) & (ROW - 1));
            out &= out - 1;
            in &= in - 1;
        }
    }

    /** The same for a list that takes several masks. */
    private boolean selectLong(short[] costs) {
        long contenders = 0;
        for (int lane = 0; lane < listSize; lane += ROW) {
            contenders |= finder.below(lane, CutFinder.TOP) & FLIPPED;
        }
        if (contenders == 0) {
            return false;
        }
        clearOrigins();
        int cut = finder.cut(0, -1, costs);
        int out = 0;
        int in = 0;
        for (int lane = 0; lane < listSize; lane += ROW) {
            out = append(leaving, out, lane, ~finder.below(lane, cut + 1) & KEPT);
            in = append(entering, in, lane, finder.below(lane, cut) & FLIPPED);
        }
        int swaps = Math.max(out, in);
        for (int lane = 0; out < swaps || in < swaps; lane += ROW) {
            long at = finder.below(lane, cut + 1) & ~finder.below(lane, cut);
            out = out < swaps ? append(leaving, out, lane, at & KEPT) : out;
            in = in < swaps ? append(entering, in, lane, at & FLIPPED) : in;
        }
        for (int swap = 0; swap < swaps; swap++) {
            replace(leaving[swap], entering[swap]);
        }
        lastFork.listed(swaps);
        return true;
    }

    private int append(int[] lanes, int count, int firstLane, long mask) {
        int next = count;
        for (long rest = mask & firstLanes(Math.min(ROW, listSize - firstLane)); rest != 0; rest &= rest - 1) {
            lanes[next++] = firstLane + (Long.numberOfTrailingZeros(rest) & (ROW - 1));
        }
        return next;
    }
}
