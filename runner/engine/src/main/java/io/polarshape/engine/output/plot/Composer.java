package io.polarshape.engine.output.plot;

import io.polarshape.engine.output.plot.Series.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lays a chart out from top to bottom: title, plot, legend, note. The legend stands below the plot, where it hides
 * nothing, and the figure grows to hold it.
 */
final class Composer {
    /** The width of a figure in a file, in pixels. */
    static final int WIDTH = 640;

    /** No more styles can be told apart. */
    private static final int MAX_LEGEND_ENTRIES = 56;

    private static final double TITLE_SIZE = 15;
    private static final double AXIS_SIZE = 14;
    private static final double TEXT_SIZE = 13;
    private static final double NOTE_SIZE = 11;
    private static final double LEADING = 1.3;
    private static final double MARGIN = 12;
    private static final double KEY_ROOM = SeriesShapes.KEY_WIDTH + 7;
    private static final double COLUMN_GAP = 18;

    private final Chart chart;
    private final int width;
    private final List<Shape> shapes = new ArrayList<>();
    private double used = MARGIN;

    private Composer(Chart chart, int width) {
        this.chart = chart;
        this.width = width;
    }

    /** A figure that explains itself. */
    static Shape.Scene whole(Chart chart, int width) {
        Composer composer = new Composer(chart, width);
        composer.paragraph(chart.title(), TITLE_SIZE, Palette.INK);
        composer.used += chart.title().isEmpty() ? 0 : 10;
        composer.plot();
        composer.legend();
        composer.paragraph(chart.note(), NOTE_SIZE, Palette.GREY);
        return composer.scene();
    }

    /** The plot alone, for a page that sets the words around it. */
    static Shape.Scene bare(Chart chart, int width) {
        Composer composer = new Composer(chart, width);
        composer.plot();
        composer.used -= MARGIN;
        return composer.scene();
    }

    private Shape.Scene scene() {
        return new Shape.Scene(chart.title(), width, (int) Math.ceil(used + MARGIN), shapes);
    }

    private void paragraph(String text, double size, int colour) {
        for (String line : Label.wrap(text, size, width - 2 * MARGIN)) {
            used += size * LEADING;
            shapes.add(new Shape.Text(Label.plain(line), width / 2.0, used - 0.3 * size, size, colour, 0.5, true));
        }
    }

    private void plot() {
        double height = Math.max(260, Math.min(420, 0.6 * width));
        Ruler horizontal = Ruler.horizontal(chart, width / 55);
        Ruler vertical = Ruler.vertical(chart, (int) height / 36);
        double labels = vertical.marks().stream()
                .mapToDouble(mark -> mark.label().width(TEXT_SIZE))
                .max()
                .orElse(0);
        PlotArea frame =
                new PlotArea(horizontal, vertical, AXIS_SIZE + 22 + labels, used, width - MARGIN, used + height);
        grid(frame);
        series(frame);
        tickLabels(frame);
        used = frame.bottom() + 42;
        Label below = Label.withScripts(chart.x().label());
        double size = Math.min(AXIS_SIZE, (frame.right() - frame.left()) / below.width(1));
        shapes.add(new Shape.Text(below, (frame.left() + frame.right()) / 2, used, size, Palette.INK, 0.5, true));
        Label beside = Label.withScripts(chart.y().label());
        shapes.add(new Shape.Text(beside, AXIS_SIZE + 4, frame.top() + height / 2, AXIS_SIZE, Palette.INK, 0.5, false));
        used += 10;
    }

    private void grid(PlotArea frame) {
        List<double[]> faint = new ArrayList<>();
        List<double[]> plain = new ArrayList<>();
        frame.vertical().minor().forEach(value -> faint.add(across(frame, value)));
        frame.vertical().marks().forEach(mark -> plain.add(across(frame, mark.value())));
        frame.horizontal().minor().forEach(value -> faint.add(down(frame, value)));
        if (chart.x().ticks().isEmpty()) {
            frame.horizontal().marks().forEach(mark -> plain.add(down(frame, mark.value())));
        }
        shapes.add(new Shape.Lines(faint, Palette.FAINT_GRID, 0.7));
        shapes.add(new Shape.Lines(plain, Palette.GRID, 0.7));
        Ruler x = frame.horizontal();
        Ruler y = frame.vertical();
        shapes.add(new Shape.Lines(
                List.of(across(frame, y.min()), across(frame, y.max()), down(frame, x.min()), down(frame, x.max())),
                Palette.INK,
                0.9));
    }

