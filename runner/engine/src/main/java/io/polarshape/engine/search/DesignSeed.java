package io.polarshape.engine.search;

import io.polarshape.api.Seeds;
import io.polarshape.engine.config.Scheme;

/** The uses of the design seed, each with random numbers of its own. Their order fixes every design: only append. */
enum DesignSeed {
    REALIZED,
    PRECISION,
    SEARCH;

    /** Sets these streams apart from a simulation's, whose seed is often the same number. */
    private static final long DESIGN = 0x44455349474EL << 8;

    long of(Scheme scheme) {
        return Seeds.derive(scheme.designSeed(), DESIGN + 2 + ordinal());
    }

    /** A modem's streams count down from just below the engine's. */
    static long ofModem(Scheme scheme, int stream) {
        return Seeds.derive(scheme.designSeed(), DESIGN + 1 - Integer.toUnsignedLong(stream));
    }
}
