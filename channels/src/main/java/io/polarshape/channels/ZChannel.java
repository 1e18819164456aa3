package io.polarshape.channels;

import io.polarshape.api.Constellation;
import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;

/** The Z channel: point 0 always arrives, and point 1 may arrive as 0. Its best input is not uniform. */
public final class ZChannel extends MatrixChannel {
    public record Settings(
            @Setting(value = "The probability that a 1 arrives as 0", min = 0, max = 1)
            double crossover) {}

    public ZChannel(Settings settings, Constellation points) {
        super(binary(points, new double[] {1, 0}, new double[] {settings.crossover(), 1 - settings.crossover()}));
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("z", "The Z channel: only a 1 can turn into a 0", ZChannel.class);
        }
    }
}
