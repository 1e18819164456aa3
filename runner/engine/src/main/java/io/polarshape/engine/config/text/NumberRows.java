package io.polarshape.engine.config.text;

import io.polarshape.api.NumberTable;
import io.polarshape.engine.InputException;
import io.polarshape.engine.InputLimits;
import io.polarshape.engine.Suggestions;
import io.polarshape.engine.TextFiles;
import io.polarshape.engine.config.text.Separators.Line;
import java.io.Closeable;
import java.io.IOException;
import java.io.LineNumberReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The one reader of text files of numbers, a row at a time and in constant memory. It takes what people and their
 * programs write: commas, semicolons, tabs or spaces; decimal commas; quotes and brackets; a title or column names;
 * comments and empty rows; and {@code 1+2j} as two numbers.
 */
public final class NumberRows implements Closeable {
    private static final int SNIFFED_CHARACTERS = 1 << 16;
    private static final int MAX_HEADINGS = 1000;
    private static final String UNSIGNED = "[\\d.]++(?:[eE][+-]?\\d++)?";
    private static final Pattern COMPLEX = Pattern.compile("([+-]?" + UNSIGNED + ")([+-]" + UNSIGNED + ")[ij]");

    private final String source;
    private final LineNumberReader lines;
    private final Queue<Line> sniffed = new ArrayDeque<>();
    private final List<NumberTable.Heading> headings = new ArrayList<>();
    private final int columns;
    private final int sniffedCharacters;
    private @Nullable Separators separators;
    private double[] values = new double[2];
    private int count;
    private long line;
    private long rows;
    private int indent;

    private NumberRows(Reader reader, String source, int columns, int sniffedCharacters) {
        this.source = source;
        this.lines = new LineNumberReader(new ShortLines(reader, source));
        this.columns = columns;
        this.sniffedCharacters = sniffedCharacters;
    }

    /**
     * Opens a file of any size.
     *
     * @param columns the numbers that a row should have, which tells whether {@code 1,5} is one or two; 0 if unknown
     */
    public static NumberRows open(Path file, int columns) {
        return new NumberRows(TextFiles.open(file), file.toString(), columns, SNIFFED_CHARACTERS);
    }

    /** Reads a whole file of at most {@link InputLimits#FILE_BYTES}. */
    public static NumberTable table(Path file) {
        return TextFiles.reading(file, () -> table(TextFiles.read(file), file.toString()));
    }

    /** Reads a file's text; {@code source} stands for the file in messages. */
    public static NumberTable table(String text, String source) throws IOException {
        if (text.chars().filter(c -> c == '\n').count() > InputLimits.VALUES) {
            throw Place.of(source).fault("the file has more lines than the limit of " + InputLimits.VALUES);
        }
        try (NumberRows reader = new NumberRows(new StringReader(text), source, 0, Integer.MAX_VALUE)) {
            List<NumberTable.Row> rows = new ArrayList<>();
            long total = 0;
            while (reader.next()) {
                rows.add(new NumberTable.Row((int) reader.line, Arrays.copyOf(reader.values, reader.count)));
                total += reader.count;
                if (total > InputLimits.VALUES) {
                    throw reader.fault("the file has more numbers than the limit of " + InputLimits.VALUES);
                }
            }
            if (rows.isEmpty()) {
                throw Place.of(source).fault("the file has no row of numbers");
            }
            return new NumberTable(source, List.copyOf(rows), List.copyOf(reader.headings));
        }
    }

    /** Moves to the next row of numbers, and tells whether there is one. */
    public boolean next() throws IOException {
        Separators dialect = separators == null ? sniff() : separators;
        for (Line next = nextLine(); next != null; next = nextLine()) {
            line = next.number();
            if (parse(next.text(), dialect.split(next.text()))) {
                rows++;
                return true;
            }
        }
        return false;
    }

    /** How many numbers the row has: one or more. */
    public int count() {
        return count;
    }

