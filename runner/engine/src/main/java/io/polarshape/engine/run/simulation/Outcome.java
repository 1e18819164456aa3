package io.polarshape.engine.run.simulation;

import java.util.List;

/**
 * What became of a slice.
 *
 * @param failed the blocks that had errors, in order
 * @param nanos the time that the worker took
 */
public record Outcome(List<Block> failed, long nanos) {
    /**
     * A block with errors.
     *
     * @param end the first frame after it
     */
    public record Block(long end, long frameErrors, long bitErrors) {}
}
