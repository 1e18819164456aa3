package io.polarshape.constellations;

import io.polarshape.api.NumberTable;
import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;
import io.polarshape.api.SettingException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Points that the user lists, in the user's order and on the user's scale. A file has a point a line: one number, or I
 * and Q as in AFF3CT's {@code .mod} files, perhaps after a column that counts the lines. A file of a single line holds
 * real points. Points that all have Q = 0 are real.
 */
public final class Points extends ListedConstellation {
    public record Settings(
            @Setting("The points: numbers, or pairs [I, Q]") Optional<double[][]> values,

            @Setting("A file with a point a line: a number, or I and Q")
            Optional<NumberTable> path) {
        public Settings {
            if (values.isPresent() == path.isPresent()) {
                throw new SettingException(
                        values.isPresent() ? "path" : "values",
                        "give the points either as values or as the path of a file");
            }
        }
    }

    public Points(Settings settings) {
        super(
                settings.path().isPresent() ? "path" : "values",
                settings.path()
                        .map(Points::read)
                        .orElseGet(() -> listed(settings.values().orElseThrow())));
    }

    private static List<SignalPoint> listed(double[][] values) {
        for (int point = 0; point < values.length; point++) {
            if (values[point].length < 1 || values[point].length > 2) {
                throw new SettingException(
                        "values",
                        "point " + point + " (counting from 0) has " + values[point].length
                                + " numbers; write a number or a pair [I, Q]");
            }
        }
        return Arrays.stream(values).map(numbers -> point(numbers, 0)).toList();
    }

    private static List<SignalPoint> read(NumberTable table) {
        List<NumberTable.Row> rows = table.rows();
        if (rows.isEmpty()) {
            throw table.fault("path", 1, "the file holds no numbers; write a point a line");
        }
        NumberTable.Row first = rows.get(0);
        if (rows.size() == 1) {
            return Arrays.stream(first.values())
                    .mapToObj(real -> new SignalPoint(real, 0))
                    .toList();
        }
        int width = first.values().length;
        for (NumberTable.Row row : rows) {
            if (row.values().length != width) {
                throw table.fault(
                        "path",
                        row.line(),
                        "this line has " + row.values().length + " numbers and line " + first.line() + " has " + width
                                + "; write every point the same way");
            }
        }
        boolean counted = (rows.size() > 2 || width == 3) && firstColumnCounts(rows);
        if (width > (counted ? 3 : 2)) {
            throw table.fault(
                    "path",
                    first.line(),
                    "this line has " + width + " numbers; write a point a line, as one number or as I and Q");
        }
        if (width == 2 && counted && rows.stream().anyMatch(row -> row.values()[1] != 0)) {
            throw table.fault(
                    "path",
                    first.line(),
                    "the first column could count the lines or be I; remove it, or write three columns: count, I and Q");
        }
        return rows.stream().map(row -> point(row.values(), width == 3 ? 1 : 0)).toList();
    }

    private static boolean firstColumnCounts(List<NumberTable.Row> rows) {
        double start = rows.get(0).values()[0];
        return (start == 0 || start == 1)
                && IntStream.range(0, rows.size()).allMatch(row -> rows.get(row).values()[0] == start + row);
    }

    private static SignalPoint point(double[] numbers, int from) {
        return new SignalPoint(numbers[from], numbers.length > from + 1 ? numbers[from + 1] : 0);
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("points", "Any real or complex points, listed or from a file", Points.class);
        }
    }
}