    /** One of the row's numbers, which are all finite. */
    public double value(int column) {
        return values[Objects.checkIndex(column, count)];
    }

    /** The row's line in the file, from 1. */
    public long line() {
        return line;
    }

    /** The exception that refuses the row. */
    public InputException fault(String cause) {
        return new InputException(source + ":" + line + ": " + cause);
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    private Separators sniff() throws IOException {
        long characters = 0;
        Line next;
        while (characters < sniffedCharacters && (next = readLine()) != null) {
            sniffed.add(next);
            characters += next.text().length();
        }
        separators = Separators.detect(List.copyOf(sniffed), columns, source);
        return separators;
    }

    private @Nullable Line nextLine() throws IOException {
        return sniffed.isEmpty() ? readLine() : sniffed.remove();
    }

    private @Nullable Line readLine() throws IOException {
        for (String text = lines.readLine(); text != null; text = lines.readLine()) {
            String content = withoutComment(WrittenNumbers.withPlainSigns(text).strip());
            if (!content.isEmpty()) {
                return new Line(lines.getLineNumber(), content);
            }
        }
        return null;
    }

    private static String withoutComment(String text) {
        // A spreadsheet writes a failed formula as #N/A or #DIV/0!, which must not pass for a comment.
        int hash = text.indexOf('#');
        if (hash >= 0 && !text.substring(hash).matches("#(N/A|[A-Z/0]+[!?])([,;\t\"].*)?")) {
            return text.substring(0, hash).strip();
        }
        return text.startsWith("%") || text.startsWith("//") || text.equals("\u001A") ? "" : text;
    }

    private boolean parse(String text, List<String> cells) {
        count = 0;
        int first = 0;
        int end = cells.size();
        while (end > 0 && bare(cells.get(end - 1)).isEmpty()) {
            end--;
        }
        while (first < end && cells.get(first).isEmpty()) {
            first++;
        }
        for (int column = first; column < end; column++) {
            String cell = cells.get(column);
            if (!add(bare(cell)) && (cell.isEmpty() || !bare(cell).isEmpty())) {
                skipHeading(text, cells, cell);
                return false;
            }
        }
        if (rows == 0) {
            indent = first;
        } else if (count > 0 && first != indent) {
            throw fault("a cell at the start of this row or of the first row is empty; write a number there");
        }
        return count > 0;
    }

    /** The cell without the brackets of a list that was pasted from Python or MATLAB. */
    private static String bare(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && cell.charAt(start) == '[') {
            start++;
        }
        while (start < end && cell.charAt(end - 1) == ']') {
            end--;
        }
        return cell.substring(start, end);
    }

    private boolean add(String cell) {
        double value = Cells.number(cell);
        if (!Double.isNaN(value)) {
            if (count == values.length) {
                values = Arrays.copyOf(values, 2 * count);
            }
            values[count++] = value;
            return true;
        }
        Matcher complex = COMPLEX.matcher(cell.replace("(", "").replace(")", ""));
        return complex.matches() && add(complex.group(1)) && add(complex.group(2));
    }

    private void skipHeading(String text, List<String> cells, String offending) {
        // AFF3CT's reliability files have lines of text after their first number.
        boolean mayFollow = rows == 1 && columns == 0 && cells.stream().allMatch(c -> Double.isNaN(Cells.number(c)));
        if (!(rows == 0 || mayFollow) || !Cells.areHeading(text, cells)) {
            throw fault(
                    offending.isEmpty()
                            ? "a cell is empty; write a number there"
                            : Suggestions.quote(offending) + " is not a finite number; correct it, or start the line"
                                    + " with # to leave it out");
        } else if (headings.size() == MAX_HEADINGS) {
            throw fault("the first " + MAX_HEADINGS + " lines are text; the file should hold rows of numbers");
        }
        headings.add(new NumberTable.Heading((int) line, text));
    }
}
