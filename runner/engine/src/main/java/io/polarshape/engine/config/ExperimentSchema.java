package io.polarshape.engine.config;

import static io.polarshape.engine.config.settings.JsonSchema.allOf;
import static io.polarshape.engine.config.settings.JsonSchema.anyOf;
import static io.polarshape.engine.config.settings.JsonSchema.array;
import static io.polarshape.engine.config.settings.JsonSchema.described;
import static io.polarshape.engine.config.settings.JsonSchema.flag;
import static io.polarshape.engine.config.settings.JsonSchema.giving;
import static io.polarshape.engine.config.settings.JsonSchema.map;
import static io.polarshape.engine.config.settings.JsonSchema.needing;
import static io.polarshape.engine.config.settings.JsonSchema.object;
import static io.polarshape.engine.config.settings.JsonSchema.oneOrMany;
import static io.polarshape.engine.config.settings.JsonSchema.pattern;
import static io.polarshape.engine.config.settings.JsonSchema.real;
import static io.polarshape.engine.config.settings.JsonSchema.reference;
import static io.polarshape.engine.config.settings.JsonSchema.spelled;
import static io.polarshape.engine.config.settings.JsonSchema.spelledLoosely;
import static io.polarshape.engine.config.settings.JsonSchema.text;
import static io.polarshape.engine.config.settings.JsonSchema.type;
import static io.polarshape.engine.config.settings.JsonSchema.whole;
import static io.polarshape.engine.config.settings.JsonSchema.words;

import io.polarshape.api.RateMatching;
import io.polarshape.api.Systematic;
import io.polarshape.engine.InputLimits;
import io.polarshape.engine.config.settings.Choice;
import io.polarshape.engine.config.settings.ChoiceReader;
import io.polarshape.engine.config.settings.JsonSchema;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.config.settings.KnownPlugins;
import io.polarshape.engine.config.settings.SettingKey;
import io.polarshape.engine.theory.Bound;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The JSON Schema of the experiment file, for editors. It follows draft 7, which they support best. */
public final class ExperimentSchema {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final String COMPLETE = "complete-scheme";

    private ExperimentSchema() {}

    /** The schema as maps and lists, with every plugin at hand. */
    public static Map<String, Object> of(KnownPlugins known) {
        Map<String, Object> definitions = JsonSchema.definitions();
        Map<String, Object> complete = map(Keys.CRC, needing(List.of(Crcs.WIDTH, Crcs.POLYNOMIAL)));
        for (Kind kind : Kind.values()) {
            definitions.put(kind.key(), plugin(known, kind));
            complete.put(kind.key(), completePlugin(known, kind));
        }
        definitions.put(COMPLETE, map("properties", complete));
        Map<String, Object> keys = experimentKeys();
        keys.putAll(schemeKeys());
        Map<String, Object> root =
                map(Keys.SCHEMA, "http://json-schema.org/draft-07/schema#", "title", "polarshape experiment");
        root.putAll(object(keys));
        // A sweep may bring a key that a plugin needs, as in channel: bsc with sweep: {channel.crossover: [...]}.
        Map<String, Object> unlessSwept = map(
                "if", giving(List.of(Keys.SWEEP)),
                "else",
                        allOf(
                                reference(COMPLETE),
                                map("properties", map(Keys.SCHEMES, map("items", reference(COMPLETE))))));
        root.putAll(allOf(notBoth(Keys.SNR, Keys.EBN0), notBoth(Keys.RATE, Keys.DATA_BITS), unlessSwept));
        root.put("definitions", definitions);
        return root;
    }

