package io.polarshape.engine.config.text;

import io.polarshape.engine.InputException;
import io.polarshape.engine.Suggestions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a comma means in a file of numbers. Semicolons, tabs and spaces always separate. */
enum Separators {
    /** It separates, as in {@code 0.5,0.5}. */
    COMMA,
    /** It is the decimal mark, as in {@code 0,5;0,5}. */
    DECIMAL_COMMA;

    private static final Pattern PAIR = Pattern.compile("([+-]?\\d+),(\\d+)([eE][+-]?\\d+)?");
    private static final Pattern SEPARATING = Pattern.compile("^,|,$|,[^\\d]|[^\\d],|,\\d++,|\\.\\d++,|,\\d++\\.");
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("\\d[\\s|]++[-+\\d]");

    /** A line without its comment, and its number in the file. */
    record Line(long number, String text) {}

    /**
     * Decides from a file's first lines, and refuses a file that could be read either way.
     *
     * @param columns the numbers that a row should have, or 0 if that is not known
     */
    static Separators detect(List<Line> lines, int columns, String source) {
        List<Line> rows =
                lines.stream().filter(line -> !Cells.hasWord(line.text())).toList();
        if (rows.stream()
                .anyMatch(row -> row.text().indexOf(';') >= 0 && !row.text().contains(", "))) {
            return DECIMAL_COMMA;
        }
        List<Line> withCommas =
                rows.stream().filter(row -> row.text().indexOf(',') >= 0).toList();
        if (withCommas.isEmpty()) {
            return columns == 1 ? DECIMAL_COMMA : COMMA;
        } else if (withCommas.stream().anyMatch(row -> row.text().contains("\"") || matches(SEPARATING, row))) {
            return COMMA;
        } else if (columns == 1 || withCommas.stream().anyMatch(row -> matches(OTHER_SEPARATOR, row))) {
            return DECIMAL_COMMA;
        }
        boolean twoTitles = lines.stream()
                .anyMatch(line -> Cells.hasWord(line.text()) && line.text().matches("[^, ]+,[^, ]+"));
        return columns > 1 || twoTitles ? COMMA : ofPairs(withCommas, source);
    }

    /** Every line is like {@code 1,5}: one number or two? */
    private static Separators ofPairs(List<Line> rows, String source) {
        Set<String> before = new HashSet<>();
        Set<String> after = new HashSet<>();
        for (Line row : rows) {
            Matcher pair = PAIR.matcher(row.text());
            if (!pair.matches()) {
                return COMMA;
            } else if (pair.group(1).equals("-0") || pair.group(2).matches("0\\d+") || pair.group(3) != null) {
                return DECIMAL_COMMA;
            }
            before.add(pair.group(1));
            after.add(pair.group(2));
        }
        // The two columns of a grid of points, a permutation or a symmetric matrix hold the same values.
        if (before.equals(after) || after.equals(Set.of("0"))) {
            return COMMA;
        }
        String text = rows.get(0).text();
        throw new InputException(source + ":" + rows.get(0).number() + ": " + Suggestions.quote(text)
                + " could be one number with a decimal comma, or two; write " + text.replace(',', '.') + " for one, or "
                + text.replace(",", ", ") + " with a space for two");
    }

    private static boolean matches(Pattern pattern, Line line) {
        return pattern.matcher(line.text()).find();
    }

    /** The cells of a line, without quotes. A separator other than a space with nothing before it gives an empty one. */
    List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        boolean filled = false;
        int at = 0;
        while (at < line.length()) {
            char c = line.charAt(at);
            int closing = c == '"' ? line.indexOf('"', at + 1) : -1;
            if (separates(c)) {
                if (!filled) {
                    cells.add("");
                }
                filled = false;
                at++;
            } else if (c <= ' ') {
                at++;
            } else if (closing > 0) {
                cells.add(line.substring(at + 1, closing).strip());
                filled = true;
                at = closing + 1;
            } else {
                int start = at;
                while (at < line.length() && line.charAt(at) > ' ' && !separates(line.charAt(at))) {
                    at++;
                }
                cells.add(line.substring(start, at));
                filled = true;
            }
        }
        return cells;
    }

    private boolean separates(char c) {
        return c == ';' || c == '|' || (c == ',' && this == COMMA);
    }
}
