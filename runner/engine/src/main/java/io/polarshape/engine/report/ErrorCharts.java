package io.polarshape.engine.report;

import com.google.common.primitives.Doubles;
import io.polarshape.engine.plot.Axis;
import io.polarshape.engine.plot.Chart;
import io.polarshape.engine.plot.Point;
import io.polarshape.engine.plot.Series;
import io.polarshape.engine.plot.Series.Look;
import io.polarshape.engine.results.PointResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A run's error rates as charts. The x axis is the SNR or Eb/N0. Where no channel has one, it is a swept number, such
 * as a crossover probability; and failing that, the schemes stand side by side.
 */
final class ErrorCharts {
    private final String title;
    private final List<Trace> traces;
    private final boolean frameErrors;

    private ErrorCharts(String title, List<Trace> traces, boolean frameErrors) {
        this.title = title;
        this.traces = traces;
        this.frameErrors = frameErrors;
    }

    static Chart fer(String title, List<Trace> traces) {
        return new ErrorCharts(title, traces, true).chart();
    }

    /** Bit errors come in bursts, so they get no interval. With none, the FER's upper limit holds for the BER too. */
    static Chart ber(String title, List<Trace> traces) {
        return new ErrorCharts(title, traces, false).chart();
    }

    private Chart chart() {
        if (traces.stream().anyMatch(Trace::lacksSnr)
                && traces.stream()
                        .allMatch(trace -> trace.lacksSnr() || trace.points().isEmpty())) {
            return sweptNumber().map(this::overSweep).orElseGet(this::sideBySide);
        }
        return overSnr();
    }

    private Chart overSnr() {
        double[] places = traces.stream()
                .flatMapToDouble(
                        trace -> trace.points().stream().flatMapToDouble(point -> trace.placeDb(point).stream()))
                .sorted()
                .toArray();
        List<Series> series = new ArrayList<>();
        for (Trace trace : traces) {
            // Beside channels that have an SNR, one that has none is a level line.
            List<Point> points = trace.points().stream()
                    .flatMap(point -> trace.placeDb(point).isPresent()
                            ? Stream.of(point(trace, point, trace.placeDb(point).getAsDouble()))
                            : Stream.of(point(trace, point, places[0]), point(trace, point, places[places.length - 1])))
                    .toList();
            series.add(new Series(trace.label(), Look.CURVE, trace.number(), points, List.of(trace.number())));
        }
        if (frameErrors) {
            series.addAll(LimitSeries.rcu(traces));
        }
        series.addAll(LimitSeries.capacity(traces));
        return chart(Axis.linear(snrLabel()), series);
    }

    private String snrLabel() {
        String snr = "E[|X|^{2}] / σ^{2}";
        if (traces.stream().noneMatch(Trace::perBit)) {
            return "SNR = " + snr + " (dB)";
        }
        long complex = traces.stream().filter(trace -> trace.code().isComplex()).count();
        String formula = complex == 0 ? " = E[|X|^{2}] / (2Rσ^{2})" : " = E[|X|^{2}] / (Rσ^{2})";
        return "E_{b}/N_{0}" + (complex == 0 || complex == traces.size() ? formula : "") + " (dB)";
    }

    /** The first swept key that takes several values, all of them numbers. */
    private Optional<String> sweptNumber() {
        return traces.get(0).code().sweep().keySet().stream()
                .filter(key -> traces.stream().allMatch(trace -> Double.isFinite(swept(trace, key))))
                .filter(key -> traces.stream().anyMatch(trace -> swept(trace, key) != swept(traces.get(0), key)))
                .findFirst();
    }

    private static double swept(Trace trace, String key) {
        return Objects.requireNonNullElse(Doubles.tryParse(trace.code().sweep().getOrDefault(key, "")), Double.NaN);
    }

    private Chart overSweep(String key) {
        Map<String, List<Trace>> families = new LinkedHashMap<>();
        for (Trace trace : traces) {
            String part = ", " + key + " = " + trace.code().sweep().get(key);
            int at = trace.label().lastIndexOf(part);
            String family = at < 0
                    ? trace.label()
                    : trace.label().substring(0, at) + trace.label().substring(at + part.length());
            families.computeIfAbsent(family, name -> new ArrayList<>()).add(trace);
        }
        double[] values =
                traces.stream().mapToDouble(trace -> swept(trace, key)).sorted().toArray();
        boolean positive = values[0] > 0;
        boolean octaves = positive && Doubles.asList(values).stream().allMatch(ErrorCharts::isPowerOfTwo);
        boolean decades = positive && values[values.length - 1] >= 100 * values[0];
        Axis axis = octaves ? Axis.log2(key) : decades ? Axis.log10(key) : Axis.linear(key);
        return chart(axis, withoutSnr(families, trace -> swept(trace, key)));
    }

