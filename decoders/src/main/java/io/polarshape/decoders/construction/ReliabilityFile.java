package io.polarshape.decoders.construction;

import io.polarshape.api.NumberTable;
import io.polarshape.api.NumberTable.Row;
import io.polarshape.api.SettingException;
import io.polarshape.decoders.construction.FileOrder.End;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A reliability order, read and checked. It comes in one of three forms:
 *
 * <ul>
 *   <li>AFF3CT's: lines for the length, the channel's name and the noise, then the indices, best first;
 *   <li>Sionna's: a rank and an index on each line;
 *   <li>indices alone, on any number of lines.
 * </ul>
 */
final class ReliabilityFile {
    /** The share of the pairs that must agree for the order itself to show its direction. */
    private static final double CLEAR = 0.9;

    private final NumberTable table;
    private final List<Entry> entries;
    private final int[] mostReliableFirst;

    private record Entry(double index, int line) {}

    ReliabilityFile(NumberTable table, Optional<End> stated) {
        this.table = table;
        List<Row> rows = table.rows();
        int headerRows = headerRows();
        entries = entries(rows.subList(headerRows, rows.size()));
        if (entries.isEmpty()) {
            throw fault(rows.isEmpty() ? 1 : rows.get(headerRows - 1).line(), "the file lists no bit indices");
        }
        requireDistinctIndices();
        if (headerRows > 0 && rows.get(0).values()[0] != entries.size()) {
            throw fault(
                    lastLine(),
                    "the order ends after " + entries.size() + " indices, but line "
                            + rows.get(0).line() + " announces "
                            + text(rows.get(0).values()[0])
                            + "; list each index once");
        }
        int[] order = permutation();
        End first = stated.orElseGet(() -> evidentFirst(order, namesChannel()));
        mostReliableFirst = first == End.BEST
                ? order
                : IntStream.range(0, order.length)
                        .map(i -> order[order.length - 1 - i])
                        .toArray();
    }

    /** The order of a code of this length. A longer order is nested: its smaller indices keep their sequence. */
    int[] mostReliableFirst(int length) {
        requireLength(length);
        return Arrays.stream(mostReliableFirst).filter(index -> index < length).toArray();
    }

    void requireLength(int length) {
        if (entries.size() < length) {
            throw fault(
                    lastLine(),
                    "the order ends after " + entries.size() + " indices, too short for a code of length " + length
                            + "; give a longer order, or use the construction polarization-weight");
        }
    }

    /** Whether a lone number and then a line of text open the file, as in AFF3CT's form. */
    private boolean namesChannel() {
        return table.rows().size() > 1 && table.rows().get(0).values().length == 1 && textLinesAfterFirstRow() > 0;
    }

    private long textLinesAfterFirstRow() {
        return table.headings().stream()
                .filter(heading -> heading.line() > table.rows().get(0).line())
                .count();
    }

    private int headerRows() {
        List<Row> rows = table.rows();
        if (namesChannel()) {
            // The noise is a number, or a star, which counts as text.
            return textLinesAfterFirstRow() == 1
                            && rows.size() > 2
                            && rows.get(1).values().length == 1
                    ? 2
                    : 1;
        }
        if (rows.size() < 2 || rows.get(0).values().length > 1) {
            return 0;
        }
        int rest = rows.stream().mapToInt(row -> row.values().length).sum() - 1;
        return rows.get(0).values()[0] == rest && Integer.bitCount(rest) == 1 && rest > 1 ? 1 : 0;
    }

    private static List<Entry> entries(List<Row> rows) {
        int skipped = hasRankColumn(rows) ? 1 : 0;
        return rows.stream()
                .flatMap(row -> Arrays.stream(row.values()).skip(skipped).mapToObj(i -> new Entry(i, row.line())))
                .toList();
    }

    /** Ranks rise, and repeat the indices' values, which a plain list that wraps after two numbers does not. */
    private static boolean hasRankColumn(List<Row> rows) {
        long distinct = rows.stream()
                .flatMapToDouble(row -> Arrays.stream(row.values()))
                .distinct()
                .count();
        return distinct < 2L * rows.size()
                && rows.stream().allMatch(row -> row.values().length == 2)
                && IntStream.range(1, rows.size())
                        .allMatch(i -> rows.get(i).values()[0] > rows.get(i - 1).values()[0]);
    }

    private void requireDistinctIndices() {
        Map<Long, Integer> lines = new HashMap<>();
        for (Entry entry : entries) {
            if (entry.index() < 0 || entry.index() != Math.rint(entry.index())) {
                throw fault(
                        entry.line(),
                        text(entry.index()) + " is not a bit index; list whole numbers from 0, sorted by reliability");
            }
            Integer earlier = lines.putIfAbsent((long) entry.index(), entry.line());
            if (earlier != null) {
                throw fault(
                        entry.line(),
                        "the index " + text(entry.index()) + " is repeated (first on line " + earlier
                                + "); list each index once");
            }
        }
    }

    /** The indices, counted from 0. A file may count from 1 to N instead, as MATLAB does. */
    private int[] permutation() {
        int size = entries.size();
        if (Integer.bitCount(size) != 1) {
            throw fault(
                    lastLine(),
                    "the order ends after " + size + " indices, short of the next power of two, "
                            + 2 * Integer.highestOneBit(size) + "; list each index once");
        }
        int base = entries.stream().allMatch(entry -> entry.index() >= 1 && entry.index() <= size) ? 1 : 0;
        for (Entry entry : entries) {
            if (entry.index() - base >= size) {
                throw fault(
                        entry.line(),
                        "the index " + text(entry.index()) + " does not fit an order of " + size + " indices, 0 to "
                                + (size - 1) + "; the file is too short, or the index is wrong");
            }
        }
        return entries.stream().mapToInt(entry -> (int) entry.index() - base).toArray();
    }

    /** On every channel, setting a bit of an index gives a better bit channel. A real order shows that throughout. */
    private End evidentFirst(int[] order, boolean bestByFormat) {
        int[] places = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place;
        }
        long pairs = 0;
        long betterFirst = 0;
        for (int bit = 1; bit < order.length; bit *= 2) {
            for (int index = bit; index < order.length; index = (index + 1) | bit) {
                pairs++;
                betterFirst += places[index] < places[index ^ bit] ? 1 : 0;
            }
        }
        if (betterFirst >= CLEAR * pairs) {
            return End.BEST;
        }
        boolean worstByOrder = pairs - betterFirst >= CLEAR * pairs;
        if (worstByOrder && !bestByFormat) {
            return End.WORST;
        }
        throw fault(
                entries.get(0).line(),
                "the order could be read in either direction: "
                        + (worstByOrder
                                ? "AFF3CT's format starts with the most reliable bit, but this order seems to end with it"
                                : "neither end is clearly the more reliable")
                        + "; add \"first: best\" or \"first: worst\" to the construction");
    }

    private int lastLine() {
        return entries.get(entries.size() - 1).line();
    }

    private SettingException fault(int line, String cause) {
        return table.fault("path", line, cause);
    }

    private static String text(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
