package io.polarshape.engine.code;

import com.fasterxml.jackson.databind.JsonNode;
import io.polarshape.engine.text.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A value in a saved code, with its place there. It is read strictly: nothing is rounded, converted or assumed. */
record Field(String file, String path, JsonNode node) {
    private static final String ADVICE = "; restore the file, or write it again with polarshape design";

    Field get(String key) {
        require(node.isObject(), "an object");
        Field field = new Field(file, path.isEmpty() ? key : path + "." + key, node.path(key));
        if (field.node.isMissingNode()) {
            throw field.fault("this field is missing");
        }
        return field;
    }

    boolean has(String key) {
        return node.has(key);
    }

    List<Field> elements() {
        require(node.isArray(), "a list");
        return IntStream.range(0, node.size())
                .mapToObj(i -> new Field(file, path + "[" + i + "]", node.get(i)))
                .toList();
    }

    int integer() {
        require(node.isIntegralNumber() && node.canConvertToInt(), "a whole number");
        return node.intValue();
    }

    double number() {
        require(node.isNumber() && Double.isFinite(node.doubleValue()), "a finite number");
        return node.doubleValue();
    }

    boolean flag() {
        require(node.isBoolean(), "true or false");
        return node.booleanValue();
    }

    String text() {
        require(node.isTextual(), "text");
        return node.textValue();
    }

    int[] integers() {
        return elements().stream().mapToInt(Field::integer).toArray();
    }

    double[] numbers() {
        return elements().stream().mapToDouble(Field::number).toArray();
    }

    Map<String, String> texts() {
        require(node.isObject(), "an object");
        Map<String, String> texts = new LinkedHashMap<>();
        node.fieldNames().forEachRemaining(key -> texts.put(key, get(key).text()));
        return texts;
    }

    InputException fault(String cause) {
        return new InputException(file + ": " + (path.isEmpty() ? "" : path + ": ") + cause + ADVICE);
    }

    private void require(boolean holds, String expected) {
        if (!holds) {
            throw fault("expected " + expected);
        }
    }
}
