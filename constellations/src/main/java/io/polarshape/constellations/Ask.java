package io.polarshape.constellations;

import io.polarshape.api.Constellation;
import io.polarshape.api.Plugin;

/** Bipolar amplitude-shift keying: ±1, ±3, …, ±(M − 1), in ascending order. */
public record Ask(Amplitudes settings) implements Constellation {
    @Override
    public int order() {
        return settings.order();
    }

    @Override
    public double real(int point) {
        return 2 * point + 1 - order();
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("ask", "Bipolar amplitudes: the odd numbers from 1 - order to order - 1", Ask.class);
        }
    }
}
