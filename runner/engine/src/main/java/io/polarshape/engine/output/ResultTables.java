package io.polarshape.engine.output;

import io.polarshape.engine.run.Curve;
import io.polarshape.engine.run.PointResult;
import java.util.List;

/** The text of {@code results.csv} and {@code bounds.csv}. */
final class ResultTables {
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

    private ResultTables() {}

    static String results(List<Curve> curves) {
        CsvTable table = new CsvTable(RESULT_COLUMNS, curves.stream().map(Curve::sweep));
        for (Curve curve : curves) {
            for (PointResult point : curve.points()) {
                table.row(
                        curve.sweep(),
                        curve.name(),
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
