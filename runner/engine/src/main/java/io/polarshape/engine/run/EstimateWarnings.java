package io.polarshape.engine.run;

import io.polarshape.engine.NumberText;
import io.polarshape.engine.config.StopRule;
import io.polarshape.engine.run.simulation.RareRule;
import io.polarshape.engine.run.simulation.RareTally;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a reader must know before trusting the estimated points of a curve. */
public final class EstimateWarnings {
    private static final String CURE = " Repeat the command, with a higher stop.frames if that ended the point;"
            + " for shards, extend each with a finer precision and merge again";

    private EstimateWarnings() {}

    /** One warning for each kind of doubt, which names its points. */
    static List<String> of(List<SavedPoint> points, StopRule rule) {
        Map<String, List<String>> placesByDoubt = new LinkedHashMap<>();
        for (SavedPoint point : points) {
            point.replicas(rule)
                    .flatMap(tally -> doubt(tally, rule))
                    .ifPresent(doubt -> point.snrDb()
                            .ifPresentOrElse(
                                    snrDb -> places(placesByDoubt, doubt).add(NumberText.decibels(snrDb)),
                                    () -> places(placesByDoubt, doubt)));
        }
        List<String> warnings = new ArrayList<>();
        placesByDoubt.forEach((doubt, places) ->
                warnings.add((places.isEmpty() ? "" : "at an SNR of " + String.join(", ", places) + ", ") + doubt));
        return warnings;
    }

    private static List<String> places(Map<String, List<String>> placesByDoubt, String doubt) {
        return placesByDoubt.computeIfAbsent(doubt, unused -> new ArrayList<>());
    }

    /** Why one point's estimate is less than the rule asked for, if it is. */
    public static Optional<String> doubt(RareTally tally, StopRule rule) {
        return switch (tally.estimate().verdict()) {
            case THIN ->
                Optional.of("the estimate rests on too few independent failures, and may be far too low."
                        + " Its interval is widened to what plain counting allows." + CURE);
            case CONTRADICTED ->
                Optional.of("plain frames had errors that the estimator's descent missed, which points to an error"
                        + " floor. The rates and the interval are those of the plain frames");
            case SOUND ->
                new RareRule(rule, 1).isPrecise(tally)
                        ? Optional.empty()
                        : Optional.of("the estimate has not reached its precision, or has followed too few failures"
                                + " to rule out a rare kind of error." + CURE);
            case TOO_DEEP -> Optional.empty();
        };
    }
}
