package io.polarshape.constellations;

import io.polarshape.api.Constellation;
import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;

/** Unipolar pulse-amplitude modulation, as in intensity modulation: 0, 1, …, M − 1. */
public record Pam(Settings settings) implements Constellation {
    public record Settings(
            @Setting(value = "The number of points, a power of two", min = 2, max = Orders.MOST)
            int order) {}

    public Pam {
        Orders.require("order", settings.order());
    }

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
