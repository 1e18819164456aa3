package io.polarshape.engine.report;

import io.polarshape.engine.plot.Series;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The report's tables of the SNR that each scheme needs, its gain over the others and its gap to the limits. */
final class Comparison {
    private static final int MAX_DECADES = 15;

    /** Of more schemes than this, each is compared with the best and the worst alone. */
    private static final int MAX_COMPARED = 6;

    private static final String UNKNOWN = "–";

    private record Need(Trace trace, Crossing crossing) {}

    private final List<Trace> traces;
    private final boolean hasCapacity;
    private final boolean hasRcu;
    private final List<String> heads = new ArrayList<>();

    /** {@code traces} is not empty. */
    Comparison(List<Trace> traces) {
        this.traces = traces;
        hasCapacity = traces.stream().anyMatch(trace -> trace.capacityDb().isPresent());
        hasRcu = traces.stream().anyMatch(trace -> !trace.rcu().isEmpty());
        heads.addAll(List.of("Scheme", traces.get(0).axisName() + " needed"));
        heads.addAll(hasCapacity ? List.of("Gap to capacity") : List.of());
        heads.addAll(hasRcu ? List.of("Gap to RCU") : List.of());
        heads.addAll(traces.size() > 1 ? List.of("Gain") : List.of());
    }

    Html section() {
        // FER 0.1 is of interest only to a run that gets no lower.
        List<Html> low = tables(2, MAX_DECADES);
        List<Html> tables = low.isEmpty() ? tables(1, 1) : low;
        String explanation = tables.isEmpty()
                ? "No curve passes FER 0.1, 0.01 or a lower decade between two points with errors. Add SNR points."
                : "Interpolated between neighbouring points with errors, never extrapolated; ± follows from their 95\u00a0%"
                        + " intervals."
                        + (hasCapacity ? " Each scheme has its own limits, which follow from its kind of input." : "")
                        + (hasRcu ? " Random codes achieve the RCU bound, so a good short code can beat it." : "");
        boolean ratesDiffer = traces.stream()
                        .mapToDouble(trace -> trace.code().rate())
                        .distinct()
                        .count()
                > 1;
        return Html.of(
                "<section id=\"needs\">\n<h2>%s needed</h2>\n<p class=\"note\">%s%s</p>\n%s\n</section>",
                traces.get(0).axisName(),
                explanation,
                ratesDiffer ? " The schemes differ in rate, which the gains do not allow for." : "",
                Html.join(tables.stream()));
    }

    private List<Html> tables(int firstDecade, int lastDecade) {
        return IntStream.rangeClosed(firstDecade, lastDecade)
                .mapToObj(this::table)
                .filter(table -> !table.equals(Html.NONE))
                .toList();
    }

    private Html table(int decade) {
        double fer = StrictMath.pow(10, -decade);
        List<Need> needs = traces.stream()
                .flatMap(trace -> Crossing.of(trace, fer).map(crossing -> new Need(trace, crossing)).stream())
                .sorted(Comparator.comparingDouble(need -> need.crossing().placeDb()))
                .toList();
        if (needs.isEmpty()) {
            return Html.NONE;
        }
        List<Need> rivals = needs.size() <= MAX_COMPARED ? needs : List.of(needs.get(0), needs.get(needs.size() - 1));
        List<String> missing = traces.stream()
                .filter(trace -> needs.stream().noneMatch(need -> need.trace().number() == trace.number()))
                .map(Trace::label)
                .toList();
        return Html.of(
                "<h3>At FER 10<sup>−%s</sup></h3>\n%s\n%s",
                decade,
                Html.table(heads, needs.stream().map(need -> row(need, rivals, fer))),
                missing.isEmpty()
                        ? Html.NONE
                        : Html.of(
                                "<p class=\"note\">No points with errors on both sides: %s.</p>",
                                missing.size() > MAX_COMPARED
                                        ? missing.size() + " schemes"
                                        : String.join("; ", missing)));
    }

    private Html row(Need need, List<Need> rivals, double fer) {
        Trace trace = need.trace();
        double placeDb = need.crossing().placeDb();
        List<Object> cells = new ArrayList<>();
        Series look = new Series(trace.label(), Series.Look.CURVE, trace.number(), List.of());
        cells.add(Html.of("<span class=\"key\">%s</span>", Html.key(look)));
        cells.add(Html.of(
                "<b>%s</b> <small>±&nbsp;%s</small>",
                Numerals.decibels(placeDb),
                Numerals.decibels(Math.max(0.01, need.crossing().marginDb())).replace(" dB", "")));
        if (hasCapacity) {
            cells.add(gap(placeDb, trace.capacityDb()));
        }
        if (hasRcu) {
            cells.add(gap(
                    placeDb,
                    Crossing.of(trace.rcu(), fer).stream()
                            .mapToDouble(Crossing::placeDb)
                            .findFirst()));
        }
        if (traces.size() > 1) {
            List<Html> gains = rivals.stream()
                    .filter(rival -> rival.trace().number() != trace.number())
                    .map(rival -> Html.of(
                            "<div>%s <small>over %s</small></div>",
                            Numerals.difference(rival.crossing().placeDb() - placeDb),
                            rival.trace().label()))
                    .toList();
            cells.add(Html.join(gains.stream()));
        }
        return Html.of("<tr data-owners=\"%s\">%s</tr>", trace.number(), Html.cells(heads, cells));
    }

    private static String gap(double placeDb, OptionalDouble limitDb) {
        return limitDb.isPresent() ? Numerals.decibels(placeDb - limitDb.getAsDouble()) : UNKNOWN;
    }
}
