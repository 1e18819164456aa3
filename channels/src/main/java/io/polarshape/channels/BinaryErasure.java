package io.polarshape.channels;

import io.polarshape.api.Constellation;
import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;

/** The binary erasure channel, of capacity 1 − erasure. Outputs 0 and 1 are the bit, and 2 is an erasure. */
public final class BinaryErasure extends MatrixChannel {
    public record Settings(
            @Setting(value = "The probability that a bit is erased", min = 0, max = 1)
            double erasure) {}

    public BinaryErasure(Settings settings, Constellation points) {
        super(binary(points, new double[] {1 - settings.erasure(), 0, settings.erasure()}, new double[] {
            0, 1 - settings.erasure(), settings.erasure()
        }));
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("bec", "The binary erasure channel", BinaryErasure.class);
        }
    }
}