    private static double[] across(PlotArea frame, double value) {
        return new double[] {frame.left(), frame.y(value), frame.right(), frame.y(value)};
    }

    private static double[] down(PlotArea frame, double value) {
        return new double[] {frame.x(value), frame.top(), frame.x(value), frame.bottom()};
    }

    /** Limits go first, so that they lie behind the data. The bars of one x share 0.8 of a unit. */
    private void series(PlotArea frame) {
        long bars =
                chart.series().stream().filter(one -> one.look() == Look.BARS).count();
        double barWidth = bars == 0 ? 0 : 0.8 * (frame.x(2) - frame.x(1)) / bars;
        double barFrom = -barWidth * bars / 2;
        int firstSeries = shapes.size();
        for (Series one : chart.series()) {
            SeriesShapes drawn = new SeriesShapes(one);
            if (one.look() == Look.BARS) {
                shapes.add(drawn.in(frame, barFrom, barFrom + barWidth));
                barFrom += barWidth;
            } else {
                boolean behind = one.look().isBound() || one.look().isVertical();
                shapes.add(behind ? firstSeries : shapes.size(), drawn.in(frame, 0, 0));
            }
        }
    }

    /** Labels that would touch are thinned out; names that are long even so are cut, as the legend has them. */
    private void tickLabels(PlotArea frame) {
        for (Ruler.Mark mark : frame.vertical().marks()) {
            double y = frame.y(mark.value()) + 0.35 * TEXT_SIZE;
            shapes.add(new Shape.Text(mark.label(), frame.left() - 6, y, TEXT_SIZE, Palette.INK, 1, true));
        }
        List<Ruler.Mark> marks = frame.horizontal().marks();
        double pitch = (frame.right() - frame.left()) / Math.max(1, marks.size());
        double widest = marks.stream()
                .mapToDouble(mark -> mark.label().width(TEXT_SIZE))
                .max()
                .orElse(0);
        int stride = (int) Math.ceil((Math.min(widest, 48) + 6) / pitch);
        for (int i = 0; i < marks.size(); i += stride) {
            Label label = marks.get(i).label();
            if (label.runs().size() == 1) {
                label = Label.plain(Label.shorten(label.runs().get(0).text(), TEXT_SIZE, stride * pitch - 5));
            }
            double x = Math.min(frame.x(marks.get(i).value()), width - 1 - label.width(TEXT_SIZE) / 2);
            shapes.add(new Shape.Text(label, x, frame.bottom() + 19, TEXT_SIZE, Palette.INK, 0.5, true));
        }
    }

    private void legend() {
        List<Series> named =
                chart.series().stream().filter(one -> !one.name().isEmpty()).toList();
        List<Series> entries = named.subList(0, Math.min(named.size(), MAX_LEGEND_ENTRIES));
        if (entries.isEmpty()) {
            return;
        }
        double room = width - 2 * MARGIN;
        int rows = IntStream.range(1, entries.size())
                .filter(count -> legendWidth(entries, count) <= room)
                .findFirst()
                .orElse(entries.size());
        double x = MARGIN + Math.max(0, room - legendWidth(entries, rows)) / 2;
        double top = used + 4;
        for (int first = 0; first < entries.size(); first += rows) {
            List<Series> column = entries.subList(first, Math.min(entries.size(), first + rows));
            double y = top;
            for (Series entry : column) {
                shapes.addAll(new SeriesShapes(entry).key(x, y + 0.65 * TEXT_SIZE));
                for (String line : Label.wrap(entry.name(), TEXT_SIZE, room - KEY_ROOM)) {
                    shapes.add(new Shape.Text(
                            Label.plain(line), x + KEY_ROOM, y + TEXT_SIZE, TEXT_SIZE, Palette.INK, 0, true));
                    y += TEXT_SIZE * LEADING;
                }
                y += 2;
            }
            used = Math.max(used, y + 4);
            x += columnWidth(column) + COLUMN_GAP;
        }
        if (named.size() > entries.size()) {
            paragraph("and " + (named.size() - entries.size()) + " more", TEXT_SIZE, Palette.GREY);
        }
    }

    private static double legendWidth(List<Series> entries, int rows) {
        double total = -COLUMN_GAP;
        for (int first = 0; first < entries.size(); first += rows) {
            total += columnWidth(entries.subList(first, Math.min(entries.size(), first + rows))) + COLUMN_GAP;
        }
        return total;
    }

    private static double columnWidth(List<Series> column) {
        return KEY_ROOM
                + column.stream()
                        .mapToDouble(entry -> Label.width(entry.name(), TEXT_SIZE))
                        .max()
                        .orElse(0);
    }
}
