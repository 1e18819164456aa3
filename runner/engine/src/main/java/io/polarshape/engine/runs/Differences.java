package io.polarshape.engine.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Names what differs between two versions of a scheme, one line each, in the form {@code key: this here, that there}. */
final class Differences {
    private static final int MAX_LINES = 8;
    private static final int MAX_VALUE_LENGTH = 60;

    private final String firstPlace;
    private final String secondPlace;
    private final List<String> lines = new ArrayList<>();

    /** The places are phrases such as "in the folder". */
    Differences(String firstPlace, String secondPlace) {
        this.firstPlace = firstPlace;
        this.secondPlace = secondPlace;
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    Differences values(String key, Object first, Object second) {
        if (!first.equals(second)) {
            add(key, first.toString(), second.toString());
        }
        return this;
    }

    /** Compares the settings, and the jars of dropped-in plugins. Built-in ones change with each release, and may. */
    Differences schemes(SavedScheme.Identity first, SavedScheme.Identity second) {
        String scheme = "scheme \"" + first.label() + "\", ";
        trees(scheme, "", first.settings(), second.settings());
        for (PluginStamp one : first.plugins()) {
            for (PluginStamp other : second.plugins()) {
                if (one.plugin().equals(other.plugin()) && !one.sha256().equals(other.sha256())) {
                    add(scheme + "the jar of plugin " + one.plugin(), one.origin(), other.origin());
                }
            }
        }
        return this;
    }

    /** Compares numbers by value, since their text differs between JDKs. */
    Differences trees(String prefix, String path, JsonNode first, JsonNode second) {
        if (first.isObject() && second.isObject()) {
            Set<String> keys = new LinkedHashSet<>();
            first.fieldNames().forEachRemaining(keys::add);
            second.fieldNames().forEachRemaining(keys::add);
            keys.forEach(
                    key -> trees(prefix, path.isEmpty() ? key : path + "." + key, first.path(key), second.path(key)));
        } else if (first.isArray() && second.isArray() && first.size() == second.size()) {
            for (int index = 0; index < first.size(); index++) {
                trees(prefix, path + "[" + index + "]", first.get(index), second.get(index));
            }
        } else if (!isSame(first, second)) {
            add(prefix + path, show(first), show(second));
        }
        return this;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        lines.stream().limit(MAX_LINES).forEach(line -> text.append("\n  ").append(line));
        if (lines.size() > MAX_LINES) {
            text.append("\n  and ").append(lines.size() - MAX_LINES).append(" more");
        }
        return text.toString();
    }

    private void add(String key, String first, String second) {
        lines.add(key + ": " + first + " " + firstPlace + ", " + second + " " + secondPlace);
    }

    private static boolean isSame(JsonNode first, JsonNode second) {
        if (first.isIntegralNumber() && second.isIntegralNumber()) {
            return first.asLong() == second.asLong();
        }
        return first.isNumber() && second.isNumber() ? first.asDouble() == second.asDouble() : first.equals(second);
    }

    private static String show(JsonNode value) {
        if (value.isMissingNode()) {
            return "not set";
        }
        return Ascii.truncate(value.isTextual() ? value.asText() : value.toString(), MAX_VALUE_LENGTH, "...");
    }
}
