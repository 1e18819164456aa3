package io.polarshape.engine.output;

import com.google.common.collect.Lists;
import io.polarshape.api.DesignPlot;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.modem.SavedCode;
import io.polarshape.engine.output.plot.Axis;
import io.polarshape.engine.output.plot.Chart;
import io.polarshape.engine.output.plot.ChartFiles;
import io.polarshape.engine.output.plot.ChartPoint;
import io.polarshape.engine.output.plot.Series;
import io.polarshape.engine.output.plot.Series.Look;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A saved code's charts: its modem's own plots, and its distribution. */
public final class DesignCharts {
    private static final int MAX_BARS = 64;

    private DesignCharts() {}

    /** Draws a saved code's charts into files whose names start with {@code stem}, and returns those. */
    public static List<Path> write(SavedCode code, Path stem, boolean png, Consumer<String> notices)
            throws IOException {
        Map<Path, Chart> charts = new LinkedHashMap<>();
        of(code).forEach((name, chart) -> charts.put(stem.resolveSibling(stem.getFileName() + "-" + name), chart));
        return png ? ChartFiles.write(charts, notices) : ChartFiles.writeSvg(charts);
    }

    /** By the names that end their files. */
    static Map<String, Chart> of(SavedCode code) {
        Map<String, Chart> charts = new LinkedHashMap<>();
        code.summary().plots().forEach(plot -> charts.put(plot.name(), chart(code.label(), plot)));
        charts.put("distribution", distribution(code));
        return charts;
    }

    private static Chart chart(String label, DesignPlot plot) {
        List<String> groups =
                plot.traces().stream().map(DesignPlot.Trace::group).distinct().toList();
        Map<String, Series> quantities = new LinkedHashMap<>();
        List<Series> series = new ArrayList<>();
        for (DesignPlot.Trace trace : plot.traces()) {
            boolean first = trace.quantity().equals(plot.traces().get(0).quantity());
            Look look = trace.joined() ? (first ? Look.LINE : Look.DASHED_LINE) : (first ? Look.DOTS : Look.RINGS);
            List<ChartPoint> points = IntStream.range(0, trace.x().length)
                    .mapToObj(i -> ChartPoint.of(trace.x()[i], trace.y()[i])
                            .withTip(trace.tips().isEmpty() ? "" : trace.tips().get(i)))
                    .toList();
            // Open markers go first, so that they hide no filled ones.
            series.add(first ? series.size() : 0, new Series("", look, groups.indexOf(trace.group()), points));
            quantities.putIfAbsent(trace.quantity(), new Series(trace.quantity(), look, Series.NEUTRAL, List.of()));
        }
        groups.forEach(group -> series.add(new Series(group, Look.BARS, groups.indexOf(group), List.of())));
        series.addAll(quantities.values());
        Axis x = Axis.linear(plot.xLabel());
        List<DesignPlot.Section> sections = plot.sections();
        if (!sections.isEmpty()) {
            List<ChartPoint> borders = sections.stream()
                    .skip(1)
                    .map(section -> ChartPoint.of(section.from(), 0))
                    .toList();
            series.add(new Series("", Look.DIVIDER, Series.NEUTRAL, borders));
            double left = sections.get(0).from();
            double right = sections.get(sections.size() - 1).to();
            x = x.including(left - (right - left) / 80, right + (right - left) / 80)
                    .withTicks(Lists.transform(
                            sections, section -> new Axis.Tick((section.from() + section.to()) / 2, section.label())));
        }
        return new Chart(label + ": " + plot.title(), x, Axis.linear(plot.yLabel()), series);
    }

    /** The target beside what is really sent. Real points stand in their order, complex ones by rising energy. */
    private static Chart distribution(SavedCode code) {
        double[] target = code.design().target();
        double[] realized = code.design().realized();
        List<double[]> points = code.points();
        boolean complex = code.isComplex() && !code.hasAxis();
        double[] places = points.stream()
                .mapToDouble(point -> complex ? energy(point) : point[0])
                .toArray();
        List<ChartPoint> aimed = new ArrayList<>();
        List<ChartPoint> sent = new ArrayList<>();
        List<Axis.Tick> ticks = new ArrayList<>();
        IntStream.range(0, target.length)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> places[point]))
                .forEach(point -> {
                    String real = numeral(points.get(point)[0]);
                    String tip = "Point "
                            + (complex ? "(" + real + ", " + numeral(points.get(point)[1]) + ")" : real)
                            + "\ntarget " + NumberText.rounded(target[point], 4) + "\nrealized "
                            + NumberText.rounded(realized[point], 4);
                    aimed.add(ChartPoint.of(ticks.size(), target[point]).withTip(tip));
                    sent.add(ChartPoint.of(ticks.size(), realized[point]).withTip(tip));
                    ticks.add(new Axis.Tick(ticks.size(), numeral(places[point])));
                });
        boolean bars = target.length <= MAX_BARS;
        Axis x = Axis.linear(complex ? "Points by rising energy |x|^{2}" : code.hasAxis() ? "I or Q" : "Point x")
                .withTicks(ticks)
                .including(-0.6, target.length - 0.4);
        return new Chart(
                code.label() + ": distribution of the symbols",
                x,
                Axis.linear("Probability").including(0.0),
                List.of(
                        new Series("target", bars ? Look.BARS : Look.LINE, 4, aimed),
                        new Series("realized", bars ? Look.BARS : Look.DOTS, 0, sent)));
    }

    static double energy(double[] point) {
        return point[0] * point[0] + point[1] * point[1];
    }

    private static String numeral(double value) {
        return NumberText.rounded(Math.abs(value) < 1e-12 ? 0 : value, 3).replace('-', '−');
    }
}
