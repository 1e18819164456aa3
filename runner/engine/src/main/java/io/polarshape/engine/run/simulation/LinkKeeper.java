package io.polarshape.engine.run.simulation;

import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Ends;
import io.polarshape.engine.modem.Link;
import io.polarshape.engine.modem.rare.Descent;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One thread's link, kept from work to work. It holds only the latest code's, since a long code's takes much memory. */
final class LinkKeeper {
    private final IntFunction<DesignedScheme> codes;
    private @Nullable Held held;

    private record Held(int code, Ends ends, Link link) {}

    LinkKeeper(IntFunction<DesignedScheme> codes) {
        this.codes = codes;
    }

    Link link(int code) {
        return held(code).link();
    }

    Outcome run(Work work) {
        if (work instanceof Work.Search search) {
            return new Outcome.Found(descent(search.code(), search.snrDb()).start(search.seed()));
        } else if (work instanceof Work.Replica replica) {
            return new Outcome.Descended(descent(replica.code(), replica.snrDb())
                    .replica(replica.start(), replica.seed(), replica.number()));
        }
        return ((Slice) work).run(link(work.code())::run);
    }

    private Descent descent(int code, double snrDb) {
        return new Descent(codes.apply(code), held(code).ends(), snrDb);
    }

    private Held held(int code) {
        if (held == null || held.code() != code) {
            held = null; // Lets the collector take the old link while the new one is built.
            Ends ends = Ends.of(codes.apply(code));
            held = new Held(code, ends, new Link(codes.apply(code), ends));
        }
        return held;
    }
}
