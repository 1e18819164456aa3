package io.polarshape.engine.experiment;

import io.polarshape.engine.plugins.Catalog;
import io.polarshape.engine.plugins.Choice;
import io.polarshape.engine.plugins.ChoiceReader;
import io.polarshape.engine.plugins.Kind;
import io.polarshape.engine.plugins.PluginType;
import io.polarshape.engine.plugins.SettingKey;
import io.polarshape.engine.plugins.SettingType;
import io.polarshape.engine.text.Limits;
import io.polarshape.engine.text.Numbers;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The JSON Schema of the experiment file, for editors. It follows draft 7, which they support best. */
public final class ExperimentSchema {
    private static final String TYPE = "type";
    private static final String DESCRIPTION = "description";
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    // To YAML these are strings: 7/4, 12 dB, 1_000_000, 2^10, 0x07, and for some parsers 1e6.
    private static final String WRITTEN_NUMBER = "^[-+−]?[0-9.][0-9._/^%eE+ -]*(dB)?$";
    private static final String WRITTEN_WHOLE =
            "^[-+−]?([0-9_ ]+|[0-9.]+[eE][+]?[0-9]+|[0-9]+\\^[0-9]+|0x[0-9a-fA-F_]+)$";

    private final Catalog catalog;

    private ExperimentSchema(Catalog catalog) {
        this.catalog = catalog;
    }

    /** The schema as maps and lists, with every plugin of the catalog. */
    public static Map<String, Object> of(Catalog catalog) {
        return new ExperimentSchema(catalog).root();
    }

    private Map<String, Object> root() {
        Map<String, Object> definitions = map();
        for (Kind kind : Kind.values()) {
            definitions.put(kind.key(), plugin(kind));
        }
        Map<String, Object> keys = experimentKeys();
        keys.putAll(schemeKeys());
        Map<String, Object> root =
                map(Keys.SCHEMA, "http://json-schema.org/draft-07/schema#", "title", "polarshape experiment");
        root.putAll(object(keys, List.of()));
        root.put("allOf", List.of(notBoth(Keys.SNR, Keys.EBN0), notBoth(Keys.RATE, Keys.DATA_BITS)));
        root.put("definitions", definitions);
        return root;
    }

    private static Map<String, Object> experimentKeys() {
        Map<String, Object> count = whole(1, Limits.FRAMES);
        Map<String, Object> stop = map(
                Keys.ERRORS, withDefault(count, Keys.DEFAULT_STOP.errors()),
                Keys.FRAMES, withDefault(count, Keys.DEFAULT_STOP.frames()));
        Map<String, Object> own = map(Keys.NAME, name("The scheme's name in tables and plots"));
        own.putAll(schemeKeys());
        own.put(Keys.SWEPT, described("The values that a sweep gave this scheme", map(TYPE, "object")));
        Map<String, Object> scheme = object(own, List.of(Keys.NAME));
        scheme.putAll(notBoth(Keys.RATE, Keys.DATA_BITS));
        return map(
                Keys.SCHEMA, map(TYPE, "string"),
                Keys.NAME, name("The title; by default the file's name"),
                Keys.SEED, seed("The seed of the data and the noise"),
                Keys.SNR, described("The SNR points in dB", snr()),
                Keys.EBN0, described("The Eb/N0 points in dB, in place of snr", snr()),
                Keys.STOP, described("A point ends at this many frame errors or frames", object(stop, List.of())),
                Keys.SWEEP,
                        described(
                                "Every scheme once for each combination: {dotted.key: [values]}", map(TYPE, "object")),
                Keys.BOUNDS, described("The limits to draw", oneOrMany(map("enum", Keys.BOUND_NAMES))),
                Keys.SCHEMES, described("The schemes to compare", map(TYPE, "array", "minItems", 1, "items", scheme)));
    }

    private static Map<String, Object> schemeKeys() {
        Map<String, Object> keys = map();
        for (Kind kind : Kind.values()) {
            keys.put(kind.key(), reference(kind));
        }
        List<Integer> lengths = IntStream.iterate(1, length -> length <= Limits.LENGTH, length -> 2 * length)
                .boxed()
                .toList();
        Map<String, Object> length = anyOf(map("enum", lengths), map(TYPE, "string", "pattern", WRITTEN_WHOLE));
        Map<String, Object> rate = real(-NO_LIMIT, Integer.numberOfTrailingZeros(Limits.ORDER));
        rate.put("exclusiveMinimum", 0);
        Map<String, Object> polynomial = object(
                map(Crcs.WIDTH, whole(1, Long.SIZE), Crcs.POLYNOMIAL, whole(1, NO_LIMIT)),
                List.of(Crcs.WIDTH, Crcs.POLYNOMIAL));
        keys.putAll(map(
                Keys.LENGTH, described("N, the symbols of a frame: a power of two", length),
                Keys.RATE, described("Data bits a symbol; with a matcher, the target's entropy", rate),
                Keys.DATA_BITS, described("Data bits a frame, without the CRC, in place of rate", whole(1, NO_LIMIT)),
                Keys.DESIGN_SNR, described("The SNR in dB at which the code is designed", decibels()),
                Keys.DESIGN_SEED, seed("The seed of the design"),
                Keys.CRC,
                        described(
                                "The CRC",
                                anyOf(map("enum", List.copyOf(Crcs.named().keySet())), polynomial)),
                Keys.FROZEN,
                        described("Frozen bits are zeros, or parities of earlier bits", map("enum", Keys.FROZEN_NAMES)),
                Keys.ROLES, described("Each level's bit roles, in place of a construction", roles())));
        return keys;
    }

