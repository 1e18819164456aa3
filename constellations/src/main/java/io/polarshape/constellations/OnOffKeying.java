package io.polarshape.constellations;

import io.polarshape.api.Constellation;
import io.polarshape.api.Plugin;

/** On-off keying: 0 and 1, as 2-PAM. */
public final class OnOffKeying implements Constellation {
    @Override
    public int order() {
        return 2;
    }

    @Override
    public double real(int point) {
        return point;
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("ook", "On-off keying: the points 0 and 1", OnOffKeying.class);
        }
    }
}
