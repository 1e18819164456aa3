package io.polarshape.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** The rows of a run's {@code results.csv} or {@code bounds.csv}, or some of them. */
record RunTable(List<CSVRecord> rows) {
    static RunTable read(Path file) throws IOException {
        try (Reader reader = Files.newBufferedReader(file)) {
            return new RunTable(
                    CSVFormat.DEFAULT.builder().setHeader().get().parse(reader).getRecords());
        }
    }

    RunTable where(String column, String text) {
        return new RunTable(
                rows.stream().filter(row -> row.get(column).equals(text)).toList());
    }

    RunTable scheme(String name) {
        return where("scheme", name);
    }

    RunTable at(double snrDb) {
        return new RunTable(rows.stream()
                .filter(row -> Math.abs(Double.parseDouble(row.get("snr_db")) - snrDb) < 1e-3)
                .toList());
    }

    /** A cell of the only row. */
    double number(String column) {
        assertEquals(1, rows.size(), rows::toString);
        return Double.parseDouble(rows.get(0).get(column));
    }

    List<Double> counts() {
        return List.of(number("frames"), number("frame_errors"), number("bit_errors"));
    }
}