    private static Map<String, Object> snr() {
        Map<String, Object> range = map();
        SnrReader.RANGE_KEYS.forEach(key -> range.put(key, real(-NO_LIMIT, NO_LIMIT)));
        return anyOf(decibels(), array(decibels()), object(range, SnrReader.RANGE_KEYS));
    }

    private static Map<String, Object> roles() {
        Map<String, Object> uses = map();
        Roles.USES.forEach(use -> uses.put(use, array(whole(0, NO_LIMIT))));
        Map<String, Object> levels = array(object(uses, List.of()));
        return anyOf(levels, object(map(Roles.LEVELS, levels), List.of(Roles.LEVELS)));
    }

    private Map<String, Object> plugin(Kind kind) {
        List<Object> forms = new ArrayList<>();
        for (PluginType type : catalog.all(kind)) {
            Map<String, Object> name = described(type.description(), map("const", type.name()));
            Map<String, Object> keys = map(Choice.TYPE_KEY, name);
            List<String> required = new ArrayList<>(List.of(Choice.TYPE_KEY));
            for (SettingKey setting : type.settings().keys()) {
                Map<String, Object> value = described(setting.description(), value(setting.type(), setting));
                new ChoiceReader(catalog, Path.of(""))
                        .fallback(type, setting)
                        .ifPresent(fallback -> value.put("default", Choice.plain(fallback)));
                keys.put(setting.key(), value);
                if (setting.required()) {
                    required.add(setting.key());
                }
            }
            if (required.size() == 1) {
                forms.add(name);
            }
            forms.add(object(keys, required));
        }
        return described("The " + kind.key() + ": a name, or {type: name, ...settings}", map("anyOf", forms));
    }

    private static Map<String, Object> value(SettingType type, SettingKey setting) {
        if (type instanceof SettingType.Whole) {
            return whole(setting.min(), setting.max());
        } else if (type instanceof SettingType.Real) {
            return real(setting.min(), setting.max());
        } else if (type instanceof SettingType.Flag) {
            return map(TYPE, "boolean");
        } else if (type instanceof SettingType.Options options) {
            return map("enum", options.names());
        } else if (type instanceof SettingType.ListOf list) {
            return oneOrMany(value(list.item(), setting));
        } else if (type instanceof SettingType.Table) {
            return map(TYPE, List.of("string", "object"));
        } else if (type instanceof SettingType.NestedMatcher) {
            return map("allOf", List.of(reference(Kind.MATCHER)));
        } else if (type instanceof SettingType.OneOf several) {
            return anyOf(several.forms().stream()
                    .map(form -> value(form.type(), setting))
                    .toArray());
        }
        return map(TYPE, "string");
    }

    private static Map<String, Object> name(String description) {
        return described(description, map(TYPE, List.of("string", "number"), "maxLength", Limits.NAME_CHARACTERS));
    }

    private static Map<String, Object> seed(String description) {
        return described(description, withDefault(whole(-NO_LIMIT, NO_LIMIT), Keys.DEFAULT_SEED));
    }

    private static Map<String, Object> decibels() {
        return real(-Limits.SNR_DB, Limits.SNR_DB);
    }

    private static Map<String, Object> whole(double min, double max) {
        return number("integer", WRITTEN_WHOLE, min, max);
    }

    private static Map<String, Object> real(double min, double max) {
        return number("number", WRITTEN_NUMBER, min, max);
    }

    private static Map<String, Object> number(String type, String pattern, double min, double max) {
        Map<String, Object> number = map(TYPE, List.of(type, "string"), "pattern", pattern);
        if (Double.isFinite(min)) {
            number.put("minimum", new BigDecimal(Numbers.text(min)));
        }
        if (Double.isFinite(max)) {
            number.put("maximum", new BigDecimal(Numbers.text(max)));
        }
        return number;
    }

    private static Map<String, Object> object(Map<String, Object> keys, List<String> required) {
        return map(TYPE, "object", "properties", keys, "required", required, "additionalProperties", false);
    }

    private static Map<String, Object> array(Map<String, Object> item) {
        return map(TYPE, "array", "items", item);
    }

    private static Map<String, Object> oneOrMany(Map<String, Object> item) {
        return anyOf(array(item), item);
    }

    private static Map<String, Object> anyOf(Object... forms) {
        return map("anyOf", List.of(forms));
    }

    private static Map<String, Object> notBoth(String key, String other) {
        return map("not", map("required", List.of(key, other)));
    }

    private static Map<String, Object> reference(Kind kind) {
        return map("$ref", "#/definitions/" + kind.key());
    }

    private static Map<String, Object> described(String description, Map<String, Object> schema) {
        Map<String, Object> described = map(DESCRIPTION, description);
        described.putAll(schema);
        return described;
    }

    private static Map<String, Object> withDefault(Map<String, Object> schema, long value) {
        Map<String, Object> copy = new LinkedHashMap<>(schema);
        copy.put("default", value);
        return copy;
    }

    /** A map that keeps its order, from keys and values in turn. */
    private static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }
}
