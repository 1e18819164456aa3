package io.polarshape.engine.config.settings;

import io.polarshape.api.NumberTable;
import io.polarshape.api.TextFile;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A plugin as a scheme names it.
 *
 * @param type the plugin's name
 * @param settings as plain values: Long, Double, Boolean, String, List, NumberTable, TextFile or a nested Choice. Once read from
 *     a file they include the defaults, so that a saved scheme does not change with them; only optional keys are absent
 */
public record Choice(String type, Map<String, Object> settings) {
    /** The key that names the plugin among its settings. */
    public static final String TYPE_KEY = "type";

    public Choice {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    }

    /** A setting's value. A key such as {@code matcher.list} reaches into a nested choice. */
    public Optional<Object> value(String dottedKey) {
        int dot = dottedKey.indexOf('.');
        if (dot < 0) {
            return Optional.ofNullable(settings.get(dottedKey));
        }
        return settings.get(dottedKey.substring(0, dot)) instanceof Choice nested
                ? nested.value(dottedKey.substring(dot + 1))
                : Optional.empty();
    }

    /** The matchers among its settings. */
    public List<Choice> matchers() {
        return settings.values().stream()
                .filter(Choice.class::isInstance)
                .map(Choice.class::cast)
                .toList();
    }

    /** The choice as an experiment file has it: a bare name, or a map, with every table of numbers written out. */
    public Object plain() {
        if (settings.isEmpty()) {
            return type;
        }
        Map<String, Object> plain = new LinkedHashMap<>();
        plain.put(TYPE_KEY, type);
        settings.forEach((key, value) -> plain.put(key, plain(value)));
        return plain;
    }

    /** The same for the value of one setting. */
    public static Object plain(Object value) {
        if (value instanceof Choice nested) {
            return nested.plain();
        } else if (value instanceof TextFile text) {
            return InlineTexts.plain(text);
        }
        return value instanceof NumberTable table ? InlineTables.plain(table) : value;
    }
}