    private static Map<String, Object> experimentKeys() {
        Map<String, Object> stop = map();
        StopRule.DEFAULT
                .plain()
                .forEach((key, fallback) -> stop.put(key, withDefault(whole(1, InputLimits.FRAMES), fallback)));
        Map<String, Object> own = map(Keys.NAME, name("The scheme's name in tables and plots"));
        own.putAll(schemeKeys());
        own.put(Keys.SWEPT, described("The values that a sweep gave this scheme", type("object")));
        Map<String, Object> scheme = object(own);
        scheme.putAll(allOf(needing(List.of(Keys.NAME)), notBoth(Keys.RATE, Keys.DATA_BITS)));
        return map(
                Keys.SCHEMA, map(),
                Keys.NAME, name("The title; by default the file's name"),
                Keys.SEED, seed("The seed of the data and the noise"),
                Keys.SNR, described("The SNR points in dB", snr()),
                Keys.EBN0, described("The Eb/N0 points in dB, in place of snr", snr()),
                Keys.STOP, described("A point ends at this many frame errors or frames", object(stop)),
                Keys.ESTIMATOR, described("Count errors, or also estimate those too rare to count", estimator()),
                Keys.SWEEP, described("Every scheme once for each combination: {dotted.key: [values]}", type("object")),
                Keys.BOUNDS, described("The limits to draw", oneOrMany(words(Bound.keys()))),
                Keys.PLOT, described("How the figures are drawn", PlotSettings.schema()),
                Keys.SCHEMES,
                        described("The schemes to compare", map("type", "array", "minItems", 1, "items", scheme)));
    }

    private static Map<String, Object> schemeKeys() {
        Map<String, Object> keys = map();
        for (Kind kind : Kind.values()) {
            keys.put(kind.key(), reference(kind.key()));
        }
        Map<String, Object> rate = real(-NO_LIMIT, InputLimits.SYMBOL_BITS);
        rate.put("exclusiveMinimum", 0);
        Map<String, Object> polynomial =
                object(map(Crcs.WIDTH, whole(1, Long.SIZE), Crcs.POLYNOMIAL, whole(1, NO_LIMIT)));
        keys.putAll(map(
                Keys.LENGTH,
                        described(
                                "N, the symbols of a frame; for rate loss, a power of two",
                                whole(1, InputLimits.LENGTH)),
                Keys.RATE, described("Data bits a symbol; with a matcher, the target's entropy", rate),
                Keys.DATA_BITS, described("Data bits a frame, without the CRC, in place of rate", whole(1, NO_LIMIT)),
                Keys.DESIGN_SNR, described("The SNR in dB at which the code is designed", decibels()),
                Keys.DESIGN_SEED, seed("The seed of the design"),
                Keys.CRC,
                        described(
                                "The CRC",
                                anyOf(
                                        map("enum", List.copyOf(Crcs.named().keySet())),
                                        spelledLoosely(Crcs.named().keySet()),
                                        polynomial)),
                Keys.FROZEN, described("Frozen bits are zeros, or parities of earlier bits", frozen()),
                RateMatching.KEY,
                        described(
                                "How a length that is no power of two leaves positions out", words(PolarOptions.RULES)),
                Systematic.KEY, described("Whether a uniform code has its data in the codeword", flag()),
                Keys.ROLES, described("The bits' roles, a frozen set or a mask, in place of a construction", roles())));
        return keys;
    }

    private static Map<String, Object> frozen() {
        Map<String, Object> named = object(map(Choice.TYPE_KEY, words(PolarOptions.FROZEN_NAMES)));
        Map<String, Object> pac = object(map(
                Choice.TYPE_KEY, words(List.of(PolarOptions.PAC)),
                PolarOptions.POLYNOMIAL,
                        described(
                                "The convolution's generator in octal, or its coefficients; by default 133",
                                anyOf(text(), array(whole(0, 1))))));
        return anyOf(words(PolarOptions.FROZEN_NAMES), allOf(anyOf(named, pac), needing(List.of(Choice.TYPE_KEY))));
    }

    private static Map<String, Object> estimator() {
        Map<String, Object> precision = described(
                "A point ends when half its 95 % interval is at most this share of the estimate",
                real(RareEstimator.FINEST, RareEstimator.COARSEST));
        precision.put("default", RareEstimator.DEFAULT_PRECISION);
        Map<String, Object> plain = object(map(Choice.TYPE_KEY, words(List.of(RareEstimator.PLAIN))));
        Map<String, Object> rare = object(map(
                Choice.TYPE_KEY, words(List.of(RareEstimator.RARE)),
                RareEstimator.PRECISION, precision,
                RareEstimator.DOWN_TO, described("A curve ends with its first point below this FER", real(0, 1))));
        return anyOf(words(RareEstimator.NAMES), allOf(anyOf(plain, rare), needing(List.of(Choice.TYPE_KEY))));
    }

