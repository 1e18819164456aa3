package io.polarshape.constellations;

import io.polarshape.api.Setting;

/** The settings of a constellation of evenly spaced real points. */
public record Amplitudes(
        @Setting(value = "The number of points, a power of two", min = 2, max = Orders.MOST)
        int order) {
    public Amplitudes {
        Orders.require("order", order);
    }
}
