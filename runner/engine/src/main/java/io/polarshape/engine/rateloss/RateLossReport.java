package io.polarshape.engine.rateloss;

import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plot.Axis;
import io.polarshape.engine.plot.Chart;
import io.polarshape.engine.plot.ChartFiles;
import io.polarshape.engine.plot.Point;
import io.polarshape.engine.plot.Series;
import io.polarshape.engine.plugins.Kind;
import io.polarshape.engine.results.CsvTable;
import io.polarshape.engine.results.TextTable;
import io.polarshape.engine.text.AtomicFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rate losses of an experiment, as a table, a CSV file and a plot. */
public record RateLossReport(String title, List<RateLoss> losses) {
    private static final List<String> COLUMNS =
            List.of("scheme", "length", "data_bits", "entropy", "rate_loss", "target_entropy", "energy");

    /** Writes {@code rate-loss.csv}, {@code .svg} and {@code .png} into a folder. */
    public void write(Path folder, Consumer<String> notices) throws IOException {
        AtomicFiles.write(folder.resolve("rate-loss.csv"), csv());
        ChartFiles.write(chart(), folder.resolve("rate-loss"), notices);
    }

    /** Returns a row for each scheme, with a column for each swept key that has none already. */
    public String csv() {
        List<String> swept = losses.stream()
                .flatMap(loss -> loss.scheme().sweep().keySet().stream())
                .distinct()
                .filter(key -> !COLUMNS.contains(key))
                .toList();
        CsvTable table =
                new CsvTable(Stream.concat(COLUMNS.stream(), swept.stream()).toList());
        for (RateLoss loss : losses) {
            Scheme scheme = loss.scheme();
            List<Object> row = new ArrayList<>(List.of(
                    scheme.name(),
                    scheme.format().length(),
                    loss.dataBits(),
                    loss.entropy(),
                    loss.bitsPerSymbol(),
                    scheme.rate(),
                    loss.energy()));
            swept.forEach(key -> row.add(scheme.sweep().getOrDefault(key, "")));
            table.row(row);
        }
        return table.text();
    }

    /** Returns the table for a terminal. */
    public String text() {
        StringBuilder text = new StringBuilder(TextTable.printable(title)).append('\n');
        curves("length").forEach((name, curve) -> {
            text.append('\n').append(TextTable.printable(name)).append('\n');
            text.append("   length  data bits   entropy  rate loss\n");
            curve.forEach(loss -> text.append(String.format(
                    Locale.ROOT,
                    "%9d %10d %9.4f %10.4f\n",
                    loss.scheme().format().length(),
                    loss.dataBits(),
                    loss.entropy(),
                    loss.bitsPerSymbol())));
        });
        return text.append(
                        "\nRate loss = entropy of the symbols really sent - data bits / length, in bit per symbol.\n")
                .toString();
    }

    /** Returns the loss over the length or, if only the rate is swept, over the rate. */
    public Chart chart() {
        boolean overRate = !sweeps("length") && sweeps("rate");
        List<String> matchers =
                losses.stream().map(RateLossReport::matcher).distinct().toList();
        List<Series> series = new ArrayList<>();
        curves(overRate ? "rate" : "length").forEach((name, curve) -> {
            List<Point> points = curve.stream()
                    .map(loss -> Point.of(
                            overRate
                                    ? loss.scheme().rate()
                                    : loss.scheme().format().length(),
                            loss.bitsPerSymbol()))
                    .sorted(Comparator.comparingDouble(Point::x))
                    .toList();
            // Of two matchers the second is dashed and repeats the first's colours, so that like cases pair up.
            boolean dashed = matchers.size() == 2 && matchers.indexOf(matcher(curve.get(0))) == 1;
            Series.Look look = dashed ? Series.Look.DASHED_CURVE : Series.Look.CURVE;
            long style = series.stream().filter(other -> other.look() == look).count();
            series.add(new Series(name, look, (int) style, points));
        });
        String lossLabel = "Rate loss (bit per symbol)";
        return new Chart(
                title,
                overRate ? Axis.linear("Entropy of the target (bit per symbol)") : Axis.log2("Length N"),
                losses.stream().allMatch(loss -> loss.bitsPerSymbol() > 0)
                        ? Axis.log10(lossLabel)
                        : Axis.linear(lossLabel),
                series);
    }

    private static String matcher(RateLoss loss) {
        return loss.scheme().plugin(Kind.MATCHER).type();
    }

    private boolean sweeps(String key) {
        return losses.stream().anyMatch(loss -> loss.scheme().sweep().containsKey(key));
    }

    /** Groups the schemes that differ in one swept key alone, by a name that gives the other keys. */
    private Map<String, List<RateLoss>> curves(String along) {
        return losses.stream()
                .collect(Collectors.groupingBy(
                        loss -> {
                            Map<String, String> others =
                                    new LinkedHashMap<>(loss.scheme().sweep());
                            others.remove(along);
                            return loss.scheme().withSweep(others).label();
                        },
                        LinkedHashMap::new,
                        Collectors.toList()));
    }
}
