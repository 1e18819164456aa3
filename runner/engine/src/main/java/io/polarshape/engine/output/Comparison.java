package io.polarshape.engine.output;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.output.plot.ChartPoint;
import io.polarshape.engine.theory.Bound;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The report's tables of the SNR that each scheme needs, its gain over the others and its gap to each bound. */
final class Comparison {
    private static final int MAX_DECADES = 15;

    /** Of more schemes than this, each is compared with the best and the worst alone. */
    private static final int MAX_COMPARED = 6;

    private record Need(Trace trace, Crossing crossing) {}

    private final List<Trace> traces;
    private final List<Bound> bounds;

    /** {@code traces} is not empty. */
    Comparison(List<Trace> traces) {
        this.traces = traces;
        bounds = Arrays.stream(Bound.values())
                .filter(bound -> traces.stream()
                        .anyMatch(trace -> !trace.wall(bound).isEmpty()
                                || !trace.boundCurve(bound).isEmpty()))
                .toList();
    }

    /** The values of the template's section {@code needs}. */
    Map<String, Object> section() {
        // FER 0.1 is of interest only to a run that gets no lower.
        List<Map<String, Object>> low = tables(2, MAX_DECADES);
        List<Map<String, Object>> tables = low.isEmpty() ? tables(1, 1) : low;
        return Map.of(
                "axis",
                traces.get(0).axisName(),
                "tables",
                tables,
                "hasTables",
                !tables.isEmpty(),
                "bounds",
                Lists.transform(bounds, Bound::shortName),
                "remarks",
                Lists.transform(bounds, Bound::remark),
                "several",
                traces.size() > 1,
                "ratesDiffer",
                traces.stream().map(trace -> trace.code().rate()).distinct().count() > 1);
    }

    private List<Map<String, Object>> tables(int firstDecade, int lastDecade) {
        return IntStream.rangeClosed(firstDecade, lastDecade)
                .mapToObj(this::table)
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Map<String, Object>> table(int decade) {
        double fer = StrictMath.pow(10, -decade);
        List<Need> needs = traces.stream()
                .flatMap(trace -> Crossing.of(trace, fer).map(crossing -> new Need(trace, crossing)).stream())
                .sorted(Comparator.comparingDouble(need -> need.crossing().placeDb()))
                .toList();
        if (needs.isEmpty()) {
            return Optional.empty();
        }
        List<Need> rivals = needs.size() <= MAX_COMPARED ? needs : List.of(needs.get(0), Iterables.getLast(needs));
        List<String> missing = traces.stream()
                .filter(trace -> Crossing.of(trace, fer).isEmpty())
                .map(Trace::label)
                .toList();
        return Optional.of(Map.of(
                "decade",
                decade,
                "rows",
                needs.stream().map(need -> row(need, rivals, fer)).toList(),
                "missing",
                missing.size() > MAX_COMPARED ? missing.size() + " schemes" : String.join("; ", missing)));
    }

    private Map<String, Object> row(Need need, List<Need> rivals, double fer) {
        Trace trace = need.trace();
        double placeDb = need.crossing().placeDb();
        return Map.of(
                "key", ReportPage.key(trace.series(List.of())),
                "needed", NumberText.decibels(placeDb),
                "margin",
                        NumberText.format("%.2f", Math.max(0.01, need.crossing().marginDb())),
                "gaps",
                        Lists.transform(
                                bounds, bound -> Map.of("bound", bound.shortName(), "gap", gap(need, bound, fer))),
                "gains",
                        rivals.stream()
                                .filter(rival -> rival != need)
                                .map(rival -> Map.of(
                                        "gain",
                                        gain(rival.crossing().placeDb() - placeDb),
                                        "rival",
                                        rival.trace().label()))
                                .toList());
    }

    private static String gap(Need need, Bound bound, double fer) {
        return Crossing.of(BoundLine.of(need.trace(), bound), fer)
                .map(Crossing::placeDb)
                .or(() -> need.trace().wall(bound).stream().map(ChartPoint::x).findFirst())
                .map(boundDb -> NumberText.decibels(need.crossing().placeDb() - boundDb))
                .orElse(need.trace().curve().leftOut().isPresent() ? "left out" : "–");
    }

    private static String gain(double db) {
        return (Math.round(db * 100) > 0 ? "+" : "") + NumberText.decibels(db);
    }
}
