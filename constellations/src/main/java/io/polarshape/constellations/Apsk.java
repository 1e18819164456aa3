package io.polarshape.constellations;

import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;
import io.polarshape.api.SettingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Amplitude and phase-shift keying: rings of evenly spaced points, counted ring by ring and anticlockwise. The 16-APSK
 * of satellite links is {@code {type: apsk, rings: [4, 12], radii: [1, 2.85]}}.
 */
public final class Apsk extends ListedConstellation {
    public record Settings(
            @Setting(
                    value = "The number of points on each ring; they sum to a power of two",
                    min = 1,
                    max = Orders.MOST)
            int[] rings,

            @Setting(value = "The radius of each ring", min = 0)
            double[] radii,

            @Setting(
                    value = "The angle of each ring's first point, in degrees; by default half its spacing",
                    min = -360,
                    max = 360)
            Optional<double[]> phases) {}

    public Apsk(Settings settings) {
        super("radii", points(settings));
    }

    private static List<SignalPoint> points(Settings settings) {
        int[] rings = settings.rings();
        Orders.require("rings", Arrays.stream(rings).sum());
        double[] phases = settings.phases()
                .orElseGet(() ->
                        Arrays.stream(rings).mapToDouble(size -> 180.0 / size).toArray());
        requireOneEach("radii", settings.radii(), rings);
        requireOneEach("phases", phases, rings);
        List<SignalPoint> points = new ArrayList<>();
        for (int ring = 0; ring < rings.length; ring++) {
            points.addAll(Psk.ring(rings[ring], settings.radii()[ring], phases[ring]));
        }
        return points;
    }

    private static void requireOneEach(String key, double[] values, int[] rings) {
        if (values.length != rings.length) {
            throw new SettingException(
                    key,
                    "there are " + rings.length + " rings but " + values.length + " " + key
                            + "; give one for each ring");
        }
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("apsk", "Rings of evenly spaced points, from their sizes and radii", Apsk.class);
        }
    }
}
