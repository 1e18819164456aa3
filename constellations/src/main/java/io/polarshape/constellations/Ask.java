package io.polarshape.constellations;

import io.polarshape.api.Constellation;
import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;

/** Bipolar amplitude-shift keying: ±1, ±3, …, ±(M − 1), in ascending order. */
public record Ask(Settings settings) implements Constellation {
    public record Settings(
            @Setting(value = "The number of points, a power of two", min = 2, max = Orders.MOST)
            int order) {}

    public Ask {
        Orders.require("order", settings.order());
    }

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
