package io.polarshape.engine.config.binary;

import io.polarshape.api.NumberTable;
import io.polarshape.engine.InputException;
import io.polarshape.engine.InputLimits;
import io.polarshape.engine.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A small NumPy array as the table that a text file with the same numbers would give. A vector is one row. */
public final class NpyTables {
    private NpyTables() {}

    public static NumberTable table(Path file) {
        return TextFiles.opening(file, in -> {
            try (in) {
                return read(in, file);
            }
        });
    }

    private static NumberTable read(InputStream in, Path file) throws IOException {
        NpyHeader header = NpyHeader.read(in, file);
        List<Long> axes = header.axes();
        if (header.isComplex() || axes.size() > 2 || header.values() == 0 || header.values() > InputLimits.VALUES) {
            throw new InputException(file + ": a table is a real vector or matrix of 1 to " + InputLimits.VALUES
                    + " numbers, but this " + (header.isComplex() ? "complex " : "") + "array has the shape "
                    + header.shapeText());
        }
        int values = (int) header.values();
        int height = axes.size() == 2 ? Math.toIntExact(axes.get(0)) : 1;
        int width = values / height;
        double[][] rows = new double[height][width];
        NumberInput numbers = new NumberInput(in, header.numbers());
        for (int at = 0; at < values; at++) {
            int row = header.byColumns() ? at % height : at / width;
            double value = numbers.next();
            if (!Double.isFinite(value)) {
                throw new InputException(file + ": value " + (at + 1) + " is " + value + ", not a finite number");
            }
            rows[row][header.byColumns() ? at / height : at % width] = value;
        }
        return new NumberTable(
                file.toString(),
                IntStream.range(0, height)
                        .mapToObj(row -> new NumberTable.Row(row + 1, rows[row]))
                        .toList(),
                List.of());
    }
}
