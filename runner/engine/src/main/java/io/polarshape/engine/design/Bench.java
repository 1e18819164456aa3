package io.polarshape.engine.design;

import io.polarshape.engine.code.Code;
import io.polarshape.engine.link.Counts;
import io.polarshape.engine.link.Link;
import java.util.List;

/** Where a search sends its frames. */
@FunctionalInterface
public interface Bench {
    /** Sends every frame, on the caller's thread. */
    Bench PLAIN = (codes, seed, snrDb, first, frames) -> codes.stream()
            .map(code -> new Link(code).run(seed, snrDb, first, Math.toIntExact(frames)))
            .toList();

    /** Sends the same numbered frames through each code. The counts hold fewer frames if the search has to stop. */
    List<Counts> send(List<Code> codes, long seed, double snrDb, long first, long frames);
}
