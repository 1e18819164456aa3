package io.polarshape.channels;

import io.polarshape.api.Constellation;
import io.polarshape.api.Distributions;
import io.polarshape.api.NumberTable;
import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;
import io.polarshape.api.SettingException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Any discrete memoryless channel. Only the number of the constellation's points matters, not where they lie. */
public final class Dmc extends MatrixChannel {
    /** Lets 0.33 0.33 0.33 pass. Rows are then scaled to a sum of exactly 1. */
    private static final double SUM_TOLERANCE = 0.01 + 1e-12;

    public record Settings(
            @Setting(value = "P(output | point): a row for each point, a column for each output", min = 0, max = 1)
            Optional<double[][]> transitions,

            @Setting("A file that holds the same matrix") Optional<NumberTable> path) {
        public Settings {
            if (transitions.isPresent() == path.isPresent()) {
                throw new SettingException(
                        transitions.isPresent() ? "path" : "transitions",
                        "give the matrix either as transitions or as the path of a file");
            }
        }

        private double[][] rows() {
            return transitions.orElseGet(() -> path.orElseThrow().rows().stream()
                    .map(NumberTable.Row::values)
                    .toArray(double[][]::new));
        }

        private SettingException fault(int row, String cause) {
            return path.map(table -> table.fault(
                            "path",
                            table.rows().isEmpty() ? 1 : table.rows().get(row).line(),
                            cause))
                    .orElseGet(() -> new SettingException("transitions", cause));
        }
    }

    public Dmc(Settings settings, Constellation points) {
        super(checked(settings, points.order()));
    }

    private static double[][] checked(Settings settings, int order) {
        double[][] rows = settings.rows();
        String hint = isTransposed(rows, order) ? "; the columns sum to 1, so transpose the matrix" : "";
        if (rows.length != order) {
            throw settings.fault(
                    Math.min(order, rows.length - 1),
                    "the matrix has " + rows.length + " rows and needs one for each of " + order + " points" + hint);
        }
        for (int row = 0; row < order; row++) {
            String name = "row " + (row + 1);
            if (rows[row].length != rows[0].length) {
                throw settings.fault(
                        row,
                        name + " has " + rows[row].length + " numbers and row 1 has " + rows[0].length
                                + "; give one for each output, zeros too");
            }
            if (Arrays.stream(rows[row]).anyMatch(probability -> !(probability >= 0))) {
                throw settings.fault(row, name + " has a negative probability; each must be from 0 to 1");
            }
            double sum = Arrays.stream(rows[row]).sum();
            if (!isOne(sum)) {
                throw settings.fault(
                        row, String.format(Locale.ROOT, "%s sums to %.6g and must sum to 1%s", name, sum, hint));
            }
        }
        return Arrays.stream(rows).map(Distributions::normalized).toArray(double[][]::new);
    }

    private static boolean isTransposed(double[][] rows, int order) {
        return Arrays.stream(rows).allMatch(row -> row.length == order)
                && IntStream.range(0, order)
                        .allMatch(column -> isOne(Arrays.stream(rows)
                                .mapToDouble(row -> row[column])
                                .sum()));
    }

    private static boolean isOne(double sum) {
        return Math.abs(sum - 1) <= SUM_TOLERANCE;
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("dmc", "Any discrete memoryless channel, from its transition matrix", Dmc.class);
        }
    }
}
