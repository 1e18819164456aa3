package io.polarshape.engine.config;

import io.polarshape.api.Crc;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.GivenRoles;
import io.polarshape.api.SettingException;
import io.polarshape.engine.InputException;
import io.polarshape.engine.config.settings.Choice;
import io.polarshape.engine.config.settings.ChoiceReader;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.config.settings.KnownPlugins;
import io.polarshape.engine.config.text.Place;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One curve of an experiment, with the defaults and the sweep applied.
 *
 * @param name as the user wrote it; the schemes of a sweep share it
 * @param sweep the swept keys with this scheme's values as text, in the file's order
 * @param plugins by kind: a modem or, for rate loss, a matcher, and the others that it uses
 * @param usedKeys the keys that apply to this scheme; the components of all others hold their defaults
 * @param format in the user's symbols, which for a large QAM are not the plugins' positions; for a scheme with a matcher, {@code dataBits} is the length times the target's entropy, rounded down
 * @param rate data bits a symbol; for a scheme with a matcher, the target's entropy exactly as it was given
 * @param places where its keys were written, for messages
 */
public record Scheme(
        String name,
        Map<String, String> sweep,
        Map<Kind, Choice> plugins,
        Set<String> usedKeys,
        FrameFormat format,
        Crc crc,
        OptionalDouble designSnrDb,
        long designSeed,
        GivenRoles roles,
        PolarOptions polar,
        double rate,
        Places places) {
    public Scheme {
        sweep = Collections.unmodifiableMap(new LinkedHashMap<>(sweep));
        plugins = Collections.unmodifiableMap(new TreeMap<>(plugins));
    }

    /** The name with the swept values, which no other scheme of the experiment has. */
    public String label() {
        return label(name, sweep);
    }

    /** A name with some swept values. */
    public static String label(String name, Map<String, String> sweep) {
        return name
                + sweep.entrySet().stream()
                        .map(swept -> ", " + swept.getKey() + " = " + swept.getValue())
                        .collect(Collectors.joining());
    }

    public boolean has(Kind kind) {
        return plugins.containsKey(kind);
    }

    /** The plugin of a kind that the scheme has. */
    public Choice plugin(Kind kind) {
        return Objects.requireNonNull(plugins.get(kind), kind.key());
    }

    /** A refusal during design, as a message with the file, line and column of its key. */
    public InputException fault(SettingException refusal) {
        return fault(namesake(), refusal);
    }

    /** The same for a refusal by the plugin of a known kind. */
    public InputException fault(Kind kind, SettingException refusal) {
        Place place = places.refusedBy(kind, refusal.key());
        return new InputException(place + ": scheme \"" + label() + "\": " + InputException.words(refusal), refusal);
    }

    /** The kind of plugin that a user thinks of as the scheme: the matcher, the code, the default modem's shaper, or the modem. */
    public Kind namesake() {
        return namesake(plugins);
    }

    static Kind namesake(Map<Kind, Choice> plugins) {
        if (plugins.containsKey(Kind.MATCHER)) {
            return Kind.MATCHER;
        } else if (plugins.containsKey(Kind.CODE)) {
            return Kind.CODE;
        }
        return Keys.hasDefaultModem(plugins) && plugins.containsKey(Kind.SHAPER) ? Kind.SHAPER : Kind.MODEM;
    }

    /** The scheme on its own, outside any sweep, with its label for a name. */
    public Scheme alone() {
        return new Scheme(
                label(), Map.of(), plugins, usedKeys, format, crc, designSnrDb, designSeed, roles, polar, rate, places);
    }

    /**
     * The scheme with the changes of a design or a search. Its plugins, its length and its rate stay.
     *
     * @param changes by keys such as {@code crc} or {@code shaper.matcher.list}, each a number, a word, a list or a map
     * @throws InputException if the scheme has no such key, or a value is refused
     */
    public Scheme with(KnownPlugins known, Map<String, ?> changes) {
        return new SchemeReader(new ChoiceReader(known, Path.of(""))).changed(this, changes);
    }
}
