package io.polarshape.engine.stream;

import io.polarshape.engine.InputException;
import io.polarshape.engine.Suggestions;
import io.polarshape.engine.TextFiles;
import io.polarshape.engine.stream.BitCells.Piece;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;

/**
 * Reads frames of bits from text. A row is a line, or the inside of a pair of brackets, whose lines may break anywhere.
 * Either each row is a frame, or each is one bit, or the only row holds all frames. So a bit too few on one line and a
 * bit too many on another never pass for whole frames.
 */
final class TextBits {
    private static final int SNIFFED_CHARACTERS = 1 << 16;

    private final Path file;
    private final int dataBits;
    private final BitLayout layout;
    private final BitCells cells;
    private final FrameSpool frames;
    private long depth;
    private long rows;
    private long rowBits;
    private long rowLine;
    private long firstRowBits;
    private long firstRowLine;
    private long numberedLine;
    private long numberedLines;
    private long remarkedLine;

    private TextBits(Path file, BitLayout layout, BitCells cells, FrameSpool frames) {
        this.file = file;
        this.dataBits = frames.dataBits();
        this.layout = layout;
        this.cells = cells;
        this.frames = frames;
    }

    /** Adds all of a file's bits to {@code frames}, or refuses it. */
    static void read(InputStream in, Path file, FrameSpool frames, Consumer<String> notices) throws IOException {
        PushbackReader text = new PushbackReader(TextFiles.decoding(in, file, notices), SNIFFED_CHARACTERS);
        char[] start = new char[SNIFFED_CHARACTERS];
        int count = IOUtils.read(text, start);
        text.unread(start, 0, count);
        // A cell that is cut in two would mislead.
        int whole = count;
        while (count == start.length && whole > 0 && " \t\r\n;".indexOf(start[whole - 1]) < 0) {
            whole--;
        }
        String sniffed = new String(start, 0, whole > 0 ? whole : count);
        BitLayout layout = BitLayout.of(whole > 0 ? sniffed : sniffed.replaceFirst(",[^,]*+$", ""), frames.dataBits());
        if (layout.headingLines() > 0) {
            notices.accept(file + ":" + layout.headingLines() + ": the text up to here is taken for a title or names");
        }
        if (layout.firstNumber().isPresent()) {
            notices.accept(file + ": the first column counts the lines, so it is left out");
        }
        if (layout.namesAnotherOrder()) {
            notices.accept(file + ":" + layout.headingLines() + ": the columns' numbers do not rise, but the bits are"
                    + " taken from left to right; put bit 0 first");
        }
        TextBits bits = new TextBits(file, layout, new BitCells(text, layout.decimalComma()), frames);
        bits.readAll();
        if (bits.remarkedLine > 0) {
            notices.accept(file + ": the column of words after the bits is left out");
        }
    }

    private void readAll() throws IOException {
        for (Piece piece = cells.next(); piece != Piece.END; piece = cells.next()) {
            if (cells.line() > layout.headingLines() && (cells.line() > remarkedLine || piece == Piece.LINE_END)) {
                take(piece);
            }
        }
        endRow();
        if (rows == 0) {
            throw new InputException(
                    file + ": the file holds no bits; write a frame of " + dataBits + " digits 0 and 1 on each line");
        } else if (firstRowBits == 1 && rows % dataBits != 0) {
            throw fault(rowLine, "the file ends after " + FrameSpool.misfit(rows, dataBits));
        } else if (firstRowBits > 1 && firstRowBits % dataBits != 0) {
            throw wrongLength(firstRowLine, firstRowBits);
        }
    }

    private void take(Piece piece) {
        switch (piece) {
            case BITS, OTHER -> takeCell(piece);
            case OPEN -> depth++;
            case CLOSE -> {
                depth = Math.max(0, depth - 1);
                endRow();
            }
            case SEMICOLON, LINE_END -> {
                // In brackets a semicolon parts MATLAB's rows, and outside them a spreadsheet's cells.
                if ((piece == Piece.SEMICOLON) == (depth > 0)) {
                    endRow();
                }
            }
            default -> {}
        }
    }

    private void takeCell(Piece piece) {
        if (layout.firstNumber().isPresent() && cells.line() > numberedLine) {
            long number = layout.firstNumber().getAsInt() + numberedLines++;
            numberedLine = cells.line();
            if (!BitLayout.isNumber(cells.text(), number)) {
                throw fault(cells.line(), "the first column counts the lines, so this one should start with " + number);
            }
        } else if (piece == Piece.OTHER) {
            if (rowBits != dataBits
                    || !layout.allowsRemarks(dataBits)
                    || !Character.isLetter(cells.text().charAt(0))) {
                throw noBit(cells.text());
            }
            remarkedLine = cells.line();
        } else {
            CharSequence bits = cells.bits();
            rowLine = rowBits == 0 ? cells.line() : rowLine;
            rowBits += bits.length();
            for (int at = 0; at < bits.length(); at++) {
                frames.add(bits.charAt(at) - '0');
            }
        }
    }

    private void endRow() {
        if (rowBits == 0) {
            return;
        } else if (rows == 0) {
            firstRowBits = rowBits;
            firstRowLine = rowLine;
        } else if (firstRowBits != dataBits && (firstRowBits > 1 || (rows == 1 && rowBits == dataBits))) {
            throw wrongLength(firstRowLine, firstRowBits);
        } else if (rowBits != firstRowBits) {
            throw firstRowBits == dataBits
                    ? wrongLength(rowLine, rowBits)
                    : fault(rowLine, "found " + rowBits + " bits, and the lines before have one each");
        }
        rows++;
        rowBits = 0;
    }

    private InputException wrongLength(long line, long bits) {
        return fault(
                line,
                "found " + bits + (bits == 1 ? " bit" : " bits") + ", and a frame of this code has " + dataBits
                        + "; write a frame a line, a bit a line, or whole frames on the only line");
    }

    private InputException noBit(String cell) {
        if (cell.equals("...")) {
            return fault(cells.line(), "\"...\" stands for bits that were not printed; save the whole array");
        }
        int good = cell.length() - cell.replaceFirst("^[01]+", "").length();
        boolean slip = good > 0 && cell.length() > 2 && cell.indexOf('.') < 0 && !cell.matches("0[xX]\\p{XDigit}{1,2}");
        return fault(
                cells.line(),
                "bit " + (rowBits + 1 + (slip ? good : 0)) + " is "
                        + Suggestions.quote(slip ? Character.toString(cell.codePointAt(good)) : cell)
                        + "; write 0 or 1, or start the line with # to leave it out");
    }

    private InputException fault(long line, String cause) {
        return new InputException(file + ":" + line + ": " + cause);
    }
}
