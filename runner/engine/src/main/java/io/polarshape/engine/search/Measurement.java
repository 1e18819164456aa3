package io.polarshape.engine.search;

import io.polarshape.engine.Counts;
import io.polarshape.engine.modem.rare.Estimate;

/** A code's frame error rate on frames that no choice of a search has seen. */
public sealed interface Measurement {
    /** By plain counting. */
    record Counted(Counts counts) implements Measurement {}

    /** By the rare estimator. With no decodes there was no time, and the estimate says nothing. */
    record Estimated(Estimate estimate, long decodes) implements Measurement {
        /** Whether the whole interval lies below the other's. That of a thin estimate is too wide for most claims. */
        public boolean isBelow(Estimated other) {
            return estimate.interval().high() < other.estimate.interval().low();
        }
    }
}
