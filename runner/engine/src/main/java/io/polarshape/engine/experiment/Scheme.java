package io.polarshape.engine.experiment;

import io.polarshape.api.Crc;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Layout;
import io.polarshape.api.SettingException;
import io.polarshape.engine.plugins.Catalog;
import io.polarshape.engine.plugins.Choice;
import io.polarshape.engine.plugins.ChoiceReader;
import io.polarshape.engine.plugins.Kind;
import io.polarshape.engine.plugins.Refusals;
import io.polarshape.engine.text.InputException;
import io.polarshape.engine.text.Place;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One curve of an experiment, with the defaults and the sweep applied.
 *
 * @param name as the user wrote it; the schemes of a sweep share it
 * @param sweep the swept keys with this scheme's values as text, in the file's order
 * @param plugins by kind; a scheme has a shaper or, for rate loss, a matcher
 * @param format for a scheme with a matcher, {@code dataBits} is the length times the target's entropy, rounded down
 * @param roles the bit roles, if the user gave them
 * @param rate data bits a symbol; for a scheme with a matcher, the target's entropy exactly as it was given
 * @param places where its keys were written, for messages
 */
public record Scheme(
        String name,
        Map<String, String> sweep,
        Map<Kind, Choice> plugins,
        FrameFormat format,
        Crc crc,
        OptionalDouble designSnrDb,
        long designSeed,
        Optional<Layout> roles,
        double rate,
        Places places) {

    public Scheme {
        sweep = Collections.unmodifiableMap(new LinkedHashMap<>(sweep));
        plugins = Collections.unmodifiableMap(new TreeMap<>(plugins));
    }

    /** The name with the swept values, which no other scheme of the experiment has. */
    public String label() {
        return name
                + sweep.entrySet().stream()
                        .map(swept -> ", " + swept.getKey() + " = " + swept.getValue())
                        .collect(Collectors.joining());
    }

    /** The plugin of a kind that the scheme has. */
    public Choice plugin(Kind kind) {
        return Objects.requireNonNull(plugins.get(kind), kind.key());
    }

    /** A refusal during design, as a message with the file, line and column of its key. */
    public InputException fault(SettingException refusal) {
        return fault(plugins.containsKey(Kind.MATCHER) ? Kind.MATCHER : Kind.SHAPER, refusal);
    }

    /** The same for a refusal by the plugin of a known kind. */
    public InputException fault(Kind kind, SettingException refusal) {
        Place place = places.refusedBy(kind, refusal.key());
        return new InputException(place + ": scheme \"" + label() + "\": " + Refusals.text(refusal), refusal);
    }

    public Scheme withName(String changed) {
        return new Scheme(changed, sweep, plugins, format, crc, designSnrDb, designSeed, roles, rate, places);
    }

    public Scheme withSweep(Map<String, String> changed) {
        return new Scheme(name, changed, plugins, format, crc, designSnrDb, designSeed, roles, rate, places);
    }

    public Scheme withPlugin(Kind kind, Choice choice) {
        Map<Kind, Choice> changed = new TreeMap<>(plugins);
        changed.put(kind, choice);
        Keys.alternative(kind.key()).flatMap(Keys::kind).ifPresent(changed::remove);
        return new Scheme(name, sweep, changed, format, crc, designSnrDb, designSeed, roles, rate, places);
    }

    /**
     * The scheme with one setting of a plugin changed.
     *
     * @param dottedKey such as {@code list}, or {@code matcher.list} for a nested matcher
     * @param value a number, a boolean, a word, a list or an array
     * @throws InputException if the plugin's settings refuse it
     */
    public Scheme withSetting(Catalog catalog, Kind kind, String dottedKey, Object value) {
        return changeSetting(catalog, kind, dottedKey, Optional.of(value));
    }

    /** The scheme with one setting of a plugin left out. */
    public Scheme withoutSetting(Catalog catalog, Kind kind, String dottedKey) {
        return changeSetting(catalog, kind, dottedKey, Optional.empty());
    }

    public Scheme withCrc(Crc changed) {
        FrameFormat longer =
                new FrameFormat(format.length(), format.dataBits(), changed.width(), format.dynamicFrozen());
        return new Scheme(name, sweep, plugins, longer, changed, designSnrDb, designSeed, roles, rate, places);
    }

    public Scheme withDynamicFrozen(boolean dynamic) {
        FrameFormat changed = new FrameFormat(format.length(), format.dataBits(), format.crcBits(), dynamic);
        return new Scheme(name, sweep, plugins, changed, crc, designSnrDb, designSeed, roles, rate, places);
    }

    public Scheme withDesignSnrDb(double changed) {
        return withDesignSnrDb(OptionalDouble.of(changed));
    }

    public Scheme withDesignSnrDb(OptionalDouble changed) {
        return new Scheme(name, sweep, plugins, format, crc, changed, designSeed, roles, rate, places);
    }

    public Scheme withRoles(Optional<Layout> changed) {
        return new Scheme(name, sweep, plugins, format, crc, designSnrDb, designSeed, changed, rate, places);
    }

    private Scheme changeSetting(Catalog catalog, Kind kind, String dottedKey, Optional<Object> value) {
        Place place = places.refusedBy(kind, dottedKey);
        return withPlugin(
                kind, new ChoiceReader(catalog, Path.of("")).with(kind, plugin(kind), dottedKey, value, place));
    }
}
