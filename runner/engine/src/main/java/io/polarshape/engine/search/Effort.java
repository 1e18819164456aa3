package io.polarshape.engine.search;

import io.polarshape.engine.modem.DesignedScheme;

/** Budgets of frames. They count steps of work, never time, so that a design is the same on every machine. */
final class Effort {
    /** A frame of the paper's 8-ASK code, which has 64 symbols. */
    private static final long USUAL_STEPS = 65_536;

    private Effort() {}

    /** The frames that fit into as much work as {@code usualFrames} of the paper's 8-ASK code. */
    static long frames(DesignedScheme code, long usualFrames) {
        long steps = code.modem()
                .tuning()
                .work(code.design())
                .orElse(USUAL_STEPS / 64 * code.format().length());
        return usualFrames * USUAL_STEPS / Math.max(1, steps);
    }
}
