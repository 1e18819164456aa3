package io.polarshape.engine.config.settings;

import io.polarshape.engine.InputException;
import java.util.List;
import java.util.Optional;

/** What reading an experiment needs to know of the plugins at hand. The catalog provides it. */
public interface KnownPlugins {
    /** The plugins of a kind, by name. */
    List<? extends Declaration> all(Kind kind);

    Optional<? extends Declaration> find(Kind kind, String name);

    /** The message for a name that no plugin of a kind has. */
    String unknown(Kind kind, String name);

    /** A plugin, or an {@link InputException} that lists the known ones. */
    Declaration get(Kind kind, String name);

    /** What a plugin says of itself. As text it is its kind and name, such as {@code shaper "hy"}. */
    interface Declaration {
        String name();

        String description();

        /** As text, the jar that it comes from. */
        Object origin();

        Class<?> implementation();

        SettingsModel settings();

        /** What its constructor asks for. */
        List<Class<?>> needs();
    }
}
