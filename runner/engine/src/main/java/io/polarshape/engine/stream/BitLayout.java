package io.polarshape.engine.stream;

import com.google.common.collect.Ordering;
import io.polarshape.engine.config.text.WrittenNumbers;
import io.polarshape.engine.stream.BitCells.Piece;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What the start of a text of bits shows about the whole.
 *
 * @param headingLines the last line of the title or the column names, or 0
 * @param firstNumber the first line's number, 0 or 1, if a first column counts the lines
 * @param decimalComma whether 1,0 is one bit
 * @param names the cells of the last line of the heading
 */
record BitLayout(long headingLines, OptionalInt firstNumber, boolean decimalComma, List<String> names) {
    /** Numbers that count so far include a 2, so they are no bits. */
    private static final int SURELY_COUNTING = 3;

    private static final Pattern COMMENT = Pattern.compile("(#|%|//).*");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<![\\d,.])[01],0++(?![\\d,.])");
    private static final Pattern COUNTER = Pattern.compile("(?i)frame|index|idx|row|nr|no|n|i");

    /** Neither a missing value, nor a number, nor a frame with a slip in it is a word. */
    private static final Pattern WORD = Pattern.compile("(?i)(?!#|(nan|inf|n/a|[xzu]+)$)(?![-+.]?\\d)(?!.*[01]{8}).*");

    /** A line that has cells. */
    private record Cut(long line, List<String> cells, List<Piece> pieces) {
        long count(Piece piece) {
            return pieces.stream().filter(piece::equals).count();
        }

        boolean isTitle() {
            long words = IntStream.range(0, cells.size())
                    .filter(at -> pieces.get(at) != Piece.BITS
                            && WORD.matcher(cells.get(at)).matches())
                    .count();
            long digits = IntStream.range(0, cells.size())
                    .filter(at -> pieces.get(at) == Piece.BITS)
                    .mapToLong(at -> cells.get(at).length())
                    .sum();
            return count(Piece.OTHER) > 0 && words > 0 && digits <= 2 * words && count(Piece.BITS) <= words;
        }
    }

    /** Judges the first characters of a file whose frames have {@code dataBits} bits. */
    static BitLayout of(String start, int dataBits) throws IOException {
        List<String> written = start.lines().toList();
        List<Cut> lines = cut(start, false);
        long headingLines = 0;
        List<String> names = List.of();
        boolean announced = false;
        for (int at = 0; at < lines.size(); at++) {
            Cut line = lines.get(at);
            int columns = line.cells().size();
            // Pandas leaves the name of its index empty, and calls the other columns 0, 1, …
            boolean unnamedFirst = written.get((int) line.line() - 1).matches("(\"\")?[,;\t]\"?\\w.*")
                    && at + 1 < lines.size()
                    && lines.get(at + 1).cells().size() > columns;
            boolean numbered = (columns >= SURELY_COUNTING || unnamedFirst)
                    && counts(line.cells()).isPresent();
            if (line.isTitle() || numbered) {
                headingLines = line.line();
                names = line.cells();
                announced = unnamedFirst
                        || (columns > 1 && COUNTER.matcher(names.get(0)).matches());
            } else if (line.count(Piece.NAME) < columns) {
                break;
            }
        }
        String body = COMMENT.matcher(String.join("\n", written.subList((int) headingLines, written.size())))
                .replaceAll("");
        // With two bits a frame, 1,0 is a frame.
        boolean decimalComma = dataBits != 2
                && body.contains(",")
                && !DECIMAL_COMMA.matcher(body).replaceAll("").contains(",");
        List<Cut> rows = cut(body, decimalComma);
        List<String> firsts = rows.stream()
                .limit(SURELY_COUNTING)
                .map(row -> row.cells().size() > 1 ? row.cells().get(0) : "")
                .toList();
        boolean counted = announced || firsts.size() == SURELY_COUNTING;
        return new BitLayout(headingLines, counted ? counts(firsts) : OptionalInt.empty(), decimalComma, names);
    }

    /** Whether the names number the columns, as b0, b1, … do, but not in rising order. */
    boolean namesAnotherOrder() {
        List<Integer> numbers = names.stream()
                .filter(name -> name.matches("\\D+\\d{1,9}"))
                .map(name -> Integer.valueOf(name.replaceAll("\\D", "")))
                .toList();
        return numbers.size() > 1
                && numbers.size() >= names.size() - 1
                && !Ordering.natural().isOrdered(numbers);
    }

    /** Whether the names tell of more columns than a frame's, so that words may follow its bits. */
    boolean allowsRemarks(int dataBits) {
        return names.size() > dataBits + (firstNumber.isPresent() ? 1 : 0);
    }

    /** Whether a cell is a whole number, however it is spelled. */
    static boolean isNumber(String cell, long number) {
        return cell.equals(Long.toString(number))
                || (cell.matches("\\d[.,].*|\\d+[.,]0*")
                        && WrittenNumbers.parse(cell.replace(',', '.')).orElse(-1) == (double) number);
    }

    /** The first number, if the cells count up from 0 or 1. */
    private static OptionalInt counts(List<String> cells) {
        return IntStream.of(0, 1)
                .filter(first -> !cells.isEmpty()
                        && IntStream.range(0, cells.size()).allMatch(at -> isNumber(cells.get(at), first + at)))
                .findFirst();
    }

    private static List<Cut> cut(String text, boolean decimalComma) throws IOException {
        List<Cut> lines = new ArrayList<>();
        BitCells cells = new BitCells(new StringReader(text), decimalComma);
        for (Piece piece = cells.next(); piece != Piece.END; piece = cells.next()) {
            if (piece == Piece.BITS || piece == Piece.NAME || piece == Piece.OTHER) {
                if (lines.isEmpty() || lines.get(lines.size() - 1).line() != cells.line()) {
                    lines.add(new Cut(cells.line(), new ArrayList<>(), new ArrayList<>()));
                }
                lines.get(lines.size() - 1).cells().add(cells.text());
                lines.get(lines.size() - 1).pieces().add(piece);
            }
        }
        return lines;
    }
}
