package io.polarshape.engine.report;

import io.polarshape.api.Layout.Use;
import io.polarshape.engine.plot.Axis;
import io.polarshape.engine.plot.Chart;
import io.polarshape.engine.plot.Point;
import io.polarshape.engine.plot.Series;
import io.polarshape.engine.plot.Series.Look;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** A code's bit channels and its distributions as charts. */
final class DesignCharts {
    /** Up to here each bit channel gets a marker in its place. More would be a smear, so they are sorted. */
    private static final int MAX_MARKED_BITS = 1024;

    /** The steps across a sorted chart; it stays small at any length. */
    private static final int STEPS = 400;

    private static final int MAX_BARS = 64;

    private final SavedCode code;
    private final int length;
    private final double[] equivocations;
    private final double[] sourceEntropies;

    DesignCharts(SavedCode code) {
        this.code = code;
        this.length = code.levelLength();
        this.equivocations = code.numbers("equivocations");
        this.sourceEntropies = code.numbers("source_entropies");
    }

    /** Each bit channel's two entropies in the colour of its role; nothing if no construction ran. */
    Optional<Chart> bitChannels() {
        int size = code.levels() * length;
        if (size == 0 || equivocations.length != size || sourceEntropies.length != size) {
            return Optional.empty();
        }
        boolean sorted = size > MAX_MARKED_BITS;
        Look given = sorted ? Look.LINE : Look.DOTS;
        Look alone = sorted ? Look.DASHED_LINE : Look.RINGS;
        List<Series> series = new ArrayList<>();
        List<Series> keys = new ArrayList<>();
        for (Use use : Use.values()) {
            int count = IntStream.range(0, code.levels())
                    .map(level -> code.bits(level, use).length)
                    .sum();
            if (count > 0) {
                List<Point> source = sorted ? sorted(use, sourceEntropies) : inPlace(use, sourceEntropies);
                List<Point> channel = sorted ? sorted(use, equivocations) : inPlace(use, equivocations);
                series.add(0, new Series("", alone, style(use), source));
                series.add(new Series("", given, style(use), channel));
                keys.add(new Series(name(use) + " (" + Numerals.count(count) + ")", Look.BARS, style(use), List.of()));
            }
        }
        series.addAll(keys);
        series.add(new Series("H(U | past, Y)", given, Series.NEUTRAL, List.of()));
        series.add(new Series("H(U | past)", alone, Series.NEUTRAL, List.of()));
        List<Point> borders = IntStream.range(1, code.levels())
                .mapToObj(level -> Point.of(level * length - 0.5, 0))
                .toList();
        series.add(new Series("", Look.DIVIDER, Series.NEUTRAL, borders));
        List<Axis.Tick> levels = IntStream.range(0, code.levels())
                .mapToObj(level ->
                        new Axis.Tick((level + 0.5) * length - 0.5, (code.levels() > 4 ? "" : "level ") + (level + 1)))
                .toList();
        String order = sorted ? "sorted by role and entropy" : "in decoding order";
        Axis x = Axis.linear(Numerals.count(length) + " bit channels a level, " + order)
                .withTicks(levels)
                .including(-0.5 - size / 80.0, size - 0.5 + size / 80.0);
        Axis y = Axis.linear("Entropy (bit)").including(-0.001, 1.0);
        return Optional.of(new Chart(code.label() + ": bit channels", x, y, series));
    }

    private List<Point> inPlace(Use use, double[] entropies) {
        List<Point> points = new ArrayList<>();
        for (int level = 0; level < code.levels(); level++) {
            for (int index : code.bits(level, use)) {
                int bit = level * length + index;
                String tip = String.format(
                        Locale.ROOT,
                        "Level %d, index %d: %s\nH(U | past, Y) = %.4f\nH(U | past) = %.4f",
                        level + 1,
                        index,
                        name(use),
                        equivocations[bit],
                        sourceEntropies[bit]);
                points.add(Point.of(bit, entropies[bit]).withTip(tip));
            }
        }
        return points;
    }

    /** Within a level the roles follow one another, and each role's entropies fall. */
    private List<Point> sorted(Use use, double[] entropies) {
        List<Point> points = new ArrayList<>();
        int stride = Math.max(1, entropies.length / STEPS);
        for (int level = 0; level < code.levels(); level++) {
            int offset = level * length;
            int start = offset;
            for (Use earlier : Arrays.copyOf(Use.values(), use.ordinal())) {
                start += code.bits(level, earlier).length;
            }
            double[] rising = Arrays.stream(code.bits(level, use))
                    .mapToDouble(index -> entropies[offset + index])
                    .sorted()
                    .toArray();
            int shown = -stride;
            for (int rank = 0; rank < rising.length; rank++) {
                double entropy = rising[rising.length - 1 - rank];
                if (rank - shown >= stride
                        || rank == rising.length - 1
                        || points.get(points.size() - 1).y() - entropy > 0.01) {
                    points.add(Point.of(start + rank, entropy));
                    shown = rank;
                }
            }
            points.add(Point.GAP);
        }
        return points;
    }

    static String name(Use use) {
        return use == Use.DATA ? "data and CRC" : use.name().toLowerCase(Locale.ROOT);
    }

    private static int style(Use use) {
        return switch (use) {
            case DATA -> 0;
            case FROZEN -> 1;
            case SHAPING -> 2;
        };
    }

    /** The target beside what is really sent. Real points stand in their order, complex ones by rising energy. */
    Chart distribution() {
        double[] target = code.numbers("target");
        double[] realized = code.numbers("realized");
        List<Integer> order = IntStream.range(0, target.length)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> code.isComplex() ? energy(point) : code.real(point)))
                .toList();
        List<Point> aimed = new ArrayList<>();
        List<Point> sent = new ArrayList<>();
        List<Axis.Tick> ticks = new ArrayList<>();
        for (int point : order) {
            String tip = "Point " + coordinates(point) + "\ntarget " + Numerals.plain(target[point], 4) + "\nrealized "
                    + Numerals.plain(realized[point], 4);
            int place = ticks.size();
            aimed.add(Point.of(place, target[point]).withTip(tip));
            sent.add(Point.of(place, realized[point]).withTip(tip));
            ticks.add(new Axis.Tick(place, numeral(code.isComplex() ? energy(point) : code.real(point))));
        }
        boolean bars = target.length <= MAX_BARS;
        Axis x = Axis.linear(code.isComplex() ? "Points by rising energy |x|^{2}" : "Point x")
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

    private double energy(int point) {
        return code.real(point) * code.real(point) + code.imaginary(point) * code.imaginary(point);
    }

    private String coordinates(int point) {
        String real = numeral(code.real(point));
        return code.isComplex() ? "(" + real + ", " + numeral(code.imaginary(point)) + ")" : real;
    }

    private static String numeral(double value) {
        return Numerals.plain(Math.abs(value) < 1e-12 ? 0 : value, 3).replace('-', '−');
    }
}
