package io.polarshape.engine.run.simulation;

import io.polarshape.engine.Counts;
import io.polarshape.engine.config.StopRule;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The account of one point's counted frames. Slices come back in any order, and are counted in the order of their frames. Not thread-safe. */
final class Ledger {
    /** With the next constant, this bounds the memory that outcomes take while they wait for an earlier slice. */
    private static final int MAX_BLOCKS_IN_SLICE = 1 << 14;

    private static final int MAX_SLICES_AHEAD_PER_SLOT = 32;
    /** Near a point's end slices shrink by up to this factor, so that little is simulated in vain. */
    private static final int MAX_SHRINKING = 16;

    private final Job job;
    private final long seed;
    private final Shard shard;
    private final StopRule rule;
    private final Map<Long, Returned> earlyByFirstFrame = new HashMap<>();
    private Tally tally;
    private long issued;

    private record Returned(Slice slice, Outcome.Counted outcome) {}

    Ledger(Job job, long seed, Shard shard, StopRule wholeRule) {
        this.job = job;
        this.seed = seed;
        this.shard = shard;
        rule = shard.share(wholeRule, job.blockFrames());
        tally = job.start();
        issued = tally.counts().frames();
    }

    Tally tally() {
        return tally;
    }

    boolean isFinished() {
        return rule.ends(tally.counts(), job.blockFrames());
    }

    /** A guess at the frames still to count. */
    double framesLeft() {
        return isFinished() ? 0 : rule.framesLeft(tally.counts());
    }

    /**
     * Hands out the next blocks, unless enough are under way. The first is short if an earlier run ended inside it.
     *
     * @param slots how many slices can be under way at once
     * @param sliceFrames the frames that take a slice's time, once that is known
     */
    Optional<Slice> issue(int slots, OptionalDouble sliceFrames) {
        int blockFrames = job.blockFrames();
        int blocks = sliceFrames.isPresent() ? blocksInSlice(slots, sliceFrames.getAsDouble()) : 1;
        double round = (double) slots * blocks * blockFrames;
        double window = Math.min(Math.max(framesLeft(), 2 * round), MAX_SLICES_AHEAD_PER_SLOT * round);
        if (isFinished() || issued >= rule.frames() || issued - tally.counts().frames() >= window) {
            return Optional.empty();
        }
        long frames = Math.min((long) blocks * blockFrames - issued % blockFrames, rule.frames() - issued);
        Slice slice = new Slice(job.code(), seed, job.snrDb(), shard, blockFrames, issued, frames);
        issued += frames;
        return Optional.of(slice);
    }

    private int blocksInSlice(int slots, double full) {
        double frames = Math.min(full, Math.max(full / MAX_SHRINKING, framesLeft() / (2.0 * slots)));
        return (int) Math.max(1, Math.min(MAX_BLOCKS_IN_SLICE, frames / job.blockFrames()));
    }

    void charge(double seconds) {
        tally = new Tally(tally.counts(), tally.errorsBeforeLastBlock(), tally.seconds() + seconds);
    }

    void accept(Slice slice, Outcome.Counted outcome) {
        earlyByFirstFrame.put(slice.first(), new Returned(slice, outcome));
        while (!isFinished()) {
            Returned next = earlyByFirstFrame.remove(tally.counts().frames());
            if (next == null) {
                return;
            }
            count(next.slice(), next.outcome());
        }
        earlyByFirstFrame.clear();
    }

    private void count(Slice slice, Outcome.Counted outcome) {
        if (rule.hasEnoughErrors(tally.counts())) {
            // An earlier run's frame limit cut the block in which the errors were reached: it ends the point.
            long end = slice.blockEnd(slice.first());
            outcome.failed().stream().filter(block -> block.end() == end).forEach(this::advance);
            advance(new Outcome.Block(end, 0, 0));
            return;
        }
        for (Outcome.Block block : outcome.failed()) {
            advance(block);
            if (isFinished()) {
                return;
            }
        }
        advance(new Outcome.Block(slice.end(), 0, 0));
    }

    /** Moves on to the end of a block, given that those before it had no errors. */
    private void advance(Outcome.Block block) {
        Counts before = tally.counts();
        long blockStart = (block.end() - 1) / job.blockFrames() * job.blockFrames();
        long errorsBefore = blockStart < before.frames() ? tally.errorsBeforeLastBlock() : before.frameErrors();
        Counts added = new Counts(block.end() - before.frames(), block.frameErrors(), block.bitErrors());
        tally = new Tally(before.plus(added), errorsBefore, tally.seconds());
    }
}
