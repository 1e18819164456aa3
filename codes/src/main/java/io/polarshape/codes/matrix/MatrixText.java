package io.polarshape.codes.matrix;

import io.polarshape.api.SettingException;
import io.polarshape.api.TextFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The whole numbers of a matrix file, line by line, without its comments and its title. */
final class MatrixText {
    static final String KEY = "path";

    private static final Pattern COMMENT = Pattern.compile("#|%|//");

    /** Spaces of any kind, the separators of a spreadsheet, quotes, brackets, and the mark that ends a DOS file. */
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z},;|\"\\[\\]\\x1A\\uFEFF]+");

    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d{1,20}(\\.\\d{0,30})?([eE][-+]?\\d{1,3})?");
    private static final int SHOWN_CHARACTERS = 40;

    private final TextFile file;
    private final List<Line> lines = new ArrayList<>();

    /** A line with one or more numbers; {@code number} is its place in the file, from 1. */
    record Line(int number, int[] values) {}

    MatrixText(TextFile file) {
        this.file = file;
        for (int number = 1; number <= file.lines().size(); number++) {
            String text = COMMENT.split(file.lines().get(number - 1), 2)[0];
            List<String> cells = Arrays.stream(SEPARATORS.split(text))
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            boolean title = lines.isEmpty()
                    && !cells.isEmpty()
                    && Character.isLetter(cells.get(0).charAt(0));
            if (!cells.isEmpty() && !title) {
                int line = number;
                lines.add(new Line(
                        line, cells.stream().mapToInt(cell -> whole(cell, line)).toArray()));
            }
        }
        if (lines.isEmpty()) {
            throw atEnd("the file holds no numbers; it should be an alist or a .qc file");
        }
    }

    /** NumPy and MATLAB write whole numbers as decimals, and printed tables have a dash for a block of zeros. */
    private int whole(String cell, int line) {
        String plain = cell.replace('−', '-').replace('–', '-');
        if (plain.length() <= 9 && plain.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
            return Integer.parseInt(plain);
        } else if (plain.equals("-")) {
            return -1;
        }
        double value = DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
        if (value != (int) value) {
            String shown = cell.length() > SHOWN_CHARACTERS ? cell.substring(0, SHOWN_CHARACTERS) + "..." : cell;
            throw fault(
                    line,
                    "\"" + shown.replaceAll("\\p{C}", "?") + "\" is "
                            + (value == Math.rint(value) ? "too large" : "not a whole number")
                            + "; correct it, or start the line with # to leave it out");
        }
        return (int) value;
    }

    /** The other usual ways to save a matrix would otherwise be refused for some fault that they do not have. */
    void refuseOtherFormats() {
        boolean dense = lines.get(0).values().length > 3
                && lines.stream()
                        .flatMapToInt(line -> Arrays.stream(line.values()))
                        .allMatch(value -> value == 0 || value == 1);
        if (dense || file.lines().get(0).startsWith("%%MatrixMarket")) {
            throw fault(
                    lines.get(0).number(),
                    "this is " + (dense ? "a table of all zeros and ones" : "a MatrixMarket file")
                            + "; save the matrix as an alist or a .qc file");
        }
    }

    List<Line> lines() {
        return lines;
    }

    String name() {
        return file.source();
    }

    SettingException fault(int line, String cause) {
        return file.fault(KEY, line, cause);
    }

    SettingException atEnd(String cause) {
        return fault(Math.max(1, file.lines().size()), cause);
    }

    /** Refuses a size that is out of range, before anything of that size is made. */
    int size(long value, int most, String what, int line) {
        if (value < 1 || value > most) {
            throw fault(line, "the file states " + value + " " + what + "; there must be from 1 to " + most);
        }
        return (int) value;
    }
}
