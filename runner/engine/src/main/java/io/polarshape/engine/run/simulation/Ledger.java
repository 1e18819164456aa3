package io.polarshape.engine.run.simulation;

import io.polarshape.engine.Counts;
import io.polarshape.engine.config.StopRule;
import java.util.HashMap;
import java.util.Map;

/** One point's account. Slices come back in any order, and are counted in the order of their frames. Not thread-safe. */
final class Ledger {
    private final Job job;
    private final long seed;
    private final Shard shard;
    private final StopRule rule;
    private final Map<Long, Returned> earlyByFirstFrame = new HashMap<>();
    private Tally tally;
    private long issued;

    private record Returned(Slice slice, Outcome outcome) {}

    Ledger(Job job, long seed, Shard shard, StopRule wholeRule) {
        this.job = job;
        this.seed = seed;
        this.shard = shard;
        rule = shard.share(wholeRule, job.blockFrames());
        tally = job.start();
        issued = tally.counts().frames();
    }

    Job job() {
        return job;
    }

    Tally tally() {
        return tally;
    }

    boolean isFinished() {
        return rule.ends(tally.counts(), job.blockFrames());
    }

    boolean hasFramesToIssue() {
        return !isFinished() && issued < rule.frames();
    }

    /** The frames that were handed out and are not yet counted. */
    long framesUnderWay() {
        return issued - tally.counts().frames();
    }

    /** A guess at the frames still to count. */
    double framesLeft() {
        return isFinished() ? 0 : rule.framesLeft(tally.counts());
    }

    /** Hands out the next blocks; the first is short if an earlier run ended inside it. */
    Slice issue(int blocks) {
        int blockFrames = job.blockFrames();
        long frames = Math.min((long) blocks * blockFrames - issued % blockFrames, rule.frames() - issued);
        Slice slice = new Slice(job.code(), seed, job.snrDb(), shard, blockFrames, issued, frames);
        issued += frames;
        return slice;
    }

    void charge(double seconds) {
        tally = new Tally(tally.counts(), tally.errorsBeforeLastBlock(), tally.seconds() + seconds);
    }

    void accept(Slice slice, Outcome outcome) {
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

    private void count(Slice slice, Outcome outcome) {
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
