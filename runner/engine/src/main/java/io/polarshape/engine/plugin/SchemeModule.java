package io.polarshape.engine.plugin;

import com.google.common.collect.Maps;
import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import com.google.inject.Scopes;
import io.polarshape.api.AmplitudeShaper;
import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Crc;
import io.polarshape.api.DesignSnr;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.GivenRoles;
import io.polarshape.api.Information;
import io.polarshape.api.Labeling;
import io.polarshape.api.Mapping;
import io.polarshape.api.Matcher;
import io.polarshape.api.PolarKeys;
import io.polarshape.api.SettingException;
import io.polarshape.api.Systematic;
import io.polarshape.engine.Axes;
import io.polarshape.engine.InputException;
import io.polarshape.engine.InputLimits;
import io.polarshape.engine.WorkerPool;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Choice;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.theory.information.ChannelInformation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * One scheme's bindings. Guice works out the order, makes each part once and finds circles. Plugins are bound to
 * providers and not to their constructors, since for those Guice would generate classes with {@code sun.misc.Unsafe}.
 */
final class SchemeModule implements Module {
    private final Catalog catalog;
    private final Scheme scheme;
    private final Map<List<Object>, Object> built;
    private final boolean checks;
    private final Injector injector;

    /** The plugins that wait for an argument. They name the members of a circle. */
    private final List<PluginType> waiting = new CopyOnWriteArrayList<>();

    SchemeModule(Catalog catalog, Scheme scheme, Map<List<Object>, Object> built, boolean checks) {
        this.catalog = catalog;
        this.scheme = scheme;
        this.built = built;
        this.checks = checks;
        injector = Guice.createInjector(this);
    }

    @Override
    public void configure(Binder plain) {
        // With a source of its own, a binder records no stack traces.
        Binder binder = plain.withSource(scheme.label());
        binder.requireExplicitBindings();
        binder.disableCircularProxies();
        bind(binder, FrameFormat.class, () -> axes().inPositions(scheme.format()));
        binder.bind(Crc.class).toInstance(scheme.crc());
        binder.bind(GivenRoles.class).toInstance(scheme.roles());
        binder.bind(PolarKeys.class).toInstance(scheme.polar().keys());
        binder.bind(Systematic.class).toInstance(scheme.polar().systematic());
        bind(binder, DesignSnr.class, this::designSnr);
        bind(binder, AmplitudeShaper.class, this::amplitudeShaper);
        bind(binder, Mapping.class, this::mapping);
        bind(binder, Information.class, this::information);
        scheme.plugins().keySet().forEach(kind -> bind(binder, boundType(kind), () -> provide(kind)));
    }

    private static <T> void bind(Binder binder, Class<T> type, Supplier<?> source) {
        Provider<T> provider = () -> type.cast(source.get());
        binder.bind(type).toProvider(provider).in(Scopes.SINGLETON);
    }

    private static Class<?> boundType(Kind kind) {
        return kind == Kind.MATCHER ? Matcher.Factory.class : kind.spi();
    }

    /** The scheme's plugin of a kind. Its labels are checked with it, even if nobody asks for the mapping. */
    Object plugin(Kind kind) {
        if (checks && kind == Kind.LABELING) {
            get(Mapping.class);
        }
        return get(boundType(kind));
    }

    /** Throws what a provider threw, without Guice's wrapping. */
    <T> T get(Class<T> type) {
        try {
            return injector.getInstance(type);
        } catch (ProvisionException wrapped) {
            throw wrapped.getCause() == null ? circle() : WorkerPool.unchecked(wrapped.getCause());
        }
    }

    private InputException circle() {
        String members = waiting.stream()
                .map(member -> "the " + member + " in " + member.origin())
                .collect(Collectors.joining(", which asks for "));
        return scheme.fault(new SettingException(
                waiting.get(0).kind().key(),
                "constructors ask for each other in a circle: " + members + ", which asks for one of these again"));
    }

    Axes axes() {
        return new Axes(get(Constellation.class));
    }

    /** A channel that knew nothing of axes would treat I and Q as two symbols, and nobody would notice. */
    void requireChannelForPoints() {
        Predicate<PluginType> serves = type -> Channel.Separable.class.isAssignableFrom(type.implementation());
        PluginType named = catalog.get(Kind.CHANNEL, scheme.plugin(Kind.CHANNEL).type());
        if (axes().points().isAxis() && !serves.test(named)) {
            throw scheme.fault(
                    Kind.CHANNEL,
                    new SettingException(
                            Kind.CHANNEL.key(),
                            axes().order() + "-QAM is sent by its two axes, and the " + named
                                    + " does not say that it can be split into them, which a plugin does by implementing"
                                    + " Channel.Separable; use at most " + InputLimits.ORDER
                                    + " points, or one of the channels " + names(Kind.CHANNEL, serves)));
        }
    }

