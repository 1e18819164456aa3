package io.polarshape.constellations;

import io.polarshape.api.Constellation;
import io.polarshape.api.Plugin;

/** Binary phase-shift keying: −1 and +1, in that order, as 2-ASK. */
public final class Bpsk implements Constellation {
    @Override
    public int order() {
        return 2;
    }

    @Override
    public double real(int point) {
        return 2 * point - 1;
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("bpsk", "The real points -1 and +1", Bpsk.class);
        }
    }
}
