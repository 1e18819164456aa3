package io.polarshape.engine.run.simulation;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.polarshape.engine.Counts;

/**
 * The outcome of a point's first frames. It may end inside a block, which a later run then completes.
 *
 * @param errorsBeforeLastBlock the frame errors when the stop rule last let the point go on
 * @param seconds the wall time that the frames took
 */
public record Tally(@JsonUnwrapped Counts counts, long errorsBeforeLastBlock, double seconds) {
    public static final Tally EMPTY = new Tally(Counts.ZERO, 0, 0);
}
