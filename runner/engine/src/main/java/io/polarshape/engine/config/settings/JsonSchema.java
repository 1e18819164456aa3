package io.polarshape.engine.config.settings;

import io.polarshape.engine.NumberText;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The pieces of a JSON Schema, as maps. */
public final class JsonSchema {
    // To YAML these are strings: 7/4, 12 dB, 1_000_000, 2^10, 0x07, and for some parsers 1e6.
    private static final String WRITTEN_NUMBER = "^[-+−]?[0-9.][0-9._/^%eE+ -]*(dB)?$";
    private static final String WRITTEN_WHOLE =
            "^[-+−]?([0-9_ ]+|[0-9.]+[eE][+]?[0-9]+|[0-9]+\\^[0-9]+|0x[0-9a-fA-F_]+)$";

    private JsonSchema() {}

    public static Map<String, Object> type(Object names) {
        return map("type", names);
    }

    public static Map<String, Object> whole(double min, double max) {
        return number("integer", WRITTEN_WHOLE, min, max);
    }

    public static Map<String, Object> real(double min, double max) {
        return number("number", WRITTEN_NUMBER, min, max);
    }

    private static Map<String, Object> number(String type, String pattern, double min, double max) {
        Map<String, Object> number = map("type", List.of(type, "string"), "pattern", pattern);
        if (Double.isFinite(min)) {
            number.put("minimum", new BigDecimal(NumberText.exact(min)));
        }
        if (Double.isFinite(max)) {
            number.put("maximum", new BigDecimal(NumberText.exact(max)));
        }
        return number;
    }

    public static Map<String, Object> object(Map<String, Object> keys, List<String> required) {
        return map("type", "object", "properties", keys, "required", required, "additionalProperties", false);
    }

    public static Map<String, Object> array(Map<String, Object> item) {
        return map("type", "array", "items", item);
    }

    public static Map<String, Object> oneOrMany(Map<String, Object> item) {
        return anyOf(array(item), item);
    }

    public static Map<String, Object> anyOf(Object... forms) {
        return map("anyOf", List.of(forms));
    }

    public static Map<String, Object> reference(Kind kind) {
        return map("$ref", "#/definitions/" + kind.key());
    }

    public static Map<String, Object> described(String description, Map<String, Object> schema) {
        Map<String, Object> described = map("description", description);
        described.putAll(schema);
        return described;
    }

    /** A map that keeps its order, from keys and values in turn. */
    public static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }
}
