package io.polarshape.engine.experiment;

import io.polarshape.api.Layout;
import io.polarshape.api.Layout.Use;
import io.polarshape.engine.text.Limits;
import io.polarshape.engine.text.Node;
import io.polarshape.engine.text.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The written form of a {@link Layout}: for each level the index lists {@code frozen}, {@code data} and {@code shaping}. */
public final class Roles {
    static final String LEVELS = "levels";
    static final List<String> USES = Arrays.stream(Use.values()).map(Roles::key).toList();

    private static final String EXAMPLE = "{frozen: [0, 1], data: [2], shaping: [3]}";

    private Roles() {}

    /** The levels as lists and maps. */
    public static List<Map<String, Object>> plain(Layout layout) {
        List<Map<String, Object>> levels = new ArrayList<>();
        for (int start = 0; start < layout.size(); start += layout.length()) {
            int first = start;
            Map<String, Object> level = new LinkedHashMap<>();
            for (Use use : Use.values()) {
                level.put(
                        key(use),
                        IntStream.range(0, layout.length())
                                .filter(index -> layout.use(first + index) == use)
                                .mapToObj(Long::valueOf)
                                .toList());
            }
            levels.add(level);
        }
        return levels;
    }

    /** Reads a list of levels, or {@code {levels: [...]}}. */
    public static Layout read(Node node) {
        Node list = node instanceof Node.Mapping wrapped
                ? wrapped.allowOnly(List.of(LEVELS), "roles key").require(LEVELS, Keys.ROLES)
                : node;
        List<Use[]> levels = Values.items(list).stream().map(Roles::level).toList();
        int most = Integer.numberOfTrailingZeros(Limits.ORDER);
        if (levels.isEmpty() || levels.size() > most) {
            throw list.place().fault("the roles need 1 to " + most + " levels, not " + levels.size());
        }
        int length = levels.get(0).length;
        for (int level = 0; level < levels.size(); level++) {
            int bits = levels.get(level).length;
            if (bits != length || Integer.bitCount(bits) != 1) {
                throw Values.items(list)
                        .get(level)
                        .place()
                        .fault("this level gives roles to " + bits + " bits; every level must have the code's length");
            }
        }
        return new Layout(length, levels.stream().flatMap(Arrays::stream).toArray(Use[]::new));
    }

    private static Use[] level(Node node) {
        Node.Mapping level = Values.mapping(node, "a level of roles", EXAMPLE).allowOnly(USES, "role");
        int length = USES.stream().mapToInt(key -> indices(level, key).size()).sum();
        Use[] uses = new Use[length];
        for (Use use : Use.values()) {
            for (Node written : indices(level, key(use))) {
                int index =
                        (int) Values.whole(written, "among the roles of " + length + " bits, an index", 0, length - 1);
                if (uses[index] != null) {
                    throw written.place()
                            .fault("roles: index " + index + " is already under " + key(uses[index])
                                    + "; give each bit of a level one role");
                }
                uses[index] = use;
            }
        }
        return uses;
    }

    private static List<Node> indices(Node.Mapping level, String key) {
        return level.get(key).map(Values::items).orElse(List.of());
    }

    private static String key(Use use) {
        return use.name().toLowerCase(Locale.ROOT);
    }
}
