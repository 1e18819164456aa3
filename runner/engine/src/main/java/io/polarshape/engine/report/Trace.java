package io.polarshape.engine.report;

import io.polarshape.engine.bounds.BoundPoint;
import io.polarshape.engine.information.Snr;
import io.polarshape.engine.plot.Point;
import io.polarshape.engine.results.Curve;
import io.polarshape.engine.results.PointResult;
import io.polarshape.engine.results.RunResults;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A scheme's results and limits on the axis that the user chose, SNR or Eb/N0.
 *
 * @param number the scheme's place in the run
 */
record Trace(int number, Curve curve, SavedCode code, boolean perBit) {
    static List<Trace> of(RunResults results) {
        return IntStream.range(0, results.curves().size())
                .mapToObj(number -> {
                    Curve curve = results.curves().get(number);
                    return new Trace(number, curve, SavedCode.parse(curve.codeJson()), results.perBit());
                })
                .toList();
    }

    String label() {
        return curve.label();
    }

    String axisName() {
        return perBit ? "Eb/N0" : "SNR";
    }

    /** A point's place on the axis, or nothing where the channel has no SNR. */
    OptionalDouble placeDb(PointResult point) {
        return perBit ? point.ebn0Db() : point.snrDb();
    }

    /** The points that have frames, from left to right. */
    List<PointResult> points() {
        return curve.points().stream()
                .filter(point -> point.counts().frames() > 0)
                .sorted(Comparator.comparingDouble(point -> placeDb(point).orElse(0)))
                .toList();
    }

    /** Whether there are results, from a channel that has no SNR. */
    boolean lacksSnr() {
        return curve.points().stream().anyMatch(point -> point.snrDb().isEmpty());
    }

    OptionalDouble capacityDb() {
        return bounds("capacity").stream()
                .filter(bound -> bound.snrDb().isPresent())
                .mapToDouble(this::placeDb)
                .filter(Double::isFinite)
                .findFirst();
    }

    /** The RCU bound from left to right; x is 0 where the channel has no SNR. */
    List<Point> rcu() {
        return bounds("rcu").stream()
                .filter(bound -> bound.fer().orElse(0) > 0)
                .map(bound -> Point.of(placeDb(bound), bound.fer().getAsDouble()))
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
    }

    private List<BoundPoint> bounds(String name) {
        return curve.bounds().stream()
                .filter(bound -> bound.bound().equals(name))
                .toList();
    }

    private double placeDb(BoundPoint bound) {
        double offsetDb = perBit ? Snr.offsetDb(code.rate(), code.isComplex()) : 0;
        return bound.snrDb().orElse(offsetDb) - offsetDb;
    }
}
