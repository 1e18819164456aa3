package io.polarshape.engine.run;

import io.polarshape.engine.Counts;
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
    /** Says why a point is counted although its errors are rare. */
    static final String NO_START =
            "no frame failed under any stronger noise that the rare estimator tried, so it can only"
                    + " count. Perhaps this channel never causes an error";

    private static final String CURE =
            " To go on, repeat the command, and raise stop.frames if the point has used them up";
    private static final String CURE_OF_SHARDS =
            " To go on, run the shards again with a finer precision, and merge again";

    private EstimateWarnings() {}

    /** One warning for each kind of doubt, which names its points. */
    static List<String> of(List<SavedPoint> points, StopRule rule, boolean merged) {
        String cure = merged ? CURE_OF_SHARDS : CURE;
        Map<String, List<String>> placesByDoubt = new LinkedHashMap<>();
        for (SavedPoint point : points) {
            Optional<String> doubt = point.replicas(rule)
                    .flatMap(tally -> doubt(tally, rule, cure))
                    .or(() -> fewErrors(point, rule, cure));
            if (doubt.isPresent()) {
                List<String> places = placesByDoubt.computeIfAbsent(doubt.get(), unused -> new ArrayList<>());
                point.snrDb().ifPresent(snrDb -> places.add(NumberText.decibels(snrDb)));
            }
        }
        List<String> warnings = new ArrayList<>();
        placesByDoubt.forEach((doubt, places) ->
                warnings.add((places.isEmpty() ? "" : "at an SNR of " + String.join(", ", places) + ", ") + doubt));
        return warnings;
    }

    private static Optional<String> fewErrors(SavedPoint point, StopRule rule, String cure) {
        Counts counts = point.tally().counts();
        boolean counted = rule.rare().isPresent() && point.replicas(rule).isEmpty() && counts.frames() > 0;
        if (!counted || rule.hasEnoughErrors(counts)) {
            return Optional.empty();
        }
        return Optional.of(
                point.rare()
                                .filter(rare -> rare.tally().start().foundNoErrors())
                                .isPresent()
                        ? NO_START
                        : "too few errors were counted for the precision." + cure);
    }

    /** Why one point's estimate is less than the rule asked for, if it is. */
    public static Optional<String> doubt(RareTally tally, StopRule rule) {
        return doubt(tally, rule, CURE);
    }

    private static Optional<String> doubt(RareTally tally, StopRule rule, String cure) {
        return switch (tally.estimate().verdict()) {
            case THIN ->
                Optional.of("the estimate rests on too few independent failures, and may be far too low."
                        + " Its interval is widened to what plain counting allows." + cure);
            case CONTRADICTED ->
                Optional.of("plain frames had errors that the estimator's descent missed, which points to an error"
                        + " floor. The rates and the interval are those of the plain frames");
            case SOUND ->
                new RareRule(rule, 1).isPrecise(tally) ? Optional.empty() : Optional.of(shortfall(tally, rule) + cure);
            case TOO_DEEP -> Optional.empty();
        };
    }

    private static String shortfall(RareTally tally, StopRule rule) {
        return tally.estimate().precision() > rule.rare().orElseThrow().precision()
                ? "the estimate has not reached its precision."
                : "the estimate has followed too few failures to rule out a rare kind of error.";
    }
}
