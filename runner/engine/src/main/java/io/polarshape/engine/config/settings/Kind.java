package io.polarshape.engine.config.settings;

import io.polarshape.api.Channel;
import io.polarshape.api.Code;
import io.polarshape.api.Constellation;
import io.polarshape.api.Construction;
import io.polarshape.api.Decoder;
import io.polarshape.api.Labeling;
import io.polarshape.api.Matcher;
import io.polarshape.api.Modem;
import io.polarshape.api.Shaper;
import io.polarshape.engine.InputException;
import io.polarshape.engine.Suggestions;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The nine kinds of plugin. */
public enum Kind {
    CONSTELLATION(Constellation.class),
    LABELING(Labeling.class),
    CHANNEL(Channel.class),
    DECODER(Decoder.class),
    SHAPER(Shaper.class),
    MATCHER(Matcher.class),
    CONSTRUCTION(Construction.class),
    MODEM(Modem.class),
    CODE(Code.class);

    private final Class<?> spi;

    Kind(Class<?> spi) {
        this.spi = spi;
    }

    /** The kind that a user named, or an {@link InputException} that lists the kinds. */
    public static Kind named(String key) {
        return withKey(key.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new InputException(Suggestions.unknown("kind", key, keys())));
    }

    public static List<String> keys() {
        return Arrays.stream(values()).map(Kind::key).toList();
    }

    public static Optional<Kind> withKey(String key) {
        return Arrays.stream(values()).filter(kind -> kind.key().equals(key)).findFirst();
    }

    public static Optional<Kind> withSpi(Class<?> type) {
        return Arrays.stream(values()).filter(kind -> kind.spi == type).findFirst();
    }

    public Class<?> spi() {
        return spi;
    }

    /** The kind's name in experiment files and on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
