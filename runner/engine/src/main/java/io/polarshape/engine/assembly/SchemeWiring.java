package io.polarshape.engine.assembly;

import com.google.inject.Binder;
import com.google.inject.Injector;
import com.google.inject.PrivateBinder;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import com.google.inject.Scopes;
import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Construction;
import io.polarshape.api.Crc;
import io.polarshape.api.Decoder;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Information;
import io.polarshape.api.Labeling;
import io.polarshape.api.Mapping;
import io.polarshape.api.Matcher;
import io.polarshape.api.SettingException;
import io.polarshape.api.Shaper;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.information.ChannelInformation;
import io.polarshape.engine.plugins.Catalog;
import io.polarshape.engine.plugins.Choice;
import io.polarshape.engine.plugins.ChoiceReader;
import io.polarshape.engine.plugins.Kind;
import io.polarshape.engine.plugins.PluginFailure;
import io.polarshape.engine.plugins.PluginType;
import io.polarshape.engine.text.InputException;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** One scheme's injector. A plugin is bound to its constructor, so it needs no annotations. */
final class SchemeWiring {
    private final Catalog catalog;
    private final Scheme scheme;
    private final List<Kind> order;
    private final Injector injector;

    /** A plugin with its settings record, ready to be bound. */
    private record Configured(PluginType type, Optional<Object> settings) {
        void bind(Binder binder) {
            settings.ifPresent(record -> bindInstance(binder, record.getClass(), record));
            bindConstructor(binder, type.kind().spi(), type.constructor());
        }

        private static <T> void bindInstance(Binder binder, Class<T> type, Object instance) {
            binder.bind(type).toInstance(type.cast(instance));
        }

        @SuppressWarnings("unchecked") // A plugin's kind is the interface that its class implements.
        private static <T> void bindConstructor(Binder binder, Class<T> spi, Constructor<?> constructor) {
            binder.bind(spi).toConstructor((Constructor<T>) constructor).in(Scopes.SINGLETON);
        }
    }

    SchemeWiring(Catalog catalog, Scheme scheme, Injector root) {
        this.catalog = catalog;
        this.scheme = scheme;
        this.order = BuildOrder.of(catalog, scheme);
        List<Configured> plugins = new ArrayList<>();
        for (Kind kind : order) {
            plugins.add(attributed(kind, () -> configured(kind, scheme.plugin(kind))));
        }
        this.injector = root.createChildInjector(binder -> {
            bindServices(binder);
            for (Configured plugin : plugins) {
                // Two plugins may have the same class of settings.
                PrivateBinder own = binder.newPrivateBinder();
                plugin.bind(own);
                own.expose(plugin.type().kind().spi());
            }
        });
    }

    /** Builds the plugins one by one, each checked before another gets it, so that a fault is laid at the right door. */
    Parts parts() {
        for (Kind kind : order) {
            attributed(kind, () -> checked(injector.getInstance(kind.spi())));
        }
        return new Parts(
                scheme,
                injector.getInstance(Constellation.class),
                injector.getInstance(Labeling.class),
                injector.getInstance(Mapping.class),
                injector.getInstance(Channel.class),
                attributed(Kind.CHANNEL, () -> (ChannelInformation) injector.getInstance(Information.class)),
                injector.getInstance(Decoder.class),
                injector.getInstance(Construction.class),
                order.contains(Kind.SHAPER) ? Optional.of(injector.getInstance(Shaper.class)) : Optional.empty(),
                Optional.ofNullable(scheme.plugins().get(Kind.MATCHER))
                        .map(choice -> attributed(Kind.MATCHER, () -> factory(choice))));
    }

    Object unchecked(Kind kind) {
        return attributed(
                kind, () -> kind == Kind.MATCHER ? factory(scheme.plugin(kind)) : injector.getInstance(kind.spi()));
    }

    private Object checked(Object plugin) {
        if (plugin instanceof Constellation constellation) {
            SchemeChecks.points(constellation);
            SchemeChecks.size(scheme, constellation.order());
        } else if (plugin instanceof Labeling) {
            injector.getInstance(Mapping.class);
        }
        return plugin;
    }

    private void bindServices(Binder binder) {
        Provider<Constellation> points = binder.getProvider(Constellation.class);
        Provider<Labeling> labeling = binder.getProvider(Labeling.class);
        Provider<Channel> channel = binder.getProvider(Channel.class);
        Provider<Mapping> mapping =
                () -> SchemeChecks.mapping(labeling.get(), points.get().order());
        Provider<Information> information = () -> new ChannelInformation(points.get(), channel.get());
        binder.bind(FrameFormat.class).toInstance(scheme.format());
        binder.bind(Crc.class).toInstance(scheme.crc());
        binder.bind(Mapping.class).toProvider(mapping).in(Scopes.SINGLETON);
        binder.bind(Information.class).toProvider(information).in(Scopes.SINGLETON);
    }

    private Configured configured(Kind kind, Choice choice) {
        PluginType type = catalog.get(kind, choice.type());
        Choice complete = new ChoiceReader(catalog, Path.of("")).withDefaults(kind, choice);
        return new Configured(type, type.settings().create(complete, this::factory));
    }

    private Matcher.Factory factory(Choice choice) {
        Configured matcher = configured(Kind.MATCHER, choice);
        return goal -> guarded(
                matcher.type(),
                () -> injector.createChildInjector(binder -> {
                            binder.bind(Matcher.Goal.class).toInstance(goal);
                            matcher.bind(binder);
                        })
                        .getInstance(Matcher.class));
    }

    /** Turns a refusal into a message with the place of its key, and with the plugin's jar if it was dropped in. */
    private <T> T attributed(Kind kind, Supplier<T> step) {
        PluginType type = catalog.get(kind, scheme.plugin(kind).type());
        try {
            return guarded(type, step);
        } catch (SettingException e) {
            InputException fault = scheme.fault(kind, e);
            throw type.origin().builtIn()
                    ? fault
                    : new InputException(fault.getMessage() + " (the " + type + " in " + type.origin() + ")", e);
        }
    }

    /** Lets a refusal through without Guice's wrapping, and names the plugin in any other failure. */
    private static <T> T guarded(PluginType type, Supplier<T> step) {
        try {
            return step.get();
        } catch (RuntimeException | LinkageError e) {
            Throwable cause = e;
            while (cause instanceof ProvisionException && cause.getCause() != null) {
                cause = Objects.requireNonNull(cause.getCause());
            }
            if (cause instanceof SettingException
                    || cause instanceof InputException
                    || cause instanceof PluginFailure) {
                throw (RuntimeException) cause;
            } else if (cause instanceof OutOfMemoryError full) {
                throw full;
            }
            throw new PluginFailure(type, cause);
        }
    }
}
