package io.polarshape.engine.report;

import io.polarshape.engine.plot.Point;
import io.polarshape.engine.plot.Series;
import io.polarshape.engine.plot.Series.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The limits of a run's schemes as series. Limits that the eye cannot tell apart are drawn once, in grey. */
final class LimitSeries {
    private static final double SAME_DB = 0.005;
    private static final double SAME_LOG_RATIO = 0.05;

    /** Beyond this many lines of one kind the legend explains the kind, not each line. */
    private static final int MAX_NAMED = 4;

    private record Shared(List<Point> points, List<Trace> owners) {}

    private LimitSeries() {}

    static List<Series> capacity(List<Trace> traces) {
        List<Shared> lines = share(
                traces,
                trace -> trace.capacityDb().stream()
                        .mapToObj(limitDb -> Point.of(limitDb, 1))
                        .toList(),
                (one, other) -> Math.abs(one.x() - other.x()) < SAME_DB);
        return series(lines, traces, "Capacity", Look.LIMIT, point -> "");
    }

    static List<Series> rcu(List<Trace> traces) {
        List<Shared> lines = share(
                traces,
                trace -> trace.lacksSnr() ? List.of() : trace.rcu(),
                (one, other) -> Math.abs(one.x() - other.x()) < SAME_DB && sameFer(one, other));
        return series(lines, traces, "RCU bound", Look.BOUND, point -> "\nFER " + Numerals.rate(point.y()));
    }

    /** Adds a bound over some other axis than the SNR; an equal one that is there already turns grey instead. */
    static void addOnce(List<Series> bounds, Series added) {
        for (int place = 0; place < bounds.size(); place++) {
            Series known = bounds.get(place);
            if (allSame(known.points(), added.points(), (one, other) -> one.x() == other.x() && sameFer(one, other))) {
                List<Integer> owners = Stream.concat(known.owners().stream(), added.owners().stream())
                        .toList();
                bounds.set(place, new Series(known.name(), known.look(), Series.NEUTRAL, known.points(), owners));
                return;
            }
        }
        bounds.add(added);
    }

    private static boolean sameFer(Point one, Point other) {
        return Math.abs(StrictMath.log(one.y() / other.y())) < SAME_LOG_RATIO;
    }

    private static boolean allSame(List<Point> some, List<Point> others, BiPredicate<Point, Point> same) {
        return some.size() == others.size()
                && IntStream.range(0, some.size()).allMatch(i -> same.test(some.get(i), others.get(i)));
    }

    private static List<Shared> share(
            List<Trace> traces, Function<Trace, List<Point>> limit, BiPredicate<Point, Point> same) {
        List<Shared> lines = new ArrayList<>();
        for (Trace trace : traces) {
            List<Point> points = limit.apply(trace);
            if (!points.isEmpty()) {
                lines.stream()
                        .filter(line -> allSame(line.points(), points, same))
                        .findFirst()
                        .ifPresentOrElse(
                                line -> line.owners().add(trace),
                                () -> lines.add(new Shared(points, new ArrayList<>(List.of(trace)))));
            }
        }
        return lines;
    }

    private static List<Series> series(
            List<Shared> lines, List<Trace> traces, String kind, Look look, Function<Point, String> value) {
        List<Series> series = new ArrayList<>();
        boolean named = lines.size() <= MAX_NAMED;
        for (Shared line : lines) {
            Trace first = line.owners().get(0);
            String name = line.owners().size() == traces.size() ? kind : kind + ": " + names(line.owners());
            List<Point> points = line.points().stream()
                    .map(point -> point.withTip(
                            name + "\n" + first.axisName() + " " + Numerals.decibels(point.x()) + value.apply(point)))
                    .toList();
            int style = line.owners().size() == 1 ? first.number() : Series.NEUTRAL;
            List<Integer> owners = line.owners().stream().map(Trace::number).toList();
            series.add(new Series(named ? name : "", look, style, points, owners));
        }
        if (!named) {
            series.add(new Series(kind + " (grey if shared)", look, Series.NEUTRAL, List.of()));
        }
        return series;
    }

    private static String names(List<Trace> owners) {
        String all = owners.stream().map(Trace::label).collect(Collectors.joining("; "));
        return owners.size() == 1 || all.length() <= 48
                ? all
                : owners.get(0).label() + " and " + (owners.size() - 1) + " more";
    }
}