    private String names(Kind kind, Predicate<PluginType> serves) {
        return catalog.all(kind).stream().filter(serves).map(PluginType::name).collect(Collectors.joining(", "));
    }

    private DesignSnr designSnr() {
        return new DesignSnr(get(Channel.class).hasSnr() ? scheme.designSnrDb() : OptionalDouble.of(0));
    }

    private Object amplitudeShaper() {
        Predicate<PluginType> serves = type -> AmplitudeShaper.class.isAssignableFrom(type.implementation());
        PluginType named = catalog.get(Kind.SHAPER, scheme.plugin(Kind.SHAPER).type());
        if (!serves.test(named)) {
            throw scheme.fault(new SettingException(
                    Kind.SHAPER.key(),
                    "the " + named + " works only within a multilevel polar code; leave out the key code, or take"
                            + " one of the shapers " + names(Kind.SHAPER, serves)));
        }
        return plugin(Kind.SHAPER);
    }

    private Object mapping() {
        Labeling labeling = get(Labeling.class);
        int order = get(Constellation.class).order();
        return attributed(
                Kind.LABELING,
                () -> shared(() -> SchemeChecks.mapping(labeling, order), Mapping.class, labeling, order));
    }

    private Object information() {
        Constellation points = get(Constellation.class);
        Channel channel = get(Channel.class);
        return attributed(Kind.CHANNEL, () -> shared(() -> new ChannelInformation(points, channel), points, channel));
    }

    private Object provide(Kind kind) {
        Choice choice = scheme.plugin(kind);
        if (kind == Kind.MATCHER) {
            return attributed(kind, () -> matchers(choice));
        }
        PluginType type = catalog.get(kind, choice.type());
        waiting.add(type);
        // The frame that the others get depends on the constellation, which therefore gets the user's.
        Map<Class<?>, Object> parts = Maps.toMap(
                type.needs(),
                need -> kind == Kind.CONSTELLATION && need == FrameFormat.class ? scheme.format() : get(need));
        waiting.remove(type);
        return attributed(kind, () -> {
            Supplier<Object> create = () -> type.create(type.settings().create(choice, this::matchers), parts);
            // A matcher's factory draws on this very injector, so its owner cannot serve another scheme.
            Object plugin = choice.matchers().isEmpty() ? shared(create, type, choice, parts) : create.get();
            if (checks && plugin instanceof Constellation constellation) {
                SchemeChecks.points(constellation);
                SchemeChecks.size(scheme, new Axes(constellation).order());
            }
            return plugin;
        });
    }

    private Matcher.Factory matchers(Choice choice) {
        PluginType type = catalog.get(Kind.MATCHER, choice.type());
        Optional<Object> settings = type.settings().create(choice, this::matchers);
        return goal -> {
            Map<Class<?>, Object> parts =
                    Maps.toMap(type.needs(), need -> need == Matcher.Goal.class ? goal : get(need));
            return (Matcher) guarded(type, () -> type.create(settings, parts));
        };
    }

    private Object shared(Supplier<Object> create, Object... ingredients) {
        return built.computeIfAbsent(List.of(ingredients), unused -> create.get());
    }

    /** Turns a refusal into a message with the place of its key, and with the plugin's jar if it was dropped in. */
    private <T> T attributed(Kind kind, Supplier<T> step) {
        PluginType type = catalog.get(kind, scheme.plugin(kind).type());
        try {
            return guarded(type, step);
        } catch (SettingException e) {
            // Constellations and channels know of axes, and whatever a constellation asks for is built before it.
            boolean unaware = kind != Kind.CONSTELLATION
                    && kind != Kind.CHANNEL
                    && waiting.stream().noneMatch(other -> other.kind() == Kind.CONSTELLATION);
            InputException fault = scheme.fault(kind, unaware ? axes().explained(e) : e);
            throw type.origin().builtIn()
                    ? fault
                    : new InputException(fault.getMessage() + " (the " + type + " in " + type.origin() + ")", e);
        }
    }

    /** Lets a refusal through, and names the plugin in any other failure. */
    private static <T> T guarded(PluginType type, Supplier<T> step) {
        try {
            return step.get();
        } catch (SettingException | InputException | PluginFailure known) {
            throw known;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new PluginFailure(type, e);
        }
    }
}
