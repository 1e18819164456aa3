package io.polarshape.engine.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.polarshape.api.Layout;
import io.polarshape.engine.text.InputException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A saved code as figures read it: from its text alone, so that the plugins that made it need not be at hand. */
record SavedCode(JsonNode json) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static SavedCode parse(String text) {
        try {
            return new SavedCode(JSON.readTree(text));
        } catch (JsonProcessingException e) {
            throw new InputException("a saved code is damaged (" + e.getOriginalMessage() + "); design it again", e);
        }
    }

    String label() {
        return json.path("name").asText();
    }

    boolean isComplex() {
        return json.path("complex").asBoolean();
    }

    double rate() {
        return json.path("rate").asDouble();
    }

    int levels() {
        return json.path("levels").size();
    }

    /** The bits of a level, which is more than the frame's length where a shaper splits the points. */
    int levelLength() {
        return json.path("levels")
                .path(0)
                .valueStream()
                .mapToInt(JsonNode::size)
                .sum();
    }

    /** The indices within a level that have one use. */
    int[] bits(int level, Layout.Use use) {
        return json.path("levels")
                .path(level)
                .path(use.name().toLowerCase(Locale.ROOT))
                .valueStream()
                .mapToInt(JsonNode::asInt)
                .toArray();
    }

    /** A list of numbers, or none if the code lacks the field. */
    double[] numbers(String field) {
        return json.path(field).valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    double real(int point) {
        return json.path("points").path(point).path(0).asDouble();
    }

    double imaginary(int point) {
        return json.path("points").path(point).path(1).asDouble();
    }

    /** The swept keys with their values. */
    Map<String, String> sweep() {
        return texts("sweep");
    }

    /** The scheme's keys with their values, written as in an experiment file. */
    Map<String, String> settings() {
        return texts("scheme");
    }

    private Map<String, String> texts(String field) {
        Map<String, String> texts = new LinkedHashMap<>();
        json.path(field).forEachEntry((key, value) -> texts.put(key, flow(value)));
        return texts;
    }

    private static String flow(JsonNode value) {
        if (value.isArray()) {
            return value.size() > 16
                    ? "[" + value.size() + " entries]"
                    : value.valueStream().map(SavedCode::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value.size() == 1 && value.has("type")) {
            return flow(value.path("type"));
        }
        if (value.isObject()) {
            return value.propertyStream()
                    .map(entry -> entry.getKey() + ": " + flow(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value.isFloatingPointNumber() ? Numerals.plain(value.asDouble(), 6) : value.asText();
    }
}
