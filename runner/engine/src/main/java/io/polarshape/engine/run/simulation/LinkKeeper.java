package io.polarshape.engine.run.simulation;

import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Link;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One thread's link, kept from slice to slice. It holds only the latest code's, since a long code's takes much memory. */
final class LinkKeeper {
    private final IntFunction<DesignedScheme> codes;
    private int code;
    private @Nullable Link link;

    LinkKeeper(IntFunction<DesignedScheme> codes) {
        this.codes = codes;
    }

    Link link(int wanted) {
        if (link == null || code != wanted) {
            link = null; // Lets the collector take the old link while the new one is built.
            link = new Link(codes.apply(wanted));
            code = wanted;
        }
        return link;
    }

    Outcome run(Slice slice) {
        return slice.run(link(slice.code())::run);
    }
}
