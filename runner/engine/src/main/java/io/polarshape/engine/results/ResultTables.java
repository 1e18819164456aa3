package io.polarshape.engine.results;

import io.polarshape.engine.bounds.BoundPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The text of {@code results.csv} and {@code bounds.csv}. Swept keys follow the fixed columns. */
public final class ResultTables {
    private static final List<String> RESULT_COLUMNS = List.of(
            "scheme",
            "snr_db",
            "ebn0_db",
            "frames",
            "frame_errors",
            "bit_errors",
            "fer",
            "fer_low",
            "fer_high",
            "ber",
            "seconds",
            "resumed_frames");
    private static final List<String> BOUND_COLUMNS = List.of("scheme", "bound", "snr_db", "fer");

    private ResultTables() {}

    /**
     * A curve with what tells it from the others.
     *
     * @param name the scheme's, without the swept values
     */
    public record Entry(String name, Map<String, String> sweep, Curve curve) {}

    public static String results(List<Entry> entries) {
        return table(entries, RESULT_COLUMNS, curve -> curve.points().stream().map(ResultTables::cells));
    }

    public static String bounds(List<Entry> entries) {
        return table(entries, BOUND_COLUMNS, curve -> curve.bounds().stream().map(ResultTables::cells));
    }

    private static List<Object> cells(PointResult point) {
        return List.of(
                point.snrDb(),
                point.ebn0Db(),
                point.counts().frames(),
                point.counts().frameErrors(),
                point.counts().bitErrors(),
                point.fer(),
                point.ferLow(),
                point.ferHigh(),
                point.ber(),
                Math.ceil(point.seconds() * 1e6) / 1e6,
                point.resumedFrames());
    }

    private static List<Object> cells(BoundPoint point) {
        return List.of(point.bound(), point.snrDb(), point.fer());
    }

    private static String table(List<Entry> entries, List<String> columns, Function<Curve, Stream<List<Object>>> rows) {
        List<String> swept = entries.stream()
                .flatMap(entry -> entry.sweep().keySet().stream())
                .distinct()
                .toList();
        CsvTable table =
                new CsvTable(Stream.concat(columns.stream(), swept.stream()).toList());
        for (Entry entry : entries) {
            rows.apply(entry.curve()).forEach(cells -> {
                List<Object> row = new ArrayList<>(List.of(entry.name()));
                row.addAll(cells);
                swept.forEach(key -> row.add(entry.sweep().getOrDefault(key, "")));
                table.row(row);
            });
        }
        return table.text();
    }
}
