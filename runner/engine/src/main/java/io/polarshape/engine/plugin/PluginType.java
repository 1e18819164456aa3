package io.polarshape.engine.plugin;

import io.polarshape.api.AmplitudeShaper;
import io.polarshape.api.Code;
import io.polarshape.api.Crc;
import io.polarshape.api.DesignSnr;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.GivenRoles;
import io.polarshape.api.Information;
import io.polarshape.api.Mapping;
import io.polarshape.api.Matcher;
import io.polarshape.api.Plugin;
import io.polarshape.api.PolarKeys;
import io.polarshape.api.Systematic;
import io.polarshape.engine.InputException;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.config.settings.KnownPlugins;
import io.polarshape.engine.config.settings.Reflection;
import io.polarshape.engine.config.settings.SettingsModel;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plugin in the catalog: what it is called, how it is built, and where it comes from. */
public final class PluginType implements KnownPlugins.Declaration {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");
    private static final Set<Class<?>> SERVICES =
            Set.of(FrameFormat.class, Crc.class, Mapping.class, Information.class);

    private static final Set<Class<?>> FOR_MODEMS = Set.of(
            Kind.SHAPER.spi(), AmplitudeShaper.class, Code.class, DesignSnr.class, GivenRoles.class, PolarKeys.class);
    private static final Set<Kind> NOT_FOR_ALL = Set.of(Kind.SHAPER, Kind.MATCHER, Kind.MODEM, Kind.CODE);

    private final Plugin plugin;
    private final Origin origin;
    private final Kind kind;
    // Reading annotations is slow, and most runs use few of the plugins.
    private @Nullable Wiring wiring;

    private record Wiring(Constructor<?> constructor, SettingsModel settings) {}

    PluginType(Plugin plugin, Origin origin) {
        this.plugin = plugin;
        this.origin = origin;
        if (!NAME.matcher(plugin.name()).matches()) {
            throw malformed("a name must be lower-case letters, digits and hyphens");
        }
        List<Kind> kinds = Arrays.stream(Kind.values())
                .filter(each -> each.spi().isAssignableFrom(plugin.implementation()))
                .toList();
        if (kinds.size() != 1) {
            throw malformed(plugin.implementation().getName() + " must implement exactly one of "
                    + Arrays.stream(Kind.values())
                            .map(each -> each.spi().getSimpleName())
                            .toList());
        }
        this.kind = kinds.get(0);
    }

    public Kind kind() {
        return kind;
    }

    @Override
    public String name() {
        return plugin.name();
    }

    @Override
    public String description() {
        return plugin.description();
    }

    @Override
    public Class<?> implementation() {
        return plugin.implementation();
    }

    @Override
    public Origin origin() {
        return origin;
    }

    @Override
    public SettingsModel settings() {
        return wiring().settings();
    }

    @Override
    public List<Class<?>> needs() {
        return Stream.of(wiring().constructor().getParameterTypes())
                .filter(this::isOffered)
                .toList();
    }

    /** A new instance, from its settings record if it has one, and a part for each of its {@link #needs}. */
    Object create(Optional<Object> settings, Map<Class<?>, Object> parts) {
        Constructor<?> constructor = wiring().constructor();
        Object[] arguments = Stream.of(constructor.getParameterTypes())
                .map(parameter -> isOffered(parameter) ? parts.get(parameter) : settings.orElseThrow())
                .toArray();
        return Reflection.call(() -> constructor.newInstance(arguments));
    }

    /** Of two plugins with one name, the higher wins: a dropped-in one, then one on the program's path, then ours. */
    int precedence() {
        boolean ours = plugin.getClass().getName().startsWith("io.polarshape.");
        return !origin.builtIn() ? 2 : ours ? 0 : 1;
    }

    /** Such as {@code shaper "hy"}. */
    @Override
    public String toString() {
        return kind.key() + " \"" + name() + "\"";
    }

    private synchronized Wiring wiring() {
        if (wiring == null) {
            try {
                wiring = inspect();
            } catch (InputException e) {
                throw malformed(String.valueOf(e.getMessage()));
            }
        }
        return wiring;
    }

    /** Throws the rule that the plugin's classes break, without its name. */
    private Wiring inspect() {
        Class<?> type = implementation();
        // The constructor that Java writes for a class that is not public is not public either.
        Constructor<?>[] constructors =
                type.getConstructors().length > 0 ? type.getConstructors() : type.getDeclaredConstructors();
        if (constructors.length != 1 || Modifier.isAbstract(type.getModifiers())) {
            throw new InputException(type.getName() + " must be a concrete class with one public constructor");
        }
        List<Class<?>> others = Stream.of(constructors[0].getParameterTypes())
                .filter(parameter -> !isOffered(parameter))
                .toList();
        for (Class<?> other : others) {
            boolean empty = other.isRecord() && other.getRecordComponents().length == 0;
            if (!(empty || SettingsModel.isSettingsRecord(other)) || others.size() > 1) {
                throw new InputException("its constructor asks for "
                        + others.stream().map(Class::getSimpleName).toList()
                        + ", but may ask only for one record with @Setting components; the scheme's Constellation,"
                        + " Labeling, Channel, Decoder, Construction, FrameFormat, Crc, Mapping or Information; in a modem"
                        + " its Shaper, AmplitudeShaper, Code, DesignSnr, GivenRoles or PolarKeys; in a shaper its DesignSnr"
                        + " or Systematic; and in a matcher its Matcher.Goal");
            }
        }
        return new Wiring(
                Reflection.accessible(constructors[0]),
                others.isEmpty() ? SettingsModel.NONE : SettingsModel.of(others.get(0)));
    }

    private boolean isOffered(Class<?> parameter) {
        return SERVICES.contains(parameter)
                || (kind == Kind.MATCHER && parameter == Matcher.Goal.class)
                || (kind == Kind.SHAPER && (parameter == DesignSnr.class || parameter == Systematic.class))
                || (kind == Kind.MODEM && FOR_MODEMS.contains(parameter))
                || Kind.withSpi(parameter)
                        .filter(other -> !NOT_FOR_ALL.contains(other))
                        .isPresent();
    }

    private InputException malformed(String rule) {
        return new InputException(origin + ": the plugin \"" + plugin.name() + "\" cannot be used: " + rule);
    }
}
