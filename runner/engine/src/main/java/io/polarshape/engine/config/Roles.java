package io.polarshape.engine.config;

import com.google.common.collect.Maps;
import io.polarshape.api.Fields;
import io.polarshape.api.GivenRoles;
import io.polarshape.engine.config.MarkedBits.Index;
import io.polarshape.engine.config.settings.ChoiceReader;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.Place;
import io.polarshape.engine.config.text.Values;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The key {@code roles}: for each level some lists of indices. Whether they fit the code is the modem's business. */
final class Roles {
    static final String FROZEN = "frozen";
    static final String DATA = "data";
    static final String LEVELS = "levels";
    static final String COUNT_FROM = "count-from";
    private static final String SHAPING = "shaping";
    static final List<String> USES = List.of(FROZEN, DATA, SHAPING);
    private static final List<String> KEYS = List.of(FROZEN, DATA, SHAPING, COUNT_FROM);

    private final RoleCode code;
    private final ChoiceReader choices;
    private final RoleRows reader;

    /** The indices of each use that a level lists, and the bits that it spans. */
    private record Level(Map<String, List<Index>> listed, long reach, Place place) {}

    private Roles(RoleCode code, ChoiceReader choices) {
        this.code = code;
        this.choices = choices;
        reader = new RoleRows(choices, code.length());
    }

    /** Reads a list of levels, {@code {levels: [...]}}, one map for all levels, or a bare list or mask. */
    static GivenRoles read(Node node, RoleCode code, ChoiceReader choices) {
        Roles roles = new Roles(code, choices);
        Node list = node instanceof Node.Mapping wrapped
                        && namesRoles(wrapped)
                        && Collections.disjoint(wrapped.entries().keySet(), USES)
                ? wrapped.allowOnly(List.of(LEVELS, FROZEN, DATA, SHAPING, RoleRows.PATH), "roles key")
                        .require(LEVELS, Keys.ROLES)
                : node;
        List<Node> items = Values.items(list);
        if (items.isEmpty()) {
            throw list.place().fault("the roles need at least one level");
        } else if (code.isMultilevel() && items.stream().noneMatch(Roles::namesRoles)) {
            return roles.given(roles.bare(list));
        } else if (code.isMultilevel() && list instanceof Node.Mapping) {
            return roles.given(roles.whole(roles.marks(list), list.place()));
        }
        return roles.given(items.stream()
                .map(level -> level(roles.marks(level), level.place()))
                .toList());
    }

    /** The levels that the bits of one role imply. A list of frozen bits need not reach the last, but their count does. */
    static long levels(MarkedBits marks, String use, RoleCode code) {
        int bits = marks.count() + code.payloadBits();
        boolean counts = code.isUniform()
                && use.equals(FROZEN)
                && !marks.isMask()
                && bits % code.length() == 0
                && (marks.rows().size() == 1 || marks.reach() <= code.length());
        return Math.max(marks.levels(code.length()), counts ? bits / code.length() : 0);
    }

    private static boolean namesRoles(Node node) {
        return node instanceof Node.Mapping map && !RoleRows.holdsNumbers(map);
    }

    private List<Level> bare(Node node) {
        MarkedBits marks = MarkedBits.read(node, reader, true);
        for (List<Index> row : marks.rows()) {
            Set<Long> seen = new HashSet<>();
            row.stream().filter(index -> !seen.add(index.value())).findFirst().ifPresent(index -> {
                throw index.place()
                        .fault("roles: the index " + index.value() + " is listed twice; give each level a list of its"
                                + " own, or write a mask of 0 and 1 alone. A reliability order belongs in the"
                                + " construction file");
            });
        }
        RoleReading reading = RoleReading.choose(marks, code, choices::notice);
        return whole(Map.of(reading.use(), marks.countedFrom(reading.first())), node.place());
    }

    /** What a map lists under each use, counted from 0. */
    private Map<String, MarkedBits> marks(Node node) {
        Node.Mapping map = Values.mapping(node, "a level of roles", "{frozen: [0, 1], data: [2], shaping: [3]}")
                .allowOnly(KEYS, "role");
        Optional<Integer> first = map.get(COUNT_FROM).map(value -> (int) Values.whole(value, COUNT_FROM, 0, 1));
        Map<String, MarkedBits> marks = new LinkedHashMap<>();
        USES.forEach(use -> map.get(use)
                .ifPresent(value ->
                        marks.put(use, MarkedBits.read(value, reader, false).countedFrom(first.orElse(0)))));
        if (first.isEmpty() && code.isMultilevel() && marks.size() == 1 && !marks.containsKey(SHAPING)) {
            marks.forEach(this::doubtTheCount);
        }
        return marks;
    }

