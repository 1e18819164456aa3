package io.polarshape.engine.config;

import com.google.common.collect.Lists;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.Place;
import io.polarshape.engine.config.text.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The bits that a list of indices names, or at which a mask has a 1. What role they have is not settled.
 *
 * @param rows the indices: a row for each level, or one row that runs through all levels
 * @param maskBits the entries of a mask in each row, or 0 for a list of indices
 */
record MarkedBits(List<List<Index>> rows, int maskBits, Place place) {
    static final int MOST_LEVELS = Byte.SIZE;

    /** An index, and where it was written. */
    record Index(long value, Place place) {}

    /** With {@code isBare}, no key has said that these are indices, so that [1, 0] is a mask if its length fits. */
    static MarkedBits read(Node node, RoleRows reader, boolean isBare) {
        List<List<Index>> rows = reader.rows(node).stream()
                .map(row -> row.stream()
                        .map(cell -> new Index(
                                Values.whole(cell, "among the roles, an index", 0, Integer.MAX_VALUE), cell.place()))
                        .toList())
                .toList();
        List<Index> all = joined(rows);
        int length = reader.length();
        boolean repeats = all.stream().map(Index::value).distinct().count() < all.size();
        boolean fits = !all.isEmpty()
                && all.size() % length == 0
                && (isBare
                        || repeats
                        || Values.asFlag(Values.items(node).get(0)).isPresent());
        // Levels that freeze little, such as [[0, 1], [0], [0]], have only zeros and ones too.
        boolean couldBeSets =
                rows.size() > 1 && rows.size() <= MOST_LEVELS && rows.stream().allMatch(MarkedBits::isSet);
        boolean isColumn =
                rows.stream().allMatch(row -> row.size() == 1) && all.stream().anyMatch(index -> index.value() > 0);
        boolean isMask = couldBeSets
                ? fits && (isColumn || rows.stream().allMatch(row -> row.size() == length))
                : fits || all.size() > 2;
        if (isMask && all.stream().allMatch(index -> index.value() <= 1)) {
            return mask(rows, length, node.place());
        }
        // The levels' sets overlap, and the lines of one long list do not.
        boolean isSplit = (reader.isNested(node) && !isColumn) || (repeats && couldBeSets);
        return new MarkedBits(isSplit ? rows : List.of(all), 0, node.place());
    }

    private static boolean isSet(List<Index> row) {
        return row.stream().map(Index::value).distinct().count() == row.size();
    }

    private static List<Index> joined(List<List<Index>> rows) {
        return rows.stream().flatMap(List::stream).toList();
    }

    private static MarkedBits mask(List<List<Index>> rows, int length, Place place) {
        List<Index> all = joined(rows);
        int width = rows.get(0).size();
        boolean isMatrix = rows.size() > 1 && rows.stream().allMatch(row -> row.size() == width);
        List<List<Index>> levels = List.of(all);
        if (isMatrix && (width == length || width == 2 * length)) {
            levels = rows;
        } else if (isMatrix && width <= MOST_LEVELS && rows.size() == length) {
            levels = IntStream.range(0, width)
                    .mapToObj(level -> Lists.transform(rows, row -> row.get(level)))
                    .toList();
        } else if (all.size() % length != 0 || all.size() / length > MOST_LEVELS) {
            throw place.fault("roles: the mask has " + all.size() + " entries, but needs " + length
                    + " for each level, which is the length rounded up to a power of two");
        }
        return new MarkedBits(
                levels.stream().map(MarkedBits::ones).toList(), levels.get(0).size(), place);
    }

    private static List<Index> ones(List<Index> mask) {
        return IntStream.range(0, mask.size())
                .filter(bit -> mask.get(bit).value() == 1)
                .mapToObj(bit -> new Index(bit, mask.get(bit).place()))
                .toList();
    }

    boolean isMask() {
        return maskBits > 0;
    }

    List<Index> all() {
        return joined(rows);
    }

    int count() {
        return rows.stream().mapToInt(List::size).sum();
    }

    boolean has(long value) {
        return all().stream().anyMatch(index -> index.value() == value);
    }

    /** The bits that the longest row spans. */
    long reach() {
        return Math.max(maskBits, all().stream().mapToLong(Index::value).max().orElse(-1) + 1);
    }

    /** The same bits counted from 0, if these count from {@code first}. A mask has no numbers to change. */
    MarkedBits countedFrom(int first) {
        if (first == 0 || isMask()) {
            return this;
        } else if (has(0)) {
            throw place.fault("roles: the list has the index 0, so it does not count from 1; remove count-from");
        }
        List<List<Index>> lowered = rows.stream()
                .map(row -> row.stream()
                        .map(index -> new Index(index.value() - 1, index.place()))
                        .toList())
                .toList();
        return new MarkedBits(lowered, 0, place);
    }

    /** The levels that these bits reach. */
    long levels(int length) {
        return rows.size() > 1 ? rows.size() : Math.max(1, (reach() + length - 1) / length);
    }

    /** The indices within each of so many levels, which are at least {@link #levels}. */
    List<List<Index>> byLevel(int length, int levels) {
        List<List<Index>> split = new ArrayList<>(rows.size() > 1 ? rows : List.of());
        while (split.size() < levels) {
            split.add(new ArrayList<>());
        }
        if (rows.size() == 1) {
            rows.get(0)
                    .forEach(index -> split.get((int) (index.value() / length))
                            .add(new Index(index.value() % length, index.place())));
        }
        return split;
    }
}
