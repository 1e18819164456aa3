package io.polarshape.engine.config.text;

import java.util.List;
import java.util.regex.Pattern;

/** Tells the numbers in a table from its words. */
final class Cells {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d*,\\d+([eE][+-]?\\d+)?%?");
    private static final Pattern GROUPED_BY_POINTS = Pattern.compile("[+-]?\\d{1,3}(\\.\\d{3}){1,5},\\d+");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)[+-]?(nan|inf|infinity|n/?a|null|none)|#.*");
    private static final Pattern LIKE_A_NUMBER = Pattern.compile("[-+.\\d].*\\d.*|\\d.*|.*\\.\\d.*");

    private static final Pattern NUMBERED_TITLE = Pattern.compile("\"?(\\p{L}++:? \\d++|\\d++ \\p{L}++)[\",;]*+");

    private Cells() {}

    /** A cell's number, or NaN if it has none. A comma that is left within a cell is a decimal mark. */
    static double number(String cell) {
        if (isPlain(cell)) {
            try {
                double value = Double.parseDouble(cell.replace(',', '.'));
                return Double.isFinite(value) ? value : Double.NaN;
            } catch (NumberFormatException e) {
                return GROUPED_BY_POINTS.matcher(cell).matches() ? number(cell.replace(".", "")) : Double.NaN;
            }
        }
        return WrittenNumbers.parse(DECIMAL_COMMA.matcher(cell).matches() ? cell.replace(',', '.') : cell)
                .orElse(Double.NaN);
    }

    /** Whether a line has a word, as a title or a row of column names has. A mistyped number is no word. */
    static boolean hasWord(String line) {
        return Separators.COMMA.split(line).stream().anyMatch(Cells::isWord);
    }

    /**
     * Whether a line is a title or column names, rather than a row of numbers with a fault in it. It is if words
     * outnumber its numbers, or if it is like "Table 1".
     */
    static boolean areHeading(String line, List<String> cells) {
        long words = cells.stream().filter(Cells::isWord).count();
        long numbers =
                cells.stream().filter(cell -> !Double.isNaN(number(cell))).count();
        return words > numbers || (words > 0 && NUMBERED_TITLE.matcher(line).matches());
    }

    private static boolean isWord(String cell) {
        if (cell.isEmpty()
                || !Double.isNaN(number(cell))
                || NO_VALUE.matcher(cell).matches()) {
            return false;
        }
        long letters =
                cell.chars().filter(c -> Character.isLetter(c) && c != 'e').count();
        return letters > 1
                || cell.length() > 100
                || !LIKE_A_NUMBER.matcher(cell).matches();
    }

    private static boolean isPlain(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if ((c < '0' || c > '9') && c != '.' && c != ',' && c != '-' && c != '+' && c != 'e' && c != 'E') {
                return false;
            }
        }
        return !cell.isEmpty();
    }
}
