package io.polarshape.engine.run.simulation;

import io.polarshape.engine.Counts;
import io.polarshape.engine.modem.Link;
import java.util.ArrayList;
import java.util.List;

/**
 * Consecutive frames of one point, which one worker simulates. How a point is sliced changes no count.
 *
 * @param code the code's place in the simulation's list
 * @param first in the shard's own numbering
 */
public record Slice(int code, long seed, double snrDb, Shard shard, int blockFrames, long first, long frames)
        implements Work {
    /** The first frame after this slice. */
    public long end() {
        return first + frames;
    }

    /** The end of the block that holds a frame, or of the slice if that comes first. */
    long blockEnd(long frame) {
        return frame + Math.min(blockFrames - frame % blockFrames, end() - frame);
    }

    /** Simulates the slice block by block. */
    public Outcome.Counted run(FrameSource source) {
        long started = System.nanoTime();
        List<Outcome.Block> failed = new ArrayList<>();
        for (long frame = first; frame < end(); frame = blockEnd(frame)) {
            Counts counts =
                    source.run(seed, snrDb, shard.frameNumber(frame, blockFrames), (int) (blockEnd(frame) - frame));
            if (counts.frameErrors() > 0) {
                failed.add(new Outcome.Block(blockEnd(frame), counts.frameErrors(), counts.bitErrors()));
            }
        }
        return new Outcome.Counted(failed, System.nanoTime() - started);
    }

    /** Sends numbered frames, as {@link Link#run} does. */
    @FunctionalInterface
    public interface FrameSource {
        Counts run(long seed, double snrDb, long first, int frames);
    }
}
