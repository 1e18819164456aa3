package io.polarshape.engine.config;

import com.google.common.collect.Maps;
import io.polarshape.api.Systematic;
import io.polarshape.engine.InputLimits;
import io.polarshape.engine.Suggestions;
import io.polarshape.engine.config.settings.ChoiceReader;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.Place;
import io.polarshape.engine.config.text.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Makes an experiment's schemes: the top level's defaults, then each one's own keys, then overrides, then the sweep. */
final class SchemeList {
    private final ChoiceReader choices;

    /**
     * A scheme that is yet to be read.
     *
     * @param own the keys that were written for it alone, with their places
     * @param swept the sweep's values for it
     * @param overrides those that were applied to it, which a sweep leaves alone
     */
    private record Pending(
            String name, Node.Mapping keys, Map<String, Place> own, List<Edit> swept, List<Edit> overrides) {}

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
                Keys.alternatives(key).stream().filter(seen::contains).forEach(other -> {
                    throw entry.keyPlace().fault(key + " stands in place of " + other + "; keep one of them");
                });
                seen.add(key);
            }
        });
        return owner;
    }

    List<Scheme> read(Node.Mapping experiment, List<Edit> overrides) {
        List<Pending> pending = allWithDefaults(experiment);
        for (Edit override : overrides) {
            pending = apply(pending, List.of(override), false);
        }
        List<List<Edit>> axes = Sweep.axes(experiment, names(experiment), pending.size());
        for (List<Edit> axis : axes) {
            pending = apply(pending, axis, true);
        }
        if (pending.stream().mapToLong(unread -> unread.keys().weight()).sum() > InputLimits.EXPANDED_VALUES) {
            throw experiment
                    .place()
                    .fault("schemes: with the defaults and the sweep written out, they hold more"
                            + " values than the limit of " + InputLimits.EXPANDED_VALUES);
        }
        Map<String, Scheme> byLabel = new LinkedHashMap<>();
        List<Edit> idle = new ArrayList<>(overrides);
        axes.forEach(axis -> idle.add(axis.get(0)));
        idle.removeIf(edit -> edit.value().isNull());
        for (Pending unread : pending) {
            Set<String> used = add(unread, byLabel).usedKeys();
            Stream.concat(unread.overrides().stream(), unread.swept().stream())
                    .filter(applied -> used.contains(applied.path().get(0)))
                    .forEach(applied -> idle.removeIf(applied::overlaps));
        }
        if (!idle.isEmpty()) {
            throw idle.get(0)
                    .place()
                    .fault("no scheme has a use for the key " + idle.get(0).key());
        }
        return List.copyOf(byLabel.values());
    }

    private Scheme add(Pending unread, Map<String, Scheme> byLabel) {
        Scheme scheme = new SchemeReader(choices).read(unread.keys(), unread.swept());
        unread.own().forEach((key, place) -> {
            if (unread.keys().get(key).isPresent() && !scheme.usedKeys().contains(key)) {
                boolean ofModem = scheme.namesake() == Kind.SHAPER && !key.equals(Systematic.KEY);
                Kind user = ofModem ? Kind.MODEM : scheme.namesake();
                throw place.fault("the " + user.key() + " "
                        + Suggestions.quote(scheme.plugin(user).type()) + " has no use for the key " + key
                        + "; remove it from the scheme " + Suggestions.quote(scheme.name()));
            }
        });
        Scheme first = byLabel.putIfAbsent(scheme.label(), scheme);
        // A sweep of a key that a scheme passes over gives that scheme again, and it then runs once.
        if (first != null
                && !(first.places().of(Keys.NAME).equals(scheme.places().of(Keys.NAME))
                        && scheme.sweep().size() < unread.swept().size())) {
            throw scheme.places()
                    .of(Keys.NAME)
                    .fault("duplicate name: two schemes are called " + Suggestions.quote(scheme.name())
                            + ", the first at " + first.places().of(Keys.NAME) + "; give each its own");
        }
        return scheme;
    }

    private static List<Node.Mapping> written(Node.Mapping experiment) {
        Optional<Node> schemes = experiment.get(Keys.SCHEMES);
        if (schemes.isEmpty()) {
            return List.of();
        } else if (!(schemes.get() instanceof Node.Sequence list)
                || list.items().isEmpty()) {
            throw schemes.get().place().fault("schemes must be a list, with \"- name: ...\" starting each scheme");
        } else if (list.items().size() > InputLimits.SCHEMES) {
            throw list.place().fault("there are more schemes than the limit of " + InputLimits.SCHEMES);
        } else {
            return list.items().stream().map(SchemeList::checkedScheme).toList();
        }
    }

    private static String name(Node.Mapping scheme) {
        return SchemeReader.name(scheme.require(Keys.NAME, "a scheme"));
    }

    private static List<Pending> allWithDefaults(Node.Mapping experiment) {
        List<Node.Mapping> written = written(experiment);
        if (written.isEmpty()) {
            return List.of(withDefaults("", Node.Mapping.empty(experiment.place()), experiment));
        }
        return written.stream()
                .map(own -> withDefaults(name(own), own, experiment))
                .toList();
    }

    private static Pending withDefaults(String name, Node.Mapping own, Node.Mapping experiment) {
        Map<String, Node.Entry> keys = new LinkedHashMap<>(own.entries());
        experiment.entries().forEach((key, entry) -> {
            if (Keys.OF_SCHEME.contains(key) && !Keys.isReplaced(key, own)) {
                keys.putIfAbsent(key, entry);
            }
        });
        return new Pending(
                name,
                new Node.Mapping(keys, own.place()),
                Maps.transformValues(own.entries(), Node.Entry::keyPlace),
                List.of(),
                List.of());
    }

    /** Each scheme once for each value of one key. A scheme that lacks the key stays as it is, but one must have it. */
    private List<Pending> apply(List<Pending> pending, List<Edit> values, boolean swept) {
        Edit first = values.get(0);
        Set<String> known = new TreeSet<>();
        List<Pending> changed = new ArrayList<>();
        boolean used = false;
        for (Pending unread : pending) {
            boolean meant = first.scheme().map(unread.name()::equals).orElse(true);
            boolean pinned = meant && swept && unread.overrides().stream().anyMatch(first::overlaps);
            List<Pending> variants = !meant || pinned
                    ? List.of()
                    : values.stream()
                            .flatMap(edit -> apply(unread, edit, swept, known).stream())
                            .toList();
            changed.addAll(variants.isEmpty() ? List.of(unread) : variants);
            used |= pinned || !variants.isEmpty();
        }
        if (!used) {
            throw first.unused(known);
        }
        return changed;
    }

    private Optional<Pending> apply(Pending unread, Edit edit, boolean isSwept, Set<String> known) {
        Map<String, Place> own = new LinkedHashMap<>(unread.own());
        edit.scheme().ifPresent(name -> own.put(edit.path().get(0), edit.place()));
        List<Edit> swept = new ArrayList<>(unread.swept());
        List<Edit> overrides = new ArrayList<>(unread.overrides());
        (isSwept ? swept : overrides).add(edit);
        return edit.applyTo(unread.keys(), choices, known)
                .map(keys -> new Pending(unread.name(), keys, own, swept, overrides));
    }
}
