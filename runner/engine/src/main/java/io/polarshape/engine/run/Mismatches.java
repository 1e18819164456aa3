package io.polarshape.engine.run;

import io.polarshape.engine.config.Difference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Collects what keeps two folders or runs from being mixed, a line each, as {@code key: this here, that there}. */
final class Mismatches {
    private static final int MAX_LINES = 8;

    private final String firstPlace;
    private final String secondPlace;
    private final List<String> lines = new ArrayList<>();

    /** The places are phrases such as "in the folder". */
    Mismatches(String firstPlace, String secondPlace) {
        this.firstPlace = firstPlace;
        this.secondPlace = secondPlace;
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    Mismatches values(String key, Object first, Object second) {
        if (!first.equals(second)) {
            add(key, first, second);
        }
        return this;
    }

    /** Compares the settings, and the jars of dropped-in plugins. Built-in ones change with each release, and may. */
    Mismatches schemes(SavedScheme.Identity first, SavedScheme.Identity second) {
        String scheme = "scheme \"" + first.label() + "\", ";
        trees(scheme, first.settings(), second.settings());
        for (PluginStamp one : first.plugins()) {
            for (PluginStamp other : second.plugins()) {
                if (one.plugin().equals(other.plugin()) && !one.sha256().equals(other.sha256())) {
                    add(scheme + "the jar of plugin " + one.plugin(), one.origin(), other.origin());
                }
            }
        }
        return this;
    }

    Mismatches trees(String prefix, Object first, Object second) {
        Difference.between(first, second)
                .forEach(at -> add(prefix + at.path(), Difference.text(at.first()), Difference.text(at.second())));
        return this;
    }

    @Override
    public String toString() {
        return lines.stream().limit(MAX_LINES).map(line -> "\n  " + line).collect(Collectors.joining())
                + (lines.size() > MAX_LINES ? "\n  and " + (lines.size() - MAX_LINES) + " more" : "");
    }

    private void add(String key, Object first, Object second) {
        lines.add(key + ": " + first + " " + firstPlace + ", " + second + " " + secondPlace);
    }
}
