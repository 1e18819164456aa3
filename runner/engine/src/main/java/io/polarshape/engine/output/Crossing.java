package io.polarshape.engine.output;

import io.polarshape.engine.output.plot.ChartPoint;
import java.util.List;
import java.util.Optional;

/**
 * Where a falling curve passes an error rate. Log FER is taken as linear in dB between two neighbouring points, and
 * nothing is extrapolated.
 *
 * @param marginDb half the width of the points' intervals there, turned into dB by the curve's slope, and the
 *     most that a usual bend between them would move the place
 */
record Crossing(double placeDb, double marginDb) {
    /** The last crossing of a curve that runs from left to right and whose values are positive. */
    static Optional<Crossing> of(List<ChartPoint> curve, double fer) {
        for (int i = curve.size() - 2; i >= 0; i--) {
            ChartPoint above = curve.get(i);
            ChartPoint below = curve.get(i + 1);
            if (above.y() >= fer && below.y() <= fer && above.y() > below.y()) {
                double fall = StrictMath.log(above.y() / below.y());
                double share = StrictMath.log(above.y() / fer) / fall;
                double stepDb = below.x() - above.x();
                double spread = (1 - share) * StrictMath.log(above.high() / above.low())
                        + share * StrictMath.log(below.high() / below.low());
                // On a fading channel log FER is straight in dB. On a Gaussian one it is straight in the SNR itself.
                double bendDb =
                        10 * StrictMath.log10(1 - share + share * StrictMath.pow(10, stepDb / 10)) - share * stepDb;
                return Optional.of(new Crossing(above.x() + share * stepDb, spread / 2 * stepDb / fall + bendDb));
            }
        }
        return Optional.empty();
    }

    /** Where a scheme's simulated points, of those that saw errors and are not thin estimates, pass an error rate. */
    static Optional<Crossing> of(Trace trace, double fer) {
        return of(
                trace.points().stream()
                        .filter(point -> point.fer() > 0
                                && !point.isThin()
                                && trace.placeDb(point).isPresent())
                        .map(point -> ChartPoint.of(trace.placeDb(point).getAsDouble(), point.fer())
                                .within(point.interval().low(), point.interval().high()))
                        .toList(),
                fer);
    }
}
