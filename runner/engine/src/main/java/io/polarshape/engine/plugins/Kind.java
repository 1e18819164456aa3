package io.polarshape.engine.plugins;

import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Construction;
import io.polarshape.api.Decoder;
import io.polarshape.api.Labeling;
import io.polarshape.api.Matcher;
import io.polarshape.api.Shaper;
import io.polarshape.engine.text.InputException;
import io.polarshape.engine.text.Suggestions;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The seven kinds of plugin. */
public enum Kind {
    CONSTELLATION(Constellation.class),
    LABELING(Labeling.class),
    CHANNEL(Channel.class),
    DECODER(Decoder.class),
    SHAPER(Shaper.class),
    MATCHER(Matcher.class),
    CONSTRUCTION(Construction.class);

    private final Class<?> spi;

    Kind(Class<?> spi) {
        this.spi = spi;
    }

    /** The kind that a user named, or an {@link InputException} that lists the kinds. */
    public static Kind named(String key) {
        List<String> keys = Arrays.stream(values()).map(Kind::key).toList();
        int index = keys.indexOf(key.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException(Suggestions.unknown("kind", key, keys));
        }
        return values()[index];
    }

    public Class<?> spi() {
        return spi;
    }

    /** The kind's name in experiment files and on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
