package io.polarshape.constellations;

import io.polarshape.api.Constellation;
import io.polarshape.api.SettingException;
import java.util.List;

/** A constellation that holds its points in a list. */
abstract class ListedConstellation implements Constellation {
    /** Within this factor of 1, energies and noise variances neither overflow nor vanish. */
    private static final double SCALE_RANGE = 1e30;

    private static final double SAME_PLACE = 1e-12;

    private final List<SignalPoint> points;

    /** Refuses, as a fault of the setting {@code key}, points that no code can use. */
    ListedConstellation(String key, List<SignalPoint> points) {
        Orders.require(key, points.size());
        double peak = points.stream().mapToDouble(SignalPoint::magnitude).max().orElseThrow();
        for (int first = 0; first < points.size(); first++) {
            for (int second = first + 1; second < points.size(); second++) {
                if (points.get(first).distanceTo(points.get(second)) <= SAME_PLACE * peak) {
                    throw new SettingException(
                            key,
                            "points " + first + " and " + second
                                    + " (counting from 0) are the same; no receiver could tell them apart, so move one");
                }
            }
        }
        if (!(peak >= 1 / SCALE_RANGE && peak <= SCALE_RANGE)) {
            throw new SettingException(
                    key,
                    "the largest point has the magnitude " + peak + "; scale the points to between 1e-30 and 1e30");
        }
        this.points = List.copyOf(points);
    }

    @Override
    public final int order() {
        return points.size();
    }

    @Override
    public final double real(int point) {
        return points.get(point).real();
    }

    @Override
    public final double imaginary(int point) {
        return points.get(point).imaginary();
    }
}
