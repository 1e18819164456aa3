package io.polarshape.engine.config;

import io.polarshape.api.Fields;
import io.polarshape.api.GivenRoles;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.Values;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The key {@code roles}: for each level some lists of indices. Whether they fit the code is the modem's business. */
final class Roles {
    static final String LEVELS = "levels";
    static final List<String> USES = List.of("frozen", "data", "shaping");

    private Roles() {}

    /** Reads a list of levels, or {@code {levels: [...]}}. */
    static GivenRoles read(Node node) {
        Node list = node instanceof Node.Mapping wrapped
                ? wrapped.allowOnly(List.of(LEVELS), "roles key").require(LEVELS, Keys.ROLES)
                : node;
        if (Values.items(list).isEmpty()) {
            throw list.place().fault("the roles need at least one level");
        }
        return new GivenRoles(Values.items(list).stream().map(Roles::level).toList());
    }

    private static Fields level(Node node) {
        Node.Mapping level = Values.mapping(node, "a level of roles", "{frozen: [0, 1], data: [2], shaping: [3]}")
                .allowOnly(USES, "role");
        Map<Long, String> taken = new HashMap<>();
        Map<String, Object> indices = new LinkedHashMap<>();
        for (String use : USES) {
            Set<Long> rising = new TreeSet<>();
            for (Node written : level.get(use).map(Values::items).orElse(List.of())) {
                long index = Values.whole(written, "among the roles, an index", 0, Integer.MAX_VALUE);
                String earlier = taken.put(index, use);
                if (earlier != null) {
                    throw written.place()
                            .fault("roles: index " + index + " is already under " + earlier
                                    + "; give each bit of a level one role");
                }
                rising.add(index);
            }
            indices.put(use, List.copyOf(rising));
        }
        return Fields.of(indices);
    }
}
