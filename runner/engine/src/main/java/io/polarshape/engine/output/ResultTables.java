package io.polarshape.engine.output;

import io.polarshape.engine.run.Curve;
import io.polarshape.engine.run.PointResult;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The text of {@code results.csv} and {@code bounds.csv}. */
final class ResultTables {
    /** The columns of {@code results.csv}, in order. Scripts rely on them, so new ones go at the end. */
    private static final List<Column> COLUMNS = List.of(
            new Column("snr_db", PointResult::snrDb),
            new Column("ebn0_db", PointResult::ebn0Db),
            new Column("frames", point -> point.counts().frames()),
            new Column("frame_errors", point -> point.counts().frameErrors()),
            new Column("bit_errors", point -> point.counts().bitErrors()),
            new Column("fer", PointResult::fer),
            new Column("fer_low", point -> point.interval().low()),
            new Column("fer_high", point -> point.interval().high()),
            new Column("ber", PointResult::ber),
            new Column("seconds", point -> Math.ceil(point.seconds() * 1e6) / 1e6),
            new Column("resumed_frames", PointResult::resumedFrames));

    private record Column(String name, Function<PointResult, Object> cell) {}

    private ResultTables() {}

    static String results(List<Curve> curves) {
        List<String> names = Stream.concat(Stream.of("scheme"), COLUMNS.stream().map(Column::name))
                .toList();
        CsvTable table = new CsvTable(names, curves.stream().map(Curve::sweep));
        for (Curve curve : curves) {
            for (PointResult point : curve.points()) {
                Stream<Object> cells =
                        COLUMNS.stream().map(column -> column.cell().apply(point));
                table.row(
                        curve.sweep(),
                        Stream.concat(Stream.of(curve.name()), cells).toArray());
            }
        }
        return table.text();
    }

    static String bounds(List<Curve> curves) {
        CsvTable table = new CsvTable(
                List.of("scheme", "bound", "snr_db", "fer"), curves.stream().map(Curve::sweep));
        for (Curve curve : curves) {
            curve.bounds().forEach(row -> table.row(curve.sweep(), curve.name(), row.bound(), row.snrDb(), row.fer()));
        }
        return table.text();
    }
}
