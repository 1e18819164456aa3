package io.polarshape.engine.modem.multilevel;

import com.google.common.collect.Maps;
import io.polarshape.api.BitChannels;
import io.polarshape.api.Design;
import io.polarshape.api.Fields;
import io.polarshape.api.GivenRoles;
import io.polarshape.api.Layout;
import io.polarshape.api.Layout.Use;
import io.polarshape.api.Mapping;
import io.polarshape.api.RateMatching;
import io.polarshape.api.SettingException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Writes a shaper's design as the fields of a saved code, and reads it back. */
public final class MultilevelState {
    static final String LEVELS = "levels";
    static final String SHAPER_STATE = "state";
    static final String SOURCE_ENTROPIES = "source_entropies";
    static final String EQUIVOCATIONS = "equivocations";

    private static final String ROLES_GIVEN = "roles_given";
    private static final String RATE_MATCHING = "rate_matching";
    private static final Set<String> OWN_FIELDS =
            Set.of("mapping", LEVELS, RATE_MATCHING, ROLES_GIVEN, SHAPER_STATE, SOURCE_ENTROPIES, EQUIVOCATIONS);

    /** The last fields of format 1, in its order. A run's folder knows each design by the checksum of its text. */
    private static final List<String> FILE_ORDER = List.of(
            "target", "realized", "energy", SHAPER_STATE, "receiver_precision", SOURCE_ENTROPIES, EQUIVOCATIONS);

    /** The entropies serve plots only, and would otherwise be most of a long code's file. */
    private static final MathContext ENTROPY_DIGITS = new MathContext(5);

    private MultilevelState() {}

    /** Puts a state among a saved code's own fields, where format 1 has it. Given roles stand there only as its levels. */
    public static void spread(Fields state, Map<String, Object> file, Map<String, Object> scheme) {
        scheme.remove(GivenRoles.KEY);
        file.putAll(state.asMap());
        FILE_ORDER.stream().filter(file::containsKey).forEach(name -> file.put(name, file.remove(name)));
    }

    /** Takes a state from a saved code's own fields. */
    public static Fields gather(Fields file) {
        return Fields.of(new LinkedHashMap<>(Maps.filterKeys(file.asMap(), OWN_FIELDS::contains)));
    }

    /** Whether a saved code has levels that the user gave. */
    public static boolean hasGivenRoles(Fields file) {
        return file.has(ROLES_GIVEN) && file.flag(ROLES_GIVEN);
    }

    static Fields of(Design design, boolean rolesGiven, Optional<BitChannels> ranking) {
        Mapping mapping = design.mapping();
        int[] labels = IntStream.range(0, mapping.order()).map(mapping::label).toArray();
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("mapping", Map.of("labels", labels, "parts", mapping.parts()));
        state.put(LEVELS, levels(design.layout()));
        RateMatching matching = design.layout().rateMatching();
        if (!matching.isWhole()) {
            state.put(RATE_MATCHING, Map.of("rule", matching.rule().key(), "sent", matching.sent()));
        }
        state.put(ROLES_GIVEN, rolesGiven);
        state.put(SHAPER_STATE, new TreeMap<>(design.state()));
        ranking.ifPresent(channels -> {
            state.put(SOURCE_ENTROPIES, shortened(channels.sourceEntropies()));
            state.put(EQUIVOCATIONS, shortened(channels.equivocations()));
        });
        return Fields.of(state);
    }

    static Design design(Fields state, double[] target) {
        Fields mapping = state.group("mapping");
        int parts = mapping.integer("parts");
        int[] labels = mapping.integers("labels");
        Layout layout = layout(state);
        Map<String, String> shaperState = state.group(SHAPER_STATE).texts();
        try {
            return new Design(new Mapping(parts, labels), layout, target, shaperState);
        } catch (IllegalArgumentException fault) {
            throw state.fault("mapping", String.valueOf(fault.getMessage()));
        }
    }

    /** For each level the indices of each use, as a saved code and the key {@code roles} have them. */
    static List<Fields> levels(Layout layout) {
        List<Fields> levels = new ArrayList<>();
        for (int start = 0; start < layout.size(); start += layout.length()) {
            int first = start;
            Map<String, Object> level = new LinkedHashMap<>();
            for (Use use : Use.values()) {
                level.put(
                        key(use),
                        IntStream.range(0, layout.length())
                                .filter(index -> layout.use(first + index) == use)
                                .toArray());
            }
            levels.add(Fields.of(level));
        }
        return levels;
    }

    static Layout layout(Fields state) {
        Layout whole = layout(state.list(LEVELS, Fields::group), LEVELS);
        if (!state.has(RATE_MATCHING)) {
            return whole;
        }
        Fields matching = state.group(RATE_MATCHING);
        int sent = matching.integer("sent");
        return Arrays.stream(RateMatching.Rule.values())
                .filter(rule ->
                        rule.key().equals(matching.text("rule")) && sent > whole.length() / 2 && sent < whole.length())
                .findAny()
                .map(rule -> matched(whole, new RateMatching(rule, sent), LEVELS))
                .orElseThrow(() -> state.fault(RATE_MATCHING, "it does not fit a code of length " + whole.length()));
    }

    /** The same roles in a code that leaves positions out. A refusal names the key. */
    static Layout matched(Layout whole, RateMatching matching, String key) {
        try {
            return new Layout(
                    matching,
                    IntStream.range(0, whole.size()).mapToObj(whole::use).toArray(Use[]::new));
        } catch (IllegalArgumentException fault) {
            throw new SettingException(key, key + ": " + fault.getMessage());
        }
    }

    static Optional<Layout> layout(GivenRoles roles) {
        return roles.isPresent() ? Optional.of(layout(roles.levels(), GivenRoles.KEY)) : Optional.empty();
    }

    private static Layout layout(List<Fields> levels, String key) {
        if (levels.isEmpty() || levels.size() > Byte.SIZE) {
            throw new SettingException(key, key + ": a code has 1 to 8 levels, not " + levels.size());
        }
        List<Use> uses = new ArrayList<>();
        for (int level = 0; level < levels.size(); level++) {
            String place = key + ": level " + (level + 1);
            Use[] ofLevel = uses(levels.get(level), key, place);
            if (Integer.bitCount(ofLevel.length) != 1 || ofLevel.length * level != uses.size()) {
                throw new SettingException(
                        key,
                        place + " gives roles to " + ofLevel.length + " bits; every level must have the code's length");
            }
            uses.addAll(Arrays.asList(ofLevel));
        }
        return new Layout(uses.size() / levels.size(), uses.toArray(Use[]::new));
    }

    private static Use[] uses(Fields level, String key, String place) {
        Map<Use, int[]> indices =
                Maps.toMap(List.of(Use.values()), use -> level.has(key(use)) ? level.integers(key(use)) : new int[0]);
        Use[] uses =
                new Use[indices.values().stream().mapToInt(list -> list.length).sum()];
        indices.forEach((use, list) -> {
            for (int index : list) {
                if (index < 0 || index >= uses.length || uses[index] != null) {
                    throw new SettingException(
                            key,
                            place + " lists " + uses.length + " bits, so it must have each index from 0 to "
                                    + (uses.length - 1) + " once; the index " + index + " under " + key(use)
                                    + " breaks that");
                }
                uses[index] = use;
            }
        });
        return uses;
    }

    static String key(Use use) {
        return use.name().toLowerCase(Locale.ROOT);
    }

    private static double[] shortened(double[] entropies) {
        return Arrays.stream(entropies)
                .map(entropy -> new BigDecimal(entropy, ENTROPY_DIGITS).doubleValue())
                .toArray();
    }
}
