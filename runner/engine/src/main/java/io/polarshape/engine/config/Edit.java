package io.polarshape.engine.config;

import io.polarshape.engine.InputException;
import io.polarshape.engine.InputLimits;
import io.polarshape.engine.Suggestions;
import io.polarshape.engine.config.settings.Choice;
import io.polarshape.engine.config.settings.ChoiceReader;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.config.settings.SettingKey;
import io.polarshape.engine.config.settings.SettingsModel;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.Place;
import io.polarshape.engine.config.text.YamlReader;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A change to one key, from {@code --set} or a sweep.
 *
 * @param key as it was written
 * @param scheme the name of the one scheme that it is for, if it is not for all
 * @param path the key's parts, without {@code schemes.NAME}
 * @param place where the key was written
 */
record Edit(String key, Optional<String> scheme, List<String> path, Node value, Place place) {
    private static final String SCHEME_PREFIX = Keys.SCHEMES + ".";

    /** The keys beside the plugins' whose bare name stands for {@code {type: name}}. */
    private static final Set<String> NAMED_OR_MAPS = Set.of(Keys.ESTIMATOR, Keys.FROZEN);

    /** Reads {@code dotted.key=value}. A scheme's name may itself hold dots and equals signs. */
    static Edit parse(String assignment, List<String> schemeNames) {
        String source = "--set " + (assignment.length() > 100 ? assignment.substring(0, 100) + "..." : assignment);
        int nameEnd = named(assignment, schemeNames)
                .map(name -> SCHEME_PREFIX.length() + name.length())
                .orElse(0);
        int equals = assignment.indexOf('=', nameEnd);
        if (equals <= 0) {
            throw Place.of(source).fault("write KEY=VALUE, such as stop.errors=400");
        }
        String key = assignment.substring(0, equals).strip();
        String text = assignment.substring(equals + 1);
        boolean isName = key.equals(Keys.NAME) || key.endsWith("." + Keys.NAME);
        // A title or a label is taken as it stands, with any colon or brace, but false and null keep their meaning.
        boolean isCaption = PlotSettings.TEXTS.stream().anyMatch(caption -> key.equals(Keys.PLOT + "." + caption));
        Node value = isName || isCaption
                ? new Node.Scalar(text, isName || text.isEmpty(), Place.of(source))
                : YamlReader.value(text, source);
        return of(key, value, Place.of(source), schemeNames);
    }

    static Edit of(String key, Node value, Place place, List<String> schemeNames) {
        Optional<String> scheme = named(key, schemeNames);
        if (scheme.isEmpty() && key.startsWith(SCHEME_PREFIX)) {
            String name = key.substring(SCHEME_PREFIX.length()).split("\\.", -1)[0];
            throw place.fault(
                    schemeNames.contains(name)
                            ? "name a key of the scheme, such as " + key + ".design-snr"
                            : Suggestions.unknown("scheme", name, schemeNames));
        }
        String rest = key.substring(
                scheme.map(name -> SCHEME_PREFIX.length() + name.length() + 1).orElse(0));
        // The keys within a sweep are dotted themselves.
        List<String> path = List.of(rest.split("\\.", rest.startsWith(Keys.SWEEP + ".") ? 2 : -1));
        List<String> known = scheme.isPresent() ? Keys.IN_SCHEME : Keys.TOP_LEVEL;
        if (!known.contains(path.get(0))) {
            throw place.fault(Suggestions.unknown(scheme.isPresent() ? "scheme key" : "key", path.get(0), known));
        } else if (path.size() > InputLimits.NESTING) {
            throw place.fault("the key has more parts than the limit of " + InputLimits.NESTING);
        }
        return new Edit(key, scheme, path, value, place);
    }

    private static Optional<String> named(String key, List<String> schemeNames) {
        return schemeNames.stream()
                .filter(name -> key.startsWith(SCHEME_PREFIX + name + "."))
                .max(Comparator.comparingInt(String::length));
    }