    /** Indices count from 0 unless the user says otherwise, but one who forgot to must hear of it. */
    private void doubtTheCount(String use, MarkedBits marks) {
        if (RoleReading.countsFromOne(marks, use, code)) {
            String doubt = "roles: these indices seem to count from 1; ";
            if (marks.reach() % code.length() == 1 && marks.reach() > code.length()) {
                throw marks.place().fault(doubt + "add count-from: 1, or count-from: 0 if they do not");
            }
            choices.notice(marks.place() + ": " + doubt + "they are counted from 0 unless you add count-from: 1");
        }
    }

    private static Level level(Map<String, MarkedBits> marks, Place place) {
        long reach = marks.values().stream().mapToLong(MarkedBits::reach).max().orElse(0);
        return new Level(Map.copyOf(Maps.transformValues(marks, MarkedBits::all)), reach, place);
    }

    /** Cuts what is listed for all levels into levels. */
    private List<Level> whole(Map<String, MarkedBits> marks, Place place) {
        boolean mayBeSeveral = code.isUniform()
                || marks.containsKey(SHAPING)
                || marks.values().stream()
                        .anyMatch(bits -> bits.isMask() || bits.rows().size() > 1 || bits.reach() > 2L * code.length());
        long levels = marks.entrySet().stream()
                .mapToLong(entry -> marks.size() == 1
                        ? levels(entry.getValue(), entry.getKey(), code)
                        : entry.getValue().levels(code.length()))
                .max()
                .orElse(1);
        if (!mayBeSeveral || levels > MarkedBits.MOST_LEVELS) {
            return List.of(level(marks, place));
        }
        long reach = marks.values().stream()
                .mapToLong(bits -> bits.rows().size() > 1 ? bits.reach() : 0)
                .max()
                .orElse(0);
        int length = reach > code.length() ? 2 * code.length() : code.length();
        Map<String, List<List<Index>>> split =
                Map.copyOf(Maps.transformValues(marks, bits -> bits.byLevel(length, (int) levels)));
        return IntStream.range(0, (int) levels)
                .mapToObj(level -> new Level(Maps.transformValues(split, rows -> rows.get(level)), reach, place))
                .toList();
    }

    private GivenRoles given(List<Level> levels) {
        List<NavigableMap<Long, String>> uses = levels.stream().map(Roles::uses).toList();
        if (code.isMultilevel() && levels.size() <= MarkedBits.MOST_LEVELS) {
            // PC-PAS makes one code of twice the length of a QAM frame.
            int bits = code.length() * (levels.stream().allMatch(level -> level.reach() <= code.length()) ? 1 : 2);
            IntStream.range(0, levels.size()).forEach(level -> complete(levels.get(level), uses.get(level), bits));
        }
        return new GivenRoles(uses.stream().map(Roles::fields).toList());
    }

    private static NavigableMap<Long, String> uses(Level level) {
        NavigableMap<Long, String> taken = new TreeMap<>();
        for (String use : USES) {
            for (Index index : level.listed().getOrDefault(use, List.of())) {
                String earlier = taken.put(index.value(), use);
                if (earlier != null) {
                    throw index.place()
                            .fault("roles: index " + index.value() + " is already under " + earlier
                                    + "; give each bit of a level one role");
                }
            }
        }
        return taken;
    }

    /** The other bits carry data. If it is the data that is listed, they are frozen. */
    private static void complete(Level level, NavigableMap<Long, String> uses, int bits) {
        Optional<String> rest = Stream.of(DATA, FROZEN)
                .filter(use -> !level.listed().containsKey(use))
                .findFirst();
        if (level.reach() > bits) {
            throw level.place()
                    .fault("roles: the index " + (level.reach() - 1) + " is beyond the code's length; count from 0");
        }
        for (long index = 0; index < bits; index++) {
            if (rest.isPresent()) {
                uses.putIfAbsent(index, rest.get());
            } else if (!uses.containsKey(index)) {
                throw level.place()
                        .fault("roles: the index " + index + " has no role; list each from 0 to " + (bits - 1)
                                + ", or leave data out to give it the other bits");
            }
        }
    }

    private static Fields fields(Map<Long, String> uses) {
        Map<String, Object> indices = new LinkedHashMap<>();
        USES.forEach(use -> indices.put(
                use, List.copyOf(Maps.filterValues(uses, use::equals).keySet())));
        return Fields.of(indices);
    }
}