    private static boolean isPowerOfTwo(double value) {
        return value >= 1 && value == Math.scalb(1.0, Math.getExponent(value));
    }

    private Chart sideBySide() {
        Map<String, List<Trace>> families = new LinkedHashMap<>();
        traces.forEach(trace -> families.put(trace.label(), List.of(trace)));
        Axis axis = Axis.linear("Scheme (the channel has no SNR)")
                .withTicks(traces.stream()
                        .map(trace -> new Axis.Tick(trace.number(), trace.label()))
                        .toList())
                .including(-0.5, traces.size() - 0.5);
        return chart(axis, withoutSnr(families, Trace::number));
    }

    private List<Series> withoutSnr(Map<String, List<Trace>> families, ToDoubleFunction<Trace> place) {
        List<Series> curves = new ArrayList<>();
        List<Series> bounds = new ArrayList<>();
        families.forEach((name, family) -> {
            List<Point> points = new ArrayList<>();
            List<Point> rcu = new ArrayList<>();
            for (Trace trace :
                    family.stream().sorted(Comparator.comparingDouble(place)).toList()) {
                double x = place.applyAsDouble(trace);
                trace.points().forEach(point -> points.add(point(trace, point, x)));
                trace.rcu()
                        .forEach(bound ->
                                rcu.add(Point.of(x, bound.y()).withTip("RCU bound\nFER " + Numerals.rate(bound.y()))));
            }
            List<Integer> owners = family.stream().map(Trace::number).toList();
            if (frameErrors && !rcu.isEmpty()) {
                LimitSeries.addOnce(bounds, new Series("", Look.BOUND, curves.size(), rcu, owners));
            }
            curves.add(new Series(name, Look.CURVE, curves.size(), points, owners));
        });
        if (!bounds.isEmpty()) {
            bounds.add(new Series("RCU bound", Look.BOUND, Series.NEUTRAL, List.of()));
        }
        curves.addAll(bounds);
        return curves;
    }

    private Point point(Trace trace, PointResult result, double x) {
        long errors = result.counts().frameErrors();
        StringBuilder tip = new StringBuilder(trace.label().replace('\n', ' '));
        result.snrDb().ifPresent(snrDb -> tip.append("\nSNR ").append(Numerals.decibels(snrDb)));
        result.ebn0Db().ifPresent(ebn0Db -> tip.append(", Eb/N0 ").append(Numerals.decibels(ebn0Db)));
        if (errors == 0) {
            tip.append("\nFER and BER below " + Numerals.rate(result.ferHigh()));
        } else {
            tip.append("\nFER " + Numerals.rate(result.fer()) + " (" + interval(result) + ")");
            tip.append("\nBER " + Numerals.rate(result.ber()));
        }
        tip.append("\n" + Numerals.count(errors) + " of "
                + Numerals.count(result.counts().frames()) + " frames wrong");
        Point point = errors == 0
                ? Point.below(x, result.ferHigh())
                : frameErrors
                        ? Point.of(x, result.fer()).within(result.ferLow(), result.ferHigh())
                        : Point.of(x, result.ber());
        return point.withTip(tip.toString());
    }

    static String interval(PointResult result) {
        return Numerals.rate(result.ferLow()) + " to " + Numerals.rate(result.ferHigh());
    }

    private Chart chart(Axis x, List<Series> series) {
        List<Point> points = series.stream()
                .filter(one -> one.look() == Look.CURVE)
                .flatMap(one -> one.points().stream())
                .toList();
        List<String> notes = new ArrayList<>();
        if (points.isEmpty()) {
            notes.add("No frames have been simulated yet.");
        }
        if (points.stream().anyMatch(point -> point.low() < point.high())) {
            notes.add("Bars: exact 95 % intervals.");
        }
        if (points.stream().anyMatch(Point::upperLimit)) {
            notes.add(
                    frameErrors
                            ? "Arrows: no errors, upper end of the 95 % interval."
                            : "Arrows: no errors, upper end of the frame error rate's 95 % interval.");
        }
        Axis y = Axis.log10(frameErrors ? "Frame error rate" : "Bit error rate");
        return new Chart(title, x, y, series, String.join(" ", notes));
    }
}
