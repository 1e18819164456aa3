package io.polarshape.engine.plugin;

import io.polarshape.api.Noticing;
import io.polarshape.engine.InputException;
import io.polarshape.engine.config.Experiment;
import io.polarshape.engine.config.Keys;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Kind;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers the notices on how a user's input was read: the readers' own, and those of each {@link Noticing} plugin. */
public final class Readings {
    private Readings() {}

    /** Each notice once, however many schemes share it. */
    public static List<String> of(Experiment experiment, Catalog catalog) {
        return of(experiment, experiment.schemes(), catalog);
    }

    /** Likewise, but only these schemes' plugins are asked. */
    public static List<String> of(Experiment experiment, List<Scheme> schemes, Catalog catalog) {
        Set<String> notices = new LinkedHashSet<>(experiment.notices());
        notices.addAll(idleKeys(experiment));
        notices.addAll(of(schemes, catalog));
        return List.copyOf(notices);
    }

    /** A line for each key at the top level that every scheme passes over. */
    private static List<String> idleKeys(Experiment experiment) {
        return Keys.OF_SCHEME.stream()
                .filter(experiment.places()::has)
                .filter(key -> experiment.schemes().stream()
                        .noneMatch(scheme -> scheme.usedKeys().contains(key)))
                .map(key -> experiment.places().of(key) + ": " + key + " has no effect, as no scheme has a use for it")
                .toList();
    }

    /** Those of some schemes' plugins. */
    public static List<String> of(List<Scheme> schemes, Catalog catalog) {
        Assembler assembler = new Assembler(catalog);
        Set<String> notices = new LinkedHashSet<>();
        Set<List<Object>> asked = new HashSet<>();
        for (Scheme scheme : schemes) {
            scheme.plugins().forEach((kind, choice) -> {
                Class<?> plugin = catalog.get(kind, choice.type()).implementation();
                if (Noticing.class.isAssignableFrom(plugin)
                        && asked.add(List.of(kind, choice, scheme.plugin(Kind.CONSTELLATION)))) {
                    notices.addAll(ask(assembler, scheme, kind));
                }
            });
        }
        return List.copyOf(notices);
    }

    /** A refusal is left to the command that needs the scheme: {@code design} takes only one. */
    private static List<String> ask(Assembler assembler, Scheme scheme, Kind kind) {
        try {
            return assembler.build(scheme, kind) instanceof Noticing plugin ? plugin.notices() : List.of();
        } catch (InputException refused) {
            return List.of();
        }
    }
}
