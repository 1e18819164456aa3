package io.polarshape.constellations;

import io.polarshape.api.Constellation;
import io.polarshape.api.Plugin;

/** Unipolar pulse-amplitude modulation, as in intensity modulation: 0, 1, …, M − 1. */
public record Pam(Amplitudes settings) implements Constellation {
    @Override
    public int order() {
        return settings.order();
    }

    @Override
    public double real(int point) {
        return point;
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("pam", "Unipolar amplitudes from 0 to order - 1", Pam.class);
        }
    }
}