    private static Map<String, Object> snr() {
        Map<String, Object> range = map();
        SnrReader.RANGE_KEYS.forEach(key -> range.put(key, JsonSchema.decibels(-NO_LIMIT, NO_LIMIT)));
        return anyOf(decibels(), array(decibels()), allOf(object(range), needing(SnrReader.RANGE_KEYS)));
    }

    private static Map<String, Object> roles() {
        // Any text may be a pasted list, a mask or a file's name. A map of numbers is a set as Python prints it.
        Map<String, Object> set =
                map("type", "object", "minProperties", 1, "propertyNames", map("pattern", "^[0-9]+$"));
        Map<String, Object> mark = anyOf(
                whole(0, NO_LIMIT),
                type(List.of("boolean", "string")),
                set,
                allOf(object(map(RoleRows.PATH, text())), needing(List.of(RoleRows.PATH))));
        Map<String, Object> bits = oneOrMany(oneOrMany(mark));
        Map<String, Object> uses = map(Roles.COUNT_FROM, described("The number of the first bit", whole(0, 1)));
        Roles.USES.forEach(use -> uses.put(use, bits));
        Map<String, Object> levels = anyOf(oneOrMany(object(uses)), bits);
        return anyOf(levels, object(map(Roles.LEVELS, levels)));
    }

    private static Map<String, Object> plugin(KnownPlugins known, Kind kind) {
        List<Object> forms = new ArrayList<>();
        for (KnownPlugins.Declaration type : known.all(kind)) {
            Map<String, Object> name =
                    anyOf(described(type.description(), map("const", type.name())), spelled(List.of(type.name())));
            Map<String, Object> keys = map(Choice.TYPE_KEY, name);
            for (SettingKey setting : type.settings().keys()) {
                Map<String, Object> value =
                        described(setting.description(), setting.type().schema().apply(setting));
                new ChoiceReader(known, Path.of(""))
                        .fallback(type, setting)
                        .ifPresent(fallback -> value.put("default", Choice.plain(fallback)));
                keys.put(setting.key(), value);
            }
            forms.addAll(List.of(name, object(keys)));
        }
        return described("The " + kind.key() + ": a name, or {type: name, ...settings}", map("anyOf", forms));
    }

    /** A map names its plugin, and a plugin that needs some keys is a map that has them. */
    private static Map<String, Object> completePlugin(KnownPlugins known, Kind kind) {
        List<Object> rules = new ArrayList<>(List.of(needing(List.of(Choice.TYPE_KEY))));
        for (KnownPlugins.Declaration type : known.all(kind)) {
            List<String> required = type.settings().keys().stream()
                    .filter(SettingKey::required)
                    .map(SettingKey::key)
                    .toList();
            if (!required.isEmpty()) {
                Map<String, Object> name = map("type", "string", "pattern", pattern(List.of(type.name()), ""));
                Map<String, Object> typed = map("type", "object", "properties", map(Choice.TYPE_KEY, name));
                typed.put("required", List.of(Choice.TYPE_KEY));
                rules.add(map("if", anyOf(name, typed), "then", allOf(type("object"), needing(required))));
            }
        }
        return allOf(rules.toArray());
    }

    private static Map<String, Object> name(String description) {
        Map<String, Object> name = described(description, text());
        name.put("maxLength", InputLimits.NAME_CHARACTERS);
        return name;
    }

    private static Map<String, Object> seed(String description) {
        return described(description, withDefault(whole(-NO_LIMIT, NO_LIMIT), Keys.DEFAULT_SEED));
    }

    private static Map<String, Object> decibels() {
        return JsonSchema.decibels(-InputLimits.SNR_DB, InputLimits.SNR_DB);
    }

    private static Map<String, Object> notBoth(String key, String other) {
        return map("not", giving(List.of(key, other)));
    }

    private static Map<String, Object> withDefault(Map<String, Object> schema, long value) {
        schema.put("default", value);
        return schema;
    }
}
