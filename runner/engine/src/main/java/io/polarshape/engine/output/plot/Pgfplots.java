package io.polarshape.engine.output.plot;

import io.polarshape.engine.NumberText;
import io.polarshape.engine.output.plot.Axis.Scale;
import io.polarshape.engine.output.plot.Series.Look;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a chart as a {@code tikzpicture} that a paper can {@code \input}. Title and note become comments. */
public final class Pgfplots {
    private final StringBuilder out = new StringBuilder();
    private final Chart chart;
    private final Ruler horizontal;
    private final Ruler vertical;

    private Pgfplots(Chart chart) {
        this.chart = chart;
        this.horizontal = Ruler.horizontal(chart, 8);
        this.vertical = Ruler.vertical(chart, 8);
    }

    public static String of(Chart chart) {
        return new Pgfplots(chart).write();
    }

    private String write() {
        line("%% %s", Tex.of(chart.title()));
        line("%% %s", Tex.of(chart.note()));
        line("%% Needs \\usepackage{pgfplots} and \\pgfplotsset{compat=1.16} or later.");
        line("\\begin{tikzpicture}");
        chart.series().stream()
                .map(series -> Palette.colour(series.style()))
                .distinct()
                .forEach(colour -> line("\\definecolor{c%1$06X}{HTML}{%1$06X}", colour));
        line("\\begin{axis}[");
        line("  width=\\linewidth, height=0.8\\linewidth, unbounded coords=jump,");
        axis("x", horizontal);
        axis("y", vertical);
        line("  grid=both, major grid style={black!18}, minor grid style={black!6},");
        int longest = chart.series().stream()
                .mapToInt(series -> series.name().length())
                .max()
                .orElse(0);
        line("  max space between ticks=45, legend columns=%d, legend cell align=left,", longest <= 24 ? 2 : 1);
        line(
                "  legend style={at={(0.45,0)}, yshift=-3em, anchor=north, draw=none, font=\\footnotesize%s},",
                longest <= 48 ? "" : ", nodes={text width=0.75\\linewidth, align=left}");
        line("]");
        chart.series().forEach(this::series);
        line("\\end{axis}");
        line("\\end{tikzpicture}");
        return out.toString();
    }

    private void axis(String name, Ruler ruler) {
        Axis axis = ruler.axis();
        line("  %slabel={%s},", name, Tex.of(Label.withScripts(axis.label())));
        line("  %1$smin=%2$s, %1$smax=%3$s,", name, number(ruler.min()), number(ruler.max()));
        if (axis.scale() != Scale.LINEAR) {
            line("  %smode=log,", name);
        }
        if (axis.scale() == Scale.LOG2 || !axis.ticks().isEmpty()) {
            List<Ruler.Mark> marks = ruler.marks();
            String places = marks.stream().map(mark -> number(mark.value())).collect(Collectors.joining(","));
            String labels =
                    marks.stream().map(mark -> "{" + Tex.of(mark.label()) + "}").collect(Collectors.joining(","));
            line("  %1$stick={%2$s}, %1$sticklabels={%3$s},", name, places, labels + ",");
        }
    }

    private void series(Series series) {
        String style = style(series);
        if (!series.name().isEmpty()) {
            line("\\addlegendimage{%s}", style);
            line("\\addlegendentry{%s}", Tex.of(series.name()));
        }
        if (series.look().isVertical()) {
            series.points().stream()
                    .filter(point -> chart.x().shows(point.x()))
                    .forEach(point -> plot(
                            style,
                            List.of(
                                    ChartPoint.of(point.x(), vertical.min()),
                                    ChartPoint.of(point.x(), vertical.max()))));
            return;
        }
        if (series.points().stream().anyMatch(point -> !point.upperLimit() && shows(point))) {
            boolean intervals = series.points().stream().anyMatch(point -> point.low() < point.high());
            plot(
                    style + (intervals ? ", error bars/.cd, y dir=both, y explicit" : ""),
                    nearAxes(series).stream()
                            .map(point -> point.upperLimit() ? ChartPoint.GAP : point)
                            .toList());
        }
        List<ChartPoint> estimates = series.points().stream()
                .filter(point -> point.estimate() && !point.upperLimit() && shows(point))
                .map(point -> ChartPoint.of(point.x(), point.y()))
                .toList();
        if (!estimates.isEmpty()) {
            plot(style + ", only marks, mark options={solid, fill=white}", estimates);
        }
        List<ChartPoint> limits =
                series.points().stream().filter(ChartPoint::upperLimit).toList();
        if (!limits.isEmpty()) {
            plot(style + ", only marks", limits);
            limits.forEach(point -> line(
                    "\\draw[c%06X, ->] (axis cs:%s,%s) -- ++(0pt,-9pt);",
                    Palette.colour(series.style()), number(point.x()), number(point.y())));
        }
    }

    /** A bound goes on far beyond the axes. Only its pieces that may cross the plot are written. */
    private List<ChartPoint> nearAxes(Series series) {
        List<ChartPoint> points = series.points();
        if (!series.look().isBound()) {
            return points;
        }
        int from = 0;
        int to = points.size();
        while (to - from > 2 && points.get(from + 1).x() < horizontal.min()) {
            from++;
        }
        while (to - from > 2 && isPast(points.get(to - 2)) && isPast(points.get(to - 1))) {
            to--;
        }
        return points.subList(from, to);
    }

    private boolean isPast(ChartPoint point) {
        return point.x() > horizontal.max() || point.y() < vertical.min();
    }

    private void plot(String style, List<ChartPoint> points) {
        line("\\addplot[forget plot, %s] coordinates {", style);
        for (ChartPoint point : points) {
            if (!shows(point)) {
                line("  (nan,nan)");
            } else if (point.low() < point.high()) {
                line(
                        "  (%s,%s) += (0,%s) -= (0,%s)",
                        number(point.x()),
                        number(point.y()),
                        number(point.high() - point.y()),
                        number(point.y() - point.low()));
            } else {
                line("  (%s,%s)", number(point.x()), number(point.y()));
            }
        }
        line("};");
    }

    /** TeX's numbers overflow on what lies very far outside the axes. */
    private boolean shows(ChartPoint point) {
        return chart.x().shows(point.x())
                && chart.y().shows(point.y())
                && Math.abs(horizontal.share(point.x())) < 20
                && Math.abs(vertical.share(point.y())) < 20;
    }

    private static String style(Series series) {
        Look look = series.look();
        String colour = NumberText.format("c%06X", Palette.colour(series.style()));
        String line = switch (look) {
            case CURVE, LINE -> "thick";
            case DASHED_CURVE, DASHED_LINE -> "thick, densely dashed";
            case BOUND -> "dashed";
            case DASH_DOTTED_BOUND -> "dashdotted";
            case SOLID_BOUND -> "thin";
            case LIMIT -> "thick, dotted";
            case DIVIDER -> "very thin";
            case DOTS, RINGS -> "only marks";
            case BARS -> "ycomb, very thick";
        };
        if (!look.hasMarkers()) {
            return colour + ", " + line + (look.isBound() && series.points().size() == 1 ? ", mark=-" : "");
        }
        return colour + ", " + line + ", mark=" + Palette.marker(series.style()).pgfName() + ", mark size="
                + (look.isSmall() ? "0.8pt" : "1.7pt") + ", mark options={solid, fill="
                + (look.isOpen() ? "white" : colour) + "}";
    }

    private static String number(double value) {
        return NumberText.rounded(value, 6);
    }

    private void line(String format, Object... values) {
        out.append(NumberText.format(format, values)).append('\n');
    }
}
