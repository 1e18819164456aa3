package io.polarshape.engine.design;

import io.polarshape.api.Seeds;
import io.polarshape.engine.experiment.Scheme;

/** The uses of the design seed, each with random numbers of its own. Their order fixes every design: only append. */
enum DesignSeed {
    CONSTRUCTION,
    SHAPER,
    REALIZED,
    PRECISION,
    SEARCH;

    /** Sets these streams apart from a simulation's, whose seed is often the same number. */
    private static final long DESIGN = 0x44455349474EL << 8;

    long of(Scheme scheme) {
        return Seeds.derive(scheme.designSeed(), DESIGN + ordinal());
    }
}
