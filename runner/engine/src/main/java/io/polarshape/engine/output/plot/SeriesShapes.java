package io.polarshape.engine.output.plot;

import com.google.common.primitives.Doubles;
import io.polarshape.engine.output.plot.Series.Look;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Turns a series into shapes, in the plot or as its key in a legend. */
final class SeriesShapes {
    static final int KEY_WIDTH = 28;

    private static final double CAP = 3;
    private static final double ARROW = 14;

    private final Series series;
    private final Look look;
    private final int colour;

    SeriesShapes(Series series) {
        this.series = series;
        this.look = series.look();
        this.colour = Palette.colour(series.style());
    }

    /** The key that starts at (x, y). */
    List<Shape> key(double x, double y) {
        List<Shape> shapes = new ArrayList<>();
        double middle = x + KEY_WIDTH / 2.0;
        if (look == Look.BARS) {
            shapes.add(new Shape.Polygons(List.of(box(middle - 7, middle + 7, y - 5, y + 5)), colour, colour));
        } else if (!look.isSmall()) {
            shapes.add(lines(List.of(new double[] {x, y, x + KEY_WIDTH, y})));
        }
        if (look.hasMarkers()) {
            shapes.add(markers(List.of(new Point2D.Double(middle, y)), look.isSmall() ? 3 : 3.4, look.isOpen()));
        }
        return shapes;
    }

    /** The series in a frame; bars take the part from {@code barFrom} to {@code barTo} pixels beside their x. */
    Shape in(PlotArea frame, double barFrom, double barTo) {
        List<Shape> shapes = new ArrayList<>();
        List<Point2D.Double> places = new ArrayList<>();
        List<Point2D.Double> estimates = new ArrayList<>();
        List<double[]> whiskers = new ArrayList<>();
        List<double[]> verticals = new ArrayList<>();
        for (ChartPoint point : series.points()) {
            Optional<Point2D.Double> place = look.isVertical()
                    ? Optional.of(new Point2D.Double(frame.x(point.x()), frame.bottom() - 2 * ARROW))
                    : frame.place(point);
            place.filter(frame::holds).ifPresent(at -> {
                (point.estimate() ? estimates : places).add(at);
                verticals.add(new double[] {at.x, frame.top(), at.x, frame.bottom()});
                addWhisker(point, at, frame, whiskers);
                if (!point.tip().isEmpty()) {
                    shapes.add(new Shape.Spot(at.x + (barFrom + barTo) / 2, at.y, point.tip()));
                }
            });
        }
        if (look.isVertical()) {
            shapes.add(lines(verticals));
        } else if (look.isJoined()) {
            shapes.add(lines(joined(frame)));
        } else if (look == Look.BARS) {
            List<double[]> bars = places.stream()
                    .map(at -> box(at.x + barFrom, at.x + barTo, at.y, frame.bottom()))
                    .toList();
            shapes.add(new Shape.Polygons(bars, -1, colour));
        }
        if (look.hasMarkers()) {
            shapes.add(new Shape.Lines(whiskers, colour, 1));
            shapes.add(markers(places, look == Look.DOTS ? 1.5 : look == Look.RINGS ? 2.4 : 3.2, look.isOpen()));
            if (!estimates.isEmpty()) {
                shapes.add(markers(estimates, 3.2, true));
            }
        } else if (look.isBound() && series.points().size() == 1) {
            shapes.add(lines(places.stream()
                    .map(at -> new double[] {at.x - ARROW, at.y, at.x + ARROW, at.y})
                    .toList()));
        }
        return new Shape.Group(series.owners(), shapes);
    }

    private static void addWhisker(ChartPoint point, Point2D.Double at, PlotArea frame, List<double[]> runs) {
        if (point.upperLimit()) {
            double tip = at.y + ARROW;
            runs.add(new double[] {at.x, at.y, at.x, tip});
            runs.add(new double[] {at.x - CAP, tip - 5, at.x, tip, at.x + CAP, tip - 5});
        } else if (point.low() < point.high()) {
            double low = frame.vertical().axis().shows(point.low()) ? frame.y(point.low()) : frame.bottom();
            double high = frame.y(point.high());
            runs.add(new double[] {at.x, Math.min(low, frame.bottom()), at.x, high});
            if (low < frame.bottom()) {
                runs.add(new double[] {at.x - CAP, low, at.x + CAP, low});
            }
            runs.add(new double[] {at.x - CAP, high, at.x + CAP, high});
        }
    }

    private List<double[]> joined(PlotArea frame) {
        List<List<Double>> runs = new ArrayList<>();
        Optional<Point2D.Double> before = Optional.empty();
        boolean drawing = false;
        for (ChartPoint point : series.points()) {
            Optional<Point2D.Double> here = point.upperLimit() ? Optional.empty() : frame.place(point);
            Optional<double[]> piece = before.flatMap(from -> here.flatMap(to -> frame.clip(from, to)));
            if (piece.isPresent()) {
                if (!drawing) {
                    runs.add(new ArrayList<>(Doubles.asList(piece.get()).subList(0, 2)));
                }
                runs.get(runs.size() - 1).addAll(Doubles.asList(piece.get()).subList(2, 4));
            }
            drawing = piece.isPresent() && here.filter(frame::holds).isPresent();
            before = here;
        }
        return runs.stream().map(Doubles::toArray).toList();
    }

    private Shape lines(List<double[]> runs) {
        return switch (look) {
            case BOUND -> new Shape.Lines(runs, colour, 1.1, 6, 3.5);
            case DASH_DOTTED_BOUND -> new Shape.Lines(runs, colour, 0.9, 11, 2.5, 1.2, 2.5);
            case SOLID_BOUND -> new Shape.Lines(runs, colour, 0.8);
            case LIMIT -> new Shape.Lines(runs, colour, 1.4, 1.5, 3);
            case DIVIDER -> new Shape.Lines(runs, colour, 0.7);
            case DASHED_CURVE, DASHED_LINE -> new Shape.Lines(runs, colour, 1.6, 5, 3);
            default -> new Shape.Lines(runs, colour, look == Look.LINE ? 2.2 : 1.6);
        };
    }

    private Shape markers(List<Point2D.Double> places, double radius, boolean open) {
        int fill = open ? Palette.PAPER : colour;
        double[] unit = Palette.marker(series.style()).corners();
        if (unit.length == 0) {
            double[] centres = places.stream()
                    .flatMapToDouble(at -> DoubleStream.of(at.x, at.y))
                    .toArray();
            return new Shape.Circles(centres, radius, colour, fill);
        }
        List<double[]> polygons = new ArrayList<>();
        for (Point2D.Double at : places) {
            double[] corners = new double[unit.length];
            for (int i = 0; i < unit.length; i++) {
                corners[i] = (i % 2 == 0 ? at.x : at.y) + radius * unit[i];
            }
            polygons.add(corners);
        }
        return new Shape.Polygons(polygons, colour, fill);
    }

    private static double[] box(double left, double right, double top, double bottom) {
        return new double[] {left, top, right, top, right, bottom, left, bottom};
    }
}
