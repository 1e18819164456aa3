package io.polarshape.engine.search;

import io.polarshape.engine.Counts;
import io.polarshape.engine.modem.DesignedScheme;
import java.util.List;

/** Where a search sends its frames. */
@FunctionalInterface
interface Bench {
    /** Sends the same numbered frames through each code. The counts hold fewer frames if the search has to stop. */
    List<Counts> send(List<DesignedScheme> codes, long seed, double snrDb, long first, long frames);
}
