package io.polarshape.engine.run.simulation;

import io.polarshape.engine.modem.DesignedScheme;
import java.util.Optional;

/**
 * A code at an SNR, to be simulated.
 *
 * @param code the code's place in the workers' list
 * @param snrDb ignored by a channel that has no SNR
 * @param start what earlier runs found, or {@link Tally#EMPTY}
 * @param rare what they found with the rare estimator
 */
public record Job(int code, double snrDb, int blockFrames, Tally start, Optional<RareTally> rare) {
    /** A point on which the rare estimator has not worked. */
    public Job(int code, double snrDb, int blockFrames, Tally start) {
        this(code, snrDb, blockFrames, start, Optional.empty());
    }

    /**
     * The frames in a block of a code. Long codes get few, so that a block stays a small amount of work, but as many
     * as the receiver decodes side by side. Nothing of the machine enters, or the counts would depend on it.
     */
    public static int blockFrames(DesignedScheme code) {
        int length = code.symbols();
        int usual = length <= 256 ? 64 : length <= 4096 ? 32 : Math.max(1, 65_536 / length);
        return Math.max(usual, code.modem().parallelFrames());
    }
}
