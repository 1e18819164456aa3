package io.polarshape.engine.run;

import io.polarshape.api.support.Snr;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.modem.SavedCode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a reader must know before trusting a stored curve. It needs no plugin. */
final class CurveWarnings {
    /** Over so many dB even uncoded fading halves its error rate. */
    private static final double SPAN_DB = 3;

    private static final double LEAST_FALL = 1.5;

    /** Nearer to the Shannon limit, a curve may simply not have begun to fall. */
    private static final double ABOVE_LIMIT_DB = 6;

    private CurveWarnings() {}

    static List<String> of(SavedScheme scheme, SavedCode code, List<PointResult> points) {
        List<String> warnings = new ArrayList<>(code.warnings());
        flatEnd(code, points).ifPresent(warnings::add);
        oldReceiver(scheme).ifPresent(warnings::add);
        return warnings;
    }

    private static Optional<String> flatEnd(SavedCode code, List<PointResult> points) {
        List<PointResult> fromRight = points.stream()
                .filter(point -> snrDb(point) >= Snr.shannonLimitDb(code.rate(), code.isComplex()) + ABOVE_LIMIT_DB)
                .sorted(Comparator.comparingDouble(CurveWarnings::snrDb).reversed())
                .toList();
        if (fromRight.isEmpty()) {
            return Optional.empty();
        }
        PointResult last = fromRight.get(0);
        return fromRight.stream()
                .filter(point -> snrDb(point) <= snrDb(last) - SPAN_DB)
                .filter(point -> hardlyFalls(point, last))
                .findFirst()
                .map(point -> "the curve hardly falls: its FER is " + NumberText.rate(point.fer()) + " at an SNR of "
                        + NumberText.decibels(snrDb(point)) + ", and " + NumberText.rate(last.fer()) + " at "
                        + NumberText.decibels(snrDb(last)));
    }

    /** Even the ends of the two intervals give less than the least fall, taken once for each span between them. */
    private static boolean hardlyFalls(PointResult from, PointResult to) {
        double spans = (snrDb(to) - snrDb(from)) / SPAN_DB;
        return faults(from.interval().high())
                < StrictMath.pow(LEAST_FALL, spans) * faults(to.interval().low());
    }

    /** The mean number of independent faults in a frame that give a FER. Unlike the FER, it is not stuck near 1. */
    private static double faults(double fer) {
        return -StrictMath.log1p(-fer);
    }

    private static double snrDb(PointResult point) {
        return point.snrDb().orElse(Double.NEGATIVE_INFINITY);
    }

    /** Names each point that has frames from the receiver of release 1. */
    static Optional<String> oldReceiver(SavedScheme scheme) {
        String places = scheme.points().stream()
                .filter(point -> point.oldReceiver().inTally() > 0)
                .map(point -> NumberText.count(point.oldReceiver().inTally()) + " of "
                        + NumberText.count(point.tally().counts().frames()) + " frames"
                        + (point.snrDb().isPresent()
                                ? " at an SNR of "
                                        + NumberText.decibels(point.snrDb().getAsDouble())
                                : ""))
                .collect(Collectors.joining("; "));
        return places.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "the receiver of polarshape 1.0, which could have an error floor at high SNR, decoded " + places
                                + ". Those counts are kept, and any further frames get the corrected receiver."
                                + " To have its counts alone, run into a new folder");
    }
}
