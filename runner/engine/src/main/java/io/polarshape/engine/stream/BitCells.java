package io.polarshape.engine.stream;

import io.polarshape.engine.config.text.WrittenNumbers;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;

/**
 * Cuts a text of bits into cells, brackets and line ends, and drops its comments, quotes and separators. It never holds
 * a line, since all frames may stand on one; a long run of digits comes as several cells.
 */
final class BitCells {
    /** What was read. */
    enum Piece {
        /** One bit or more. */
        BITS,
        /** A word that leads a value, as in {@code bits =} or {@code array(}. */
        NAME,
        /** Any other word or number. */
        OTHER,
        OPEN,
        CLOSE,
        SEMICOLON,
        LINE_END,
        END
    }

    private static final int CELL_CHARACTERS = 256;
    private static final String BLANKS = " \t\f\"'`|\u001A‘’“”";
    private static final String MARKS = ",:=;\r\n([{)]}#%/";
    private static final Pattern DIGITS = Pattern.compile("(0[bB])?[01][01_]*");

    /** A spreadsheet's failed formula starts as a comment does. */
    private static final Pattern FAILED_FORMULA = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?])");

    private final Reader in;
    private final boolean[] endsCell = new boolean[128];
    private final boolean decimalComma;
    private final StringBuilder cell = new StringBuilder();

    /** How a 0 and a 1 were last spelled out, as in 1.000e+00, which spares parsing them again. */
    private final String[] spellings = {"", ""};

    private char[] buffer = new char[0];
    private int at;
    private CharSequence bits = "";
    private long line = 1;
    private boolean lineEnded;
    private boolean typeFollows;

    /** With {@code decimalComma}, 1,0 is one cell. */
    BitCells(Reader in, boolean decimalComma) {
        this.in = in;
        this.decimalComma = decimalComma;
        (BLANKS + MARKS).chars().filter(c -> c < endsCell.length).forEach(c -> endsCell[c] = true);
        endsCell[','] = !decimalComma;
    }

    /** The line of the last piece, from 1. */
    long line() {
        return line;
    }

    /** The last cell as it is written. */
    String text() {
        return cell.toString();
    }

    /** The last {@link Piece#BITS} as the digits 0 and 1. */
    CharSequence bits() {
        return bits;
    }

    Piece next() throws IOException {
        line += lineEnded ? 1 : 0;
        lineEnded = false;
        while (true) {
            int c = peek();
            if (c < 0) {
                return Piece.END;
            } else if (!endsCell(c)) {
                return cell();
            }
            at++;
            if (c == '\n' || c == '\r') {
                at += c == '\r' && peek() == '\n' ? 1 : 0;
                lineEnded = true;
                return Piece.LINE_END;
            } else if (c == '(' || c == '[' || c == '{') {
                return Piece.OPEN;
            } else if (c == ')' || c == ']' || c == '}') {
                return Piece.CLOSE;
            } else if (c == ';') {
                return Piece.SEMICOLON;
            } else if ((c == '#' || c == '%' || c == '/') && !skipComment((char) c)) {
                return Piece.OTHER;
            }
        }
    }

    /** Passes over a comment after its first mark, and tells whether it was one. */
    private boolean skipComment(char mark) throws IOException {
        cell.setLength(0);
        cell.append(mark);
        if (mark == '/' && peek() != '/') {
            return peek() == '*' && skipBlockComment();
        }
        for (int c = peek(); c >= 0 && c != '\n' && c != '\r'; c = peek()) {
            at++;
            if (cell.length() < CELL_CHARACTERS) {
                cell.append((char) c);
            }
        }
        cell.setLength(text().split("[,;\t\"]", 2)[0].length());
        return !FAILED_FORMULA.matcher(cell).matches();
    }

    private boolean skipBlockComment() throws IOException {
        at++;
        long lines = 0;
        int before = 0;
        for (int c = peek(); c >= 0; c = peek()) {
            at++;
            if (before == '*' && c == '/') {
                line += lines;
                return true;
            }
            lines += c == '\r' || (c == '\n' && before != '\r') ? 1 : 0;
            before = c;
        }
        cell.append('*');
        return false;
    }

    private Piece cell() throws IOException {
        cell.setLength(0);
        boolean plain = true;
        for (int c = peek(); continues(c); c = peek()) {
            cell.append((char) c);
            plain &= c == '0' || c == '1';
            at++;
        }
        bits = plain ? cell : spelled(text());
        boolean isType = typeFollows;
        typeFollows = !plain && "dtype".contentEquals(cell);
        if (!bits.isEmpty()) {
            return Piece.BITS;
        }
        while (peek() >= 0 && BLANKS.indexOf(peek()) >= 0) {
            at++;
        }
        boolean leads = isType || (peek() >= 0 && "=:([{".indexOf(peek()) >= 0);
        return leads && Character.isLetter(cell.charAt(0)) ? Piece.NAME : Piece.OTHER;
    }

    private boolean continues(int c) {
        // The slash of n/a starts no comment.
        boolean inWord = c == '/' && cell.length() == 1 && Character.isLetter(cell.charAt(0));
        return c >= 0 && (!endsCell(c) || inWord) && cell.length() < CELL_CHARACTERS;
    }

    /** The bits of a cell that has more than 0 and 1 in it, or none. */
    private String spelled(String text) {
        if (text.equals(spellings[0]) || text.equalsIgnoreCase("false")) {
            return "0";
        } else if (text.equals(spellings[1]) || text.equalsIgnoreCase("true")) {
            return "1";
        } else if (DIGITS.matcher(text).matches() || (text.charAt(0) == '_' && text.matches("[01_]+"))) {
            return text.replaceFirst("^0[bB]", "").replace("_", "");
        }
        // A hexadecimal number stands for more bits than its value shows.
        double value = text.regionMatches(true, 0, "0x", 0, 2)
                ? Double.NaN
                : WrittenNumbers.parse(decimalComma ? text.replace(',', '.') : text)
                        .orElse(Double.NaN);
        if (value != 0 && value != 1) {
            return "";
        }
        spellings[(int) value] = text;
        return value == 0 ? "0" : "1";
    }

    private boolean endsCell(int c) {
        return c < endsCell.length ? endsCell[c] : BLANKS.indexOf(c) >= 0;
    }

    private int peek() throws IOException {
        if (at == buffer.length) {
            char[] read = new char[1 << 13];
            int count = Math.max(0, in.read(read));
            buffer = WrittenNumbers.withPlainSigns(new String(read, 0, count)).toCharArray();
            at = 0;
        }
        return at < buffer.length ? buffer[at] : -1;
    }
}
