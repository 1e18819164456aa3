package io.polarshape.cli;

import io.polarshape.engine.InputException;
import io.polarshape.engine.Suggestions;
import io.polarshape.engine.config.Experiment;
import io.polarshape.engine.config.Scheme;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Picks one scheme of an experiment. */
final class SchemeOption {
    @Option(
            names = "--scheme",
            paramLabel = "NAME",
            description = "The scheme to take, if the file has several. In a sweep, fix the swept keys with --set.")
    private @Nullable String name;

    Scheme choose(Experiment experiment) {
        List<Scheme> matching = name == null ? experiment.schemes() : matching(experiment, name);
        if (matching.size() > 1) {
            throw new InputException("there are " + matching.size() + " schemes; choose one with --scheme: "
                    + matching.stream()
                            .map(scheme -> '"' + scheme.label() + '"')
                            .collect(Collectors.joining(", ")));
        }
        return matching.get(0);
    }

    private static List<Scheme> matching(Experiment experiment, String name) {
        List<String> names =
                experiment.schemes().stream().map(Scheme::name).distinct().toList();
        return Stream.<Predicate<Scheme>>of(
                        scheme -> scheme.label().equals(name),
                        scheme -> scheme.name().equals(name),
                        scheme -> scheme.name().equalsIgnoreCase(name))
                .map(test -> experiment.schemes().stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException("--scheme: " + Suggestions.unknown("scheme", name, names)));
    }
}
