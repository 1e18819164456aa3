package io.polarshape.engine.config.settings;

import io.polarshape.api.Tunable;
import java.util.Optional;

/**
 * One key of a plugin's settings.
 *
 * @param optional whether the plugin can do without a value
 * @param fallback the default as a user would write it
 * @param min the least value of a number, or of each number in a list; may be infinite
 * @param max the greatest one
 * @param tunable how a search should move it, if it should
 */
public record SettingKey(
        String key,
        String description,
        SettingType type,
        boolean optional,
        Optional<String> fallback,
        double min,
        double max,
        Optional<Tunable> tunable) {
    /** Whether the user must give it. */
    public boolean required() {
        return !optional && fallback.isEmpty();
    }

    /** The same setting as seen from the plugin that holds its owner under the key {@code outer}. */
    public SettingKey within(String outer) {
        return new SettingKey(outer + "." + key, description, type, optional, fallback, min, max, tunable);
    }
}
