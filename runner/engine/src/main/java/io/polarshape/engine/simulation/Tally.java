package io.polarshape.engine.simulation;

import io.polarshape.engine.experiment.StopRule;
import io.polarshape.engine.link.Counts;

/**
 * The outcome of a point's first frames. It may end inside a block, which a later run then completes.
 *
 * @param errorsBeforeLastBlock the frame errors when the stop rule last let the point go on
 * @param seconds the wall time that the frames took
 */
public record Tally(Counts counts, long errorsBeforeLastBlock, double seconds) {
    public static final Tally EMPTY = new Tally(Counts.ZERO, 0, 0);

    /** Whether a run under this rule would have come this far. */
    public boolean isReachedUnder(StopRule rule) {
        return counts.frames() <= rule.frames() && errorsBeforeLastBlock < rule.errors();
    }

    /** Whether a run under this rule ends here. */
    public boolean meets(StopRule rule, int blockFrames) {
        return counts.frames() >= rule.frames()
                || (counts.frames() % blockFrames == 0 && counts.frameErrors() >= rule.errors());
    }
}
