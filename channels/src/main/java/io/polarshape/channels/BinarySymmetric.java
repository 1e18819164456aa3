package io.polarshape.channels;

import io.polarshape.api.Constellation;
import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;

/** The binary symmetric channel, of capacity 1 − H(crossover). */
public final class BinarySymmetric extends MatrixChannel {
    public record Settings(
            @Setting(value = "The probability that a bit is flipped", min = 0, max = 1)
            double crossover) {}

    public BinarySymmetric(Settings settings, Constellation points) {
        super(binary(points, new double[] {1 - settings.crossover(), settings.crossover()}, new double[] {
            settings.crossover(), 1 - settings.crossover()
        }));
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("bsc", "The binary symmetric channel", BinarySymmetric.class);
        }
    }
}
