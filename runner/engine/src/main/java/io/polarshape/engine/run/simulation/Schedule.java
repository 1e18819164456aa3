package io.polarshape.engine.run.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides who simulates what next. Workers stay with the first open point until what is under way should finish it,
 * then go on to the next, so none stands idle between points. Not thread-safe.
 */
final class Schedule {
    /** With the next constant, this bounds the memory that outcomes take while they wait for an earlier slice. */
    private static final int MAX_BLOCKS_IN_SLICE = 1 << 14;

    private static final int MAX_SLICES_AHEAD_PER_SLOT = 32;

    /** Near a point's end slices shrink by up to this factor, so that little is simulated in vain. */
    private static final int MAX_SHRINKING = 16;

    private final List<Ledger> ledgers;
    private final double sliceNanos;
    private final Map<Integer, Double> nanosPerFrameByCode = new HashMap<>();
    private int firstOpen;

    /** A slice with the account that it belongs to. */
    record Assignment(Ledger ledger, Slice slice) {}

    Schedule(List<Ledger> ledgers, double sliceNanos) {
        this.ledgers = ledgers;
        this.sliceNanos = sliceNanos;
    }

    /** The place of the first point that is not finished, or the number of points. */
    int firstOpen() {
        while (firstOpen < ledgers.size() && ledgers.get(firstOpen).isFinished()) {
            firstOpen++;
        }
        return firstOpen;
    }

    /** Up to {@code most} slices, or none if enough is under way; {@code slots} slices can be under way at once. */
    List<Assignment> next(int most, int slots) {
        List<Assignment> assignments = new ArrayList<>();
        for (int place = firstOpen(); place < ledgers.size() && assignments.size() < most; place++) {
            Ledger ledger = ledgers.get(place);
            int blocks = blocksInSlice(ledger, slots);
            double round = (double) slots * blocks * ledger.job().blockFrames();
            double window = Math.min(Math.max(ledger.framesLeft(), 2 * round), MAX_SLICES_AHEAD_PER_SLOT * round);
            while (assignments.size() < most && ledger.hasFramesToIssue() && ledger.framesUnderWay() < window) {
                assignments.add(new Assignment(ledger, ledger.issue(blocks)));
            }
        }
        return assignments;
    }

    void accept(Assignment assignment, Outcome outcome) {
        Slice slice = assignment.slice();
        nanosPerFrameByCode.put(slice.code(), Math.max(1.0, outcome.nanos()) / slice.frames());
        assignment.ledger().accept(slice, outcome);
    }

    private int blocksInSlice(Ledger ledger, int slots) {
        Double nanosPerFrame = nanosPerFrameByCode.get(ledger.job().code());
        if (nanosPerFrame == null) {
            return 1;
        }
        double full = sliceNanos / nanosPerFrame;
        double frames = Math.min(full, Math.max(full / MAX_SHRINKING, ledger.framesLeft() / (2.0 * slots)));
        return (int)
                Math.max(1, Math.min(MAX_BLOCKS_IN_SLICE, frames / ledger.job().blockFrames()));
    }
}
