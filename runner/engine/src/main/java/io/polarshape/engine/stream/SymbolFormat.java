package io.polarshape.engine.stream;

import io.polarshape.api.Constellation;
import io.polarshape.engine.text.InputException;
import io.polarshape.engine.text.Numbers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The kinds of symbol file, each named as its extension. */
enum SymbolFormat {
    TXT,
    CSV,
    NPY,
    F32,
    CF32;

    static SymbolFormat of(Path file) {
        String name = file.toString().toUpperCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.name()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file + ": a symbol file's extension tells its format; use .txt, .csv, .npy, .f32 or .cf32"));
    }

    /** What stands before the symbols. */
    byte[] header(long symbols, boolean complex) {
        return this == NPY ? NpyHeader.write(symbols, complex) : new byte[0];
    }

    /** A point as the file holds it. */
    byte[] bytes(Constellation constellation, int point) {
        double[] numbers = constellation.isComplex() || this == CF32
                ? new double[] {constellation.real(point), constellation.imaginary(point)}
                : new double[] {constellation.real(point)};
        if (this == TXT || this == CSV) {
            return Arrays.stream(numbers)
                    .mapToObj(Numbers::text)
                    .collect(Collectors.joining(this == CSV ? "," : " ", "", "\n"))
                    .getBytes(StandardCharsets.UTF_8);
        }
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * (this == NPY ? Double.BYTES : Float.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (double number : numbers) {
            if (this == NPY) {
                bytes.putDouble(number);
            } else {
                bytes.putFloat((float) number);
            }
        }
        return bytes.array();
    }

    /** Opens a file for reading. */
    SymbolRows open(Path file, RowShape wanted) {
        return switch (this) {
            case TXT, CSV -> new TextRows(file, wanted);
            case NPY -> BinaryRows.npy(file, wanted);
            case F32 -> BinaryRows.raw(file, wanted.width(), false);
            case CF32 -> BinaryRows.raw(file, 2 * wanted.complexColumns(), true);
        };
    }
}
