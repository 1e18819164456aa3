package io.polarshape.engine.design;

import io.polarshape.api.Crc;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Layout;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Choice;
import io.polarshape.engine.plugins.Kind;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Schemes that differ from another in one thing. */
public final class Edits {
    private Edits() {}

    public static Scheme designSnr(Scheme scheme, double snrDb) {
        return copy(scheme, scheme.plugins(), scheme.format(), scheme.crc(), OptionalDouble.of(snrDb), scheme.roles());
    }

    public static Scheme roles(Scheme scheme, Optional<Layout> roles) {
        return copy(scheme, scheme.plugins(), scheme.format(), scheme.crc(), scheme.designSnrDb(), roles);
    }

    public static Scheme crc(Scheme scheme, Crc crc) {
        FrameFormat old = scheme.format();
        FrameFormat format = new FrameFormat(old.length(), old.dataBits(), crc.width(), old.dynamicFrozen());
        return copy(scheme, scheme.plugins(), format, crc, scheme.designSnrDb(), scheme.roles());
    }

    public static Scheme dynamicFrozen(Scheme scheme, boolean dynamic) {
        FrameFormat old = scheme.format();
        FrameFormat format = new FrameFormat(old.length(), old.dataBits(), old.crcBits(), dynamic);
        return copy(scheme, scheme.plugins(), format, scheme.crc(), scheme.designSnrDb(), scheme.roles());
    }

    public static Scheme plugin(Scheme scheme, Kind kind, Choice choice) {
        Map<Kind, Choice> plugins = new EnumMap<>(scheme.plugins());
        plugins.put(kind, choice);
        return copy(
                scheme,
                Collections.unmodifiableMap(plugins),
                scheme.format(),
                scheme.crc(),
                scheme.designSnrDb(),
                scheme.roles());
    }

    /** The choice with one more setting, or with a new value for it. */
    public static Choice setting(Choice choice, String key, Object value) {
        Map<String, Object> settings = new LinkedHashMap<>(choice.settings());
        settings.put(key, value);
        return new Choice(choice.type(), Collections.unmodifiableMap(settings));
    }

    private static Scheme copy(
            Scheme scheme,
            Map<Kind, Choice> plugins,
            FrameFormat format,
            Crc crc,
            OptionalDouble designSnrDb,
            Optional<Layout> roles) {
        return new Scheme(scheme.name(), scheme.sweep(), plugins, format, crc, designSnrDb, scheme.designSeed(), roles);
    }
}
