package io.polarshape.engine.output;

import com.google.common.collect.Lists;
import io.polarshape.engine.output.plot.ChartPoint;
import io.polarshape.engine.output.plot.Series;
import io.polarshape.engine.output.plot.Series.Look;
import io.polarshape.engine.theory.Bound;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One bound of some curves as series. Lines that the eye cannot tell apart are drawn once, in grey. */
final class BoundSeries {
    private static final double SAME_DB = 0.005;
    private static final double SAME_LOG_RATIO = 0.05;

    /** Beyond this many lines of one bound the legend explains the bound, not each line. */
    private static final int MAX_NAMED = 4;

    private final Bound bound;
    private final Look look;
    private final List<Line> lines = new ArrayList<>();
    private int curves;

    private record Line(List<ChartPoint> points, List<Series> curves) {}

    BoundSeries(Bound bound, Look look) {
        this.bound = bound;
        this.look = look;
    }

    /** Adds the bound's points beside a curve; there may be none. */
    void add(Series curve, List<ChartPoint> points) {
        curves++;
        if (!points.isEmpty()) {
            lines.stream()
                    .filter(line -> lookAlike(line.points(), points))
                    .findFirst()
                    .ifPresentOrElse(
                            line -> line.curves().add(curve),
                            () -> lines.add(new Line(points, new ArrayList<>(List.of(curve)))));
        }
    }

    /** A tip holds the line's name, and then what its point held. */
    List<Series> series() {
        List<Series> series = new ArrayList<>();
        boolean named = lines.size() <= MAX_NAMED;
        long sharedLines =
                lines.stream().filter(line -> line.curves().size() > 1).count();
        for (Line line : lines) {
            String name = bound.title() + (line.curves().size() == curves ? "" : ": " + names(line.curves()));
            // Two grey lines of one bound could not be told apart in the legend.
            boolean grey = line.curves().size() > 1 && (sharedLines == 1 || !named);
            int style = grey ? Series.NEUTRAL : line.curves().get(0).style();
            List<Integer> owners = line.curves().stream()
                    .flatMap(curve -> curve.owners().stream())
                    .toList();
            series.add(new Series(
                    named ? name : "",
                    look,
                    style,
                    Lists.transform(line.points(), point -> point.withTip(name + point.tip())),
                    owners));
        }
        if (!named) {
            series.add(new Series(bound.title() + " (grey if shared)", look, Series.NEUTRAL, List.of()));
        }
        return series;
    }

    private static boolean lookAlike(List<ChartPoint> some, List<ChartPoint> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size())
                        .allMatch(i -> Math.abs(some.get(i).x() - others.get(i).x()) < SAME_DB
                                && Math.abs(StrictMath.log(
                                                some.get(i).y() / others.get(i).y()))
                                        < SAME_LOG_RATIO);
    }

    private static String names(List<Series> curves) {
        String all = curves.stream().map(Series::name).collect(Collectors.joining("; "));
        return curves.size() == 1 || all.length() <= 48
                ? all
                : curves.get(0).name() + " and " + (curves.size() - 1) + " more";
    }
}