    Edit withValue(Node changed) {
        return new Edit(key, scheme, path, changed, place);
    }

    /** Whether it changes schemes, rather than the experiment as a whole. */
    boolean isForSchemes() {
        return scheme.isPresent() || Keys.OF_SCHEME.contains(path.get(0));
    }

    /** Whether the two set the same thing. */
    boolean overlaps(Edit other) {
        return path.equals(other.path)
                || (path.size() == 1
                        && other.path.size() == 1
                        && Keys.alternatives(path.get(0)).contains(other.path.get(0)));
    }

    /** The experiment with the change made. */
    Node.Mapping applyTo(Node.Mapping experiment) {
        return put(withoutAlternative(experiment), path);
    }

    /**
     * The scheme with the change made, or nothing if its plugin has no such setting.
     *
     * @param known receives the settings that the plugin has instead
     */
    Optional<Node.Mapping> applyTo(Node.Mapping scheme, ChoiceReader choices, Set<String> known) {
        Optional<Kind> kind = Kind.withKey(path.get(0));
        if (kind.isEmpty() || path.size() == 1) {
            return Optional.of(put(withoutAlternative(scheme), path));
        }
        return SchemeReader.plugin(scheme, kind.get(), choices)
                .or(() -> Optional.<Node>of(Node.Mapping.empty(place))
                        .filter(empty -> path.get(1).equals(Choice.TYPE_KEY)))
                .flatMap(plugin -> inPlugin(kind.get(), plugin, 1, choices, known))
                .map(plugin -> withoutAlternative(scheme).with(path.get(0), new Node.Entry(place, plugin)));
    }

    /** The refusal of a setting that no scheme's plugin has. */
    InputException unused(Set<String> known) {
        return place.fault(Suggestions.unknown(path.get(0) + " setting", path.get(path.size() - 1), known));
    }

    private Optional<Node> inPlugin(Kind kind, Node plugin, int depth, ChoiceReader choices, Set<String> known) {
        Node.Mapping settings = ChoiceReader.asMapping(plugin);
        List<String> rest = path.subList(depth, path.size());
        if (rest.get(0).equals(Choice.TYPE_KEY)) {
            return Optional.of(put(settings, rest));
        }
        SettingsModel model = choices.typeOf(kind, plugin).settings();
        Optional<SettingKey> setting = model.find(rest.get(0));
        if (setting.isEmpty()) {
            known.addAll(model.names());
            return Optional.empty();
        } else if (rest.size() == 1 || !setting.get().type().isMatcher()) {
            return Optional.of(put(settings, rest));
        }
        return settings.get(rest.get(0))
                .or(() -> setting.get().fallback().map(text -> YamlReader.value(text, place.source())))
                .or(() -> Optional.of(Node.Mapping.empty(place)))
                .flatMap(matcher -> inPlugin(Kind.MATCHER, matcher, depth + 1, choices, known))
                .map(matcher -> settings.with(rest.get(0), new Node.Entry(place, matcher)));
    }

    private Node.Mapping put(Node.Mapping owner, List<String> rest) {
        Node changed = value;
        if (rest.size() > 1) {
            Node.Mapping inner = owner.get(rest.get(0))
                    .map(node -> NAMED_OR_MAPS.contains(rest.get(0)) ? ChoiceReader.asMapping(node) : node)
                    .filter(Node.Mapping.class::isInstance)
                    .map(Node.Mapping.class::cast)
                    .orElse(Node.Mapping.empty(place));
            changed = put(inner, rest.subList(1, rest.size()));
        }
        return owner.with(rest.get(0), new Node.Entry(place, changed));
    }

    /** Setting {@code data-bits} drops {@code rate}, and so on. */
    private Node.Mapping withoutAlternative(Node.Mapping owner) {
        Node.Mapping rest = owner;
        for (String other : value.isNull() ? List.<String>of() : Keys.alternatives(path.get(0))) {
            rest = rest.without(other);
        }
        return rest;
    }
}
