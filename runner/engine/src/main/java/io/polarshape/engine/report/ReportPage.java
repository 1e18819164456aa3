package io.polarshape.engine.report;

import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import io.polarshape.engine.plot.Chart;
import io.polarshape.engine.plot.Series;
import io.polarshape.engine.plot.Svg;
import io.polarshape.engine.results.RunResults;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** {@code report.html}: one file that loads nothing, and that can still be read with scripts switched off. */
final class ReportPage {
    private static final int WIDE = 860;
    private static final int NARROW = 360;
    private static final int MAX_OPEN_SCHEMES = 4;

    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-%s'">
            <link rel="icon" href="data:,">
            <title>%s</title>
            <style>%s</style>
            </head>
            <body>
            <main>
            <header><h1>%s</h1><p class="note">%s</p></header>
            %s
            %s
            <section id="schemes">
            <h2>Counts and designs</h2>
            %s
            </section>
            %s
            </main>
            <div id="tip" role="status" hidden></div>
            <script>%s</script>
            </body>
            </html>
            """;

    private ReportPage() {}

    static String of(RunResults results, List<Trace> traces) throws IOException {
        String script = resource("report.js");
        byte[] scriptHash =
                Hashing.sha256().hashString(script, StandardCharsets.UTF_8).asBytes();
        boolean hasSnr = traces.stream()
                .anyMatch(trace -> !trace.lacksSnr() && !trace.points().isEmpty());
        return Html.of(
                        PAGE,
                        Base64.getEncoder().encodeToString(scriptHash),
                        results.name(),
                        new Html(resource("report.css")),
                        results.name(),
                        summary(traces),
                        curves(traces, hasSnr),
                        hasSnr ? new Comparison(traces).section() : Html.NONE,
                        Html.join(traces.stream()
                                .map(trace -> SchemeSection.of(trace, traces.size() <= MAX_OPEN_SCHEMES))),
                        repetition(results),
                        new Html(script))
                .markup();
    }

    /** Browsers hash a script with plain line feeds, whatever the checkout made of them. */
    private static String resource(String name) throws IOException {
        return Resources.toString(Objects.requireNonNull(ReportPage.class.getResource(name)), StandardCharsets.UTF_8)
                .replace("\r\n", "\n");
    }

    private static String summary(List<Trace> traces) {
        long frames = traces.stream()
                .flatMap(trace -> trace.points().stream())
                .mapToLong(point -> point.counts().frames())
                .sum();
        return traces.size() + (traces.size() == 1 ? " scheme, " : " schemes, ") + Numerals.count(frames)
                + " frames simulated with polarshape";
    }

    private static Html curves(List<Trace> traces, boolean hasSnr) {
        Chart fer = ErrorCharts.fer("Frame error rates", traces);
        Chart ber = ErrorCharts.ber("Bit error rates", traces);
        List<Series> named =
                fer.series().stream().filter(series -> !series.name().isEmpty()).toList();
        return Html.of(
                """
                <section id="curves">
                <div class="bar">
                <h2>Error rates</h2>
                <div class="tabs" role="radiogroup" aria-label="Error rate">
                <label><input type="radio" name="rate" value="fer" checked>Frames</label>
                <label><input type="radio" name="rate" value="ber">Bits</label>
                </div>
                </div>
                <div class="legend switches" role="group" aria-label="Schemes shown">%s</div>
                %s
                %s
                <p class="note">%s</p>
                </section>""",
                Html.join(named.stream()
                        .filter(series -> series.look() == Series.Look.CURVE)
                        .map(series -> Html.of(
                                "<label class=\"key\"><input type=\"checkbox\" value=\"%s\" checked>%s</label>",
                                owners(series), Html.key(series)))),
                figure("fer", fer),
                figure("ber", ber),
                hasSnr
                        ? "The SNR is the mean energy of the symbols really sent over the noise variance σ², which for"
                                + " complex points is that of both dimensions together. R counts data bits a symbol,"
                                + " without the CRC."
                        : "");
    }

    /** The plot is laid out twice, so that its text keeps its size on a phone. */
    private static Html figure(String id, Chart chart) {
        return Html.of(
                """
                <figure class="plot" id="%s">
                <div class="wide">%s</div>
                <div class="narrow">%s</div>
                <figcaption><div class="legend">%s</div><p class="note">%s</p></figcaption>
                </figure>""",
                id,
                new Html(Svg.plot(chart, WIDE)),
                new Html(Svg.plot(chart, NARROW)),
                Html.join(chart.series().stream()
                        .filter(series -> series.look() != Series.Look.CURVE
                                && !series.name().isEmpty())
                        .map(series -> Html.of(
                                "<span class=\"key\" data-owners=\"%s\">%s</span>", owners(series), Html.key(series)))),
                chart.note());
    }

    private static String owners(Series series) {
        return series.owners().stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static Html repetition(RunResults results) {
        return Html.of(
                """
                <section id="repeat">
                <h2>Repeat this run</h2>
                <p>Save the experiment below as <a download="experiment.yaml" href="data:application/yaml;base64,%s">\
                experiment.yaml</a>. With the versions listed, it sends the same frames on any machine.</p>
                <pre>polarshape run experiment.yaml --out results</pre>
                <pre id="experiment">%s</pre>
                <h3>Versions</h3>
                %s
                </section>""",
                Base64.getEncoder().encodeToString(results.experimentYaml().getBytes(StandardCharsets.UTF_8)),
                results.experimentYaml(),
                Html.terms(results.versions()));
    }
}
