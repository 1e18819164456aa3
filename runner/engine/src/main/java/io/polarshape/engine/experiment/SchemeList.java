package io.polarshape.engine.experiment;

import io.polarshape.engine.plugins.ChoiceReader;
import io.polarshape.engine.text.Limits;
import io.polarshape.engine.text.Node;
import io.polarshape.engine.text.Place;
import io.polarshape.engine.text.Suggestions;
import io.polarshape.engine.text.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Makes an experiment's schemes: the top level's defaults, then each one's own keys, then overrides, then the sweep. */
final class SchemeList {
    private final ChoiceReader choices;

    /**
     * A scheme on its way.
     *
     * @param overrides those that were applied to it, which a sweep leaves alone
     */
    private record Draft(String name, Node.Mapping keys, Map<String, String> sweep, List<Edit> overrides) {}

    SchemeList(ChoiceReader choices) {
        this.choices = choices;
    }

    /** The names under {@code schemes}. */
    static List<String> names(Node.Mapping experiment) {
        return written(experiment).stream().map(SchemeList::name).distinct().toList();
    }

    /** Refuses a key that does not belong in a scheme, and two keys that stand in place of each other. */
    static Node.Mapping checkedScheme(Node node) {
        Node.Mapping scheme = Values.mapping(node, "a scheme", "{name: MLHY, shaper: hy}");
        scheme.entries().forEach((key, entry) -> {
            if (Keys.TOP_LEVEL.contains(key) && !Keys.IN_SCHEME.contains(key)) {
                throw entry.keyPlace().fault(key + " holds for all schemes; move it to the top level");
            }
        });
        return withoutAlternatives(scheme.allowOnly(Keys.IN_SCHEME, "key"));
    }

    /** Refuses two keys that stand in place of each other. */
    static Node.Mapping withoutAlternatives(Node.Mapping owner) {
        List<String> seen = new ArrayList<>();
        owner.entries().forEach((key, entry) -> {
            if (!entry.value().isNull()) {
                Keys.alternative(key).filter(seen::contains).ifPresent(other -> {
                    throw entry.keyPlace().fault(key + " stands in place of " + other + "; keep one of them");
                });
                seen.add(key);
            }
        });
        return owner;
    }

    List<Scheme> read(Node.Mapping experiment, List<Edit> overrides) {
        List<Draft> drafts = drafts(experiment);
        for (Edit override : overrides) {
            drafts = apply(drafts, List.of(override), false);
        }
        for (List<Edit> axis : Sweep.axes(experiment, names(experiment), drafts.size())) {
            drafts = apply(drafts, axis, true);
        }
        SchemeReader reader = new SchemeReader(choices);
        List<Scheme> schemes = new ArrayList<>();
        Map<String, Place> labels = new HashMap<>();
        long values = 0;
        for (Draft draft : drafts) {
            values += draft.keys().weight();
            if (values > Limits.EXPANDED_VALUES) {
                throw experiment
                        .place()
                        .fault("schemes: with the defaults and the sweep written out, they hold more"
                                + " values than the limit of " + Limits.EXPANDED_VALUES);
            }
            Scheme scheme = reader.read(draft.keys(), draft.sweep());
            Place place = scheme.places().of(Keys.NAME);
            Place first = labels.putIfAbsent(scheme.label(), place);
            if (first != null) {
                throw place.fault("duplicate name: two schemes are called " + Suggestions.quote(scheme.name())
                        + ", the first at " + first + "; give each its own");
            }
            schemes.add(scheme);
        }
        return List.copyOf(schemes);
    }

    private static List<Node.Mapping> written(Node.Mapping experiment) {
        Optional<Node> schemes = experiment.get(Keys.SCHEMES);
        if (schemes.isEmpty()) {
            return List.of();
        } else if (!(schemes.get() instanceof Node.Sequence list)
                || list.items().isEmpty()) {
            throw schemes.get().place().fault("schemes must be a list, with \"- name: ...\" starting each scheme");
        } else if (list.items().size() > Limits.SCHEMES) {
            throw list.place().fault("there are more schemes than the limit of " + Limits.SCHEMES);
        } else {
            return list.items().stream().map(SchemeList::checkedScheme).toList();
        }
    }

    private static String name(Node.Mapping scheme) {
        return SchemeReader.name(scheme.require(Keys.NAME, "a scheme"));
    }

    private static List<Draft> drafts(Node.Mapping experiment) {
        List<Node.Mapping> written = written(experiment);
        if (written.isEmpty()) {
            return List.of(draft("", Node.Mapping.empty(experiment.place()), experiment));
        }
        return written.stream().map(own -> draft(name(own), own, experiment)).toList();
    }

    private static Draft draft(String name, Node.Mapping own, Node.Mapping experiment) {
        Map<String, Node.Entry> keys = new LinkedHashMap<>(own.entries());
        experiment.entries().forEach((key, entry) -> {
            if (Keys.OF_SCHEME.contains(key)
                    && Keys.alternative(key).flatMap(own::get).isEmpty()) {
                keys.putIfAbsent(key, entry);
            }
        });
        return new Draft(name, new Node.Mapping(keys, own.place()), Map.of(), List.of());
    }

    /** Each scheme once for each value of one key. A scheme that lacks the key stays as it is, but one must have it. */
    private List<Draft> apply(List<Draft> drafts, List<Edit> values, boolean swept) {
        Edit first = values.get(0);
        Set<String> known = new TreeSet<>();
        List<Draft> changed = new ArrayList<>();
        boolean used = false;
        for (Draft draft : drafts) {
            boolean meant = first.scheme().map(draft.name()::equals).orElse(true);
            boolean pinned = meant && swept && draft.overrides().stream().anyMatch(first::overlaps);
            List<Draft> variants = !meant || pinned
                    ? List.of()
                    : values.stream()
                            .flatMap(edit -> apply(draft, edit, swept, known).stream())
                            .toList();
            changed.addAll(variants.isEmpty() ? List.of(draft) : variants);
            used |= pinned || !variants.isEmpty();
        }
        if (!used) {
            throw first.unused(known);
        }
        return changed;
    }

    private Optional<Draft> apply(Draft draft, Edit edit, boolean swept, Set<String> known) {
        Map<String, String> sweep = new LinkedHashMap<>(draft.sweep());
        List<Edit> overrides = new ArrayList<>(draft.overrides());
        if (swept) {
            sweep.put(edit.key(), Sweep.text(edit.value()));
        } else {
            overrides.add(edit);
        }
        return edit.applyTo(draft.keys(), choices, known).map(keys -> new Draft(draft.name(), keys, sweep, overrides));
    }
}
