package io.polarshape.engine.config;

import io.polarshape.api.AmplitudeShaper;
import io.polarshape.api.Code;
import io.polarshape.api.Crc;
import io.polarshape.api.DesignSnr;
import io.polarshape.api.GivenRoles;
import io.polarshape.api.Mapping;
import io.polarshape.api.PolarKeys;
import io.polarshape.api.RateMatching;
import io.polarshape.api.Systematic;
import io.polarshape.engine.config.settings.Choice;
import io.polarshape.engine.config.settings.ChoiceReader;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.config.text.Node;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads a scheme's plugins, and finds which keys apply to it. A key applies if a constructor asks for what it sets, so
 * no plugin has to declare its keys, and none can forget to.
 */
final class UsedKeys {
    private static final List<String> OF_EVERY_SCHEME =
            List.of(Keys.NAME, Keys.SWEPT, Keys.LENGTH, Keys.RATE, Keys.DATA_BITS, Keys.DESIGN_SEED);

    /** The keys behind the things that a constructor may ask for, other than plugins. */
    private static final Map<Class<?>, String> BY_NEED = Map.of(
            Mapping.class,
            Kind.LABELING.key(),
            Crc.class,
            Keys.CRC,
            DesignSnr.class,
            Keys.DESIGN_SNR,
            GivenRoles.class,
            Keys.ROLES,
            PolarKeys.class,
            RateMatching.KEY,
            Systematic.class,
            Systematic.KEY,
            AmplitudeShaper.class,
            Kind.SHAPER.key(),
            Kind.SHAPER.spi(),
            Keys.FROZEN);

    private final Node.Mapping scheme;
    private final ChoiceReader choices;
    private final Set<String> keys = new HashSet<>(OF_EVERY_SCHEME);
    private final Map<Kind, Choice> plugins = new EnumMap<>(Kind.class);

    UsedKeys(Node.Mapping scheme, ChoiceReader choices) {
        this.scheme = scheme;
        this.choices = choices;
        if (scheme.get(Kind.MATCHER.key()).isPresent()) {
            // Rate loss takes any key, so that one file can serve capacity as well.
            Keys.OF_SCHEME.stream().filter(key -> !key.equals(Kind.CODE.key())).forEach(this::use);
        } else {
            Stream.of(Kind.CONSTELLATION, Kind.CHANNEL, Kind.MODEM)
                    .map(Kind::key)
                    .forEach(this::use);
            useCode();
            if (!keys.contains(Keys.FROZEN)) {
                // The modem has no use for the shaper's own code.
                keys.remove(Systematic.KEY);
            }
        }
    }

    Set<String> keys() {
        return Set.copyOf(keys);
    }

    Map<Kind, Choice> plugins() {
        return plugins;
    }

    private void useCode() {
        Choice code = plugins.get(Kind.CODE);
        if (code != null) {
            if (Code.WithOwnCrc.class.isAssignableFrom(
                    choices.known().get(Kind.CODE, code.type()).implementation())) {
                keys.remove(Keys.CRC);
            }
        } else if (keys.contains(Kind.CODE.key())) {
            scheme.require(Kind.CODE.key(), "a scheme with this modem");
        }
    }

    private void use(String key) {
        if (keys.add(key)) {
            Kind.withKey(key)
                    .ifPresent(kind -> SchemeReader.plugin(scheme, kind, choices)
                            .ifPresent(node -> {
                                Choice choice = choices.read(kind, node);
                                plugins.put(kind, choice);
                                useNeeds(kind, choice);
                            }));
        }
    }

    private void useNeeds(Kind kind, Choice choice) {
        for (Class<?> need : choices.known().get(kind, choice.type()).needs()) {
            Kind.withSpi(need).map(Kind::key).ifPresent(this::use);
            Optional.ofNullable(BY_NEED.get(need)).ifPresent(this::use);
        }
        choice.matchers().forEach(matcher -> useNeeds(Kind.MATCHER, matcher));
    }
}
