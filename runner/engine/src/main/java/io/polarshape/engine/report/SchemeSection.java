package io.polarshape.engine.report;

import io.polarshape.api.Distributions;
import io.polarshape.api.Layout.Use;
import io.polarshape.engine.plot.Chart;
import io.polarshape.engine.plot.Svg;
import io.polarshape.engine.results.PointResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The part of the report about one scheme: its counts and its design. */
final class SchemeSection {
    private static final int CHART_WIDTH = 410;

    /** The design charts of a larger sweep would swell the page; {@code design} draws any of them. */
    private static final int MAX_DRAWN = 48;

    private SchemeSection() {}

    static Html of(Trace trace, boolean open) {
        DesignCharts charts = new DesignCharts(trace.code());
        Stream<Chart> drawn = trace.number() < MAX_DRAWN
                ? Stream.concat(charts.bitChannels().stream(), Stream.of(charts.distribution()))
                : Stream.empty();
        return Html.of(
                """
                <details class="scheme" data-owners="%s"%s>
                <summary>%s</summary>
                %s
                <h3>Design</h3>
                %s
                <div class="pair">%s</div>
                </details>""",
                trace.number(),
                open ? " open" : "",
                trace.label(),
                counts(trace),
                Html.terms(facts(trace.code())),
                Html.join(drawn.map(SchemeSection::figure)));
    }

    private static Html counts(Trace trace) {
        if (trace.points().isEmpty()) {
            return Html.of("<p class=\"note\">No frames have been simulated yet.</p>");
        }
        List<String> heads = new ArrayList<>(List.of("Frames", "Frame errors", "FER", "95 % interval", "BER", "Time"));
        if (!trace.lacksSnr()) {
            heads.add(0, trace.axisName());
        }
        return Html.of(
                "<div class=\"counts\">%s</div>",
                Html.table(
                        heads,
                        trace.points().stream()
                                .map(point -> Html.of("<tr>%s</tr>", Html.cells(heads, cells(trace, point))))));
    }

    private static List<String> cells(Trace trace, PointResult point) {
        List<String> cells = new ArrayList<>();
        trace.placeDb(point).ifPresent(placeDb -> cells.add(Numerals.decibels(placeDb)));
        cells.add(Numerals.count(point.counts().frames()));
        cells.add(Numerals.count(point.counts().frameErrors()));
        cells.add(Numerals.rate(point.fer()));
        cells.add(ErrorCharts.interval(point));
        cells.add(Numerals.rate(point.ber()));
        cells.add(String.format(Locale.ROOT, "%,.1f s", point.seconds()));
        return cells;
    }

    private static Map<String, String> facts(SavedCode code) {
        Map<String, String> facts = new LinkedHashMap<>(code.settings());
        facts.remove("name");
        facts.put("rate", Numerals.plain(code.rate(), 6) + " bit a symbol");
        for (Use use : Use.values()) {
            facts.put(
                    DesignCharts.name(use) + " bits by level",
                    IntStream.range(0, code.levels())
                            .mapToObj(level -> Numerals.count(code.bits(level, use).length))
                            .collect(Collectors.joining(" / ")));
        }
        facts.put(
                "energy of the symbols sent",
                Numerals.plain(code.json().path("energy").asDouble(), 5));
        facts.put(
                "entropy, target / realized",
                Stream.of("target", "realized")
                        .map(field -> Numerals.plain(Distributions.entropy(code.numbers(field)), 4))
                        .collect(Collectors.joining(" / ", "", " bit")));
        return facts;
    }

    private static Html figure(Chart chart) {
        return Html.of(
                "<figure class=\"plot\">%s<figcaption class=\"legend\">%s</figcaption></figure>",
                new Html(Svg.plot(chart, CHART_WIDTH)),
                Html.join(chart.series().stream()
                        .filter(series -> !series.name().isEmpty())
                        .map(series -> Html.of("<span class=\"key\">%s</span>", Html.key(series)))));
    }
}
