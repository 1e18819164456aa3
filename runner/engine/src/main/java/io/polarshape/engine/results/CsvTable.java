package io.polarshape.engine.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** A CSV table whose numbers read the same on every JDK and in every locale, and whose text is never a formula. */
public final class CsvTable {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    private static final MathContext DIGITS = new MathContext(15);
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    /**
     * Where a spreadsheet may see a formula begin: at the start of the cell, and after a semicolon, tab or line break,
     * at which one with other separators splits it. Full-width signs count too.
     */
    private static final Pattern FORMULA =
            Pattern.compile("(^|[;\\t\\r\\n])(?=[\\p{Z}\\s\"]*[-+=@\\uFF0D\\uFF0B\\uFF1D\\uFF20])");

    private final StringBuilder text = new StringBuilder();
    private final int columns;

    public CsvTable(List<String> header) {
        columns = header.size();
        row(header);
    }

    /** Adds a row of strings, whole numbers, booleans, doubles and optional doubles; an absent one leaves its cell empty. */
    public CsvTable row(List<?> cells) {
        if (cells.size() != columns) {
            throw new IllegalArgumentException("a row of " + cells.size() + " cells in " + columns + " columns");
        }
        try {
            FORMAT.printRecord(text, cells.stream().map(CsvTable::cell).toArray());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return this;
    }

    public String text() {
        return text.toString();
    }

    /** A number to 15 digits, with no trailing zeros. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(DIGITS).stripTrailingZeros();
        return rounded.scale() < 0
                ? rounded.toPlainString()
                : rounded.toString().toLowerCase(Locale.ROOT);
    }

    private static String cell(Object value) {
        if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? number(optional.getAsDouble()) : "";
        }
        if (value instanceof Double real) {
            return number(real);
        }
        String plain = value.toString();
        return NUMBER.matcher(plain).matches() ? plain : FORMULA.matcher(plain).replaceAll("$1'");
    }
}
