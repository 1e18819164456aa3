package io.polarshape.constellations;

import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;
import java.util.List;
import java.util.stream.IntStream;

/** Phase-shift keying: points on the unit circle, counted anticlockwise. With order 2 and phase 0 they are real. */
public final class Psk extends ListedConstellation {
    public record Settings(
            @Setting(value = "The number of points, a power of two", min = 2, max = Orders.MOST)
            int order,

            @Setting(value = "The angle of point 0, in degrees", fallback = "0", min = -360, max = 360)
            double phase) {}

    public Psk(Settings settings) {
        super("order", ring(settings.order(), 1, settings.phase()));
    }

    static List<SignalPoint> ring(int size, double radius, double phaseDegrees) {
        return IntStream.range(0, size)
                .mapToObj(point -> SignalPoint.polar(radius, phaseDegrees + 360.0 * point / size))
                .toList();
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("psk", "Evenly spaced points on the unit circle", Psk.class);
        }
    }
}
