package io.polarshape.constellations;

import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;
import io.polarshape.api.SettingException;
import java.util.ArrayList;
import java.util.List;

/**
 * Quadrature amplitude modulation on the odd integers. Orders 4, 16, 64 and 256 are squares, 8 is a rectangle of 4 by 2,
 * and 32 and 128 are crosses: squares without their corners. Points count column by column from the left, each from
 * below, so point 0 of 16-QAM is −3 − 3j and point 1 is −3 − j. The squares 1024 and 4096 are given by one axis,
 * which is 32-ASK or 64-ASK.
 */
public final class Qam extends ListedConstellation {
    private static final int MOST = 4096;

    private final boolean axis;

    public record Settings(
            @Setting(
                    value = "The number of points: a square (4, 16, 64, 256, 1024, 4096), a cross (32, 128) or 8",
                    min = 4,
                    max = MOST)
            int order) {}

    public Qam(Settings settings) {
        super("order", settings.order() > Orders.MOST ? axis(settings.order()) : points(settings.order()));
        axis = settings.order() > Orders.MOST;
    }

    @Override
    public boolean isAxis() {
        return axis;
    }

    private static List<SignalPoint> axis(int order) {
        int side = Integer.highestOneBit((int) Math.sqrt(Math.min(order, MOST)));
        int below = side * side;
        if (below != order) {
            throw new SettingException(
                    "order",
                    "above " + Orders.MOST + " points QAM is sent by its two axes, so it must be a square of 1024 or "
                            + MOST + " points, not " + order + "; the nearest "
                            + (below == MOST ? "is " + MOST : "are " + below + " and " + 4 * below));
        }
        return grid(side, 1, side);
    }

    private static List<SignalPoint> points(int order) {
        Orders.require("order", order);
        int side = 1 << (Integer.numberOfTrailingZeros(order) / 2);
        boolean cross = side * side < order && side >= 4;
        return cross ? grid(3 * side / 2, 3 * side / 2, side) : grid(order / side, side, order);
    }

    /** A grid without the points that lie beyond {@code corner} in both dimensions. */
    private static List<SignalPoint> grid(int columns, int rows, int corner) {
        List<SignalPoint> points = new ArrayList<>();
        for (int real = 1 - columns; real < columns; real += 2) {
            for (int imaginary = 1 - rows; imaginary < rows; imaginary += 2) {
                if (Math.abs(real) < corner || Math.abs(imaginary) < corner) {
                    points.add(new SignalPoint(real, imaginary));
                }
            }
        }
        return points;
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("qam", "Square or cross QAM on the odd integers", Qam.class);
        }
    }
}
