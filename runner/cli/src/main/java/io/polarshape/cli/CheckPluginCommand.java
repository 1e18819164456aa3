package io.polarshape.cli;

import io.polarshape.engine.InputException;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.Suggestions;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.plugin.PluginType;
import io.polarshape.testkit.Conformance;
import io.polarshape.testkit.Rule;
import io.polarshape.testkit.TimeLimit;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check-plugin",
        description = {
            "Try the plugins of a jar against the rules of their kind.",
            "Exits with 1 if one breaks a rule or hangs. The jar's code runs with your rights."
        },
        footer = {
            "%nExamples:",
            "  polarshape check-plugin target/my-shaper.jar",
            "  polarshape check-plugin fading.jar --set channel.k-factor=3"
        })
final class CheckPluginCommand implements Callable<Integer> {
    private static final double LEAST_SECONDS = 0.001;
    private static final double MOST_SECONDS = 1e6;

    @Spec
    private CommandSpec spec;

    @Mixin
    private CommonOptions common;

    @Parameters(paramLabel = "JAR", description = "The jar to check.")
    private Path jar;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A key of the small schemes that the plugin is tried in, such as a setting that it requires.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--only", paramLabel = "NAME", description = "Check this one of the jar's plugins.")
    private List<String> only = new ArrayList<>();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "A plugin that takes longer to load, or for one rule in one scheme, has failed. Default: "
                    + TimeLimit.DEFAULT_SECONDS + ".")
    private double seconds = TimeLimit.DEFAULT_SECONDS;

    @Override
    public Integer call() {
        if (!(seconds >= LEAST_SECONDS && seconds <= MOST_SECONDS)) {
            throw new InputException("--time-limit must be from " + NumberText.exact(LEAST_SECONDS) + " to "
                    + NumberText.exact(MOST_SECONDS) + " seconds, not " + NumberText.exact(seconds));
        }
        TimeLimit limit = new TimeLimit(Duration.ofMillis(Math.round(seconds * 1000)), "--time-limit");
        String loading = jar.toString();
        try {
            Catalog alone = limit.run(() -> Catalog.ofJar(jar));
            loading = "a jar in the plugin folders";
            return checkAll(alone, limit.run(() -> withCompanions(alone)), limit);
        } catch (TimeLimit.Exceeded late) {
            spec.commandLine().getErr().println(loading + " breaks the rule that a jar loads: " + late.getMessage());
            return 1;
        }
    }

    private int checkAll(Catalog alone, Catalog catalog, TimeLimit limit) {
        List<PluginType> plugins = catalog.all().stream()
                .filter(plugin -> isDroppedInto(alone, plugin))
                .toList();
        List<String> names = plugins.stream().map(PluginType::name).toList();
        for (String name : only) {
            if (!names.contains(name)) {
                throw new InputException(jar + ": " + Suggestions.unknown("plugin", name, names));
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        List<String> broken = new ArrayList<>();
        for (PluginType plugin : plugins) {
            if (only.isEmpty() || only.contains(plugin.name())) {
                broken.addAll(check(plugin, rules(catalog, plugin, plugins, limit), out));
            }
        }
        if (broken.isEmpty()) {
            out.println(jar + " keeps every rule");
        }
        out.flush();
        broken.forEach(breach -> spec.commandLine().getErr().println(jar + ": " + breach));
        return broken.isEmpty() ? 0 : 1;
    }

    /** Adds the jars of the plugin folders, which --set may name, but for any copy or other version of this one. */
    private Catalog withCompanions(Catalog alone) {
        List<Path> companions = new ArrayList<>(common.catalog().jars());
        common.catalog().all().stream()
                .filter(plugin -> isDroppedInto(alone, plugin))
                .forEach(plugin -> companions.remove(plugin.origin().location()));
        return companions.isEmpty()
                ? alone
                : Catalog.ofJars(Stream.concat(alone.jars().stream(), companions.stream())
                        .distinct()
                        .toList());
    }

    private static boolean isDroppedInto(Catalog catalog, PluginType plugin) {
        return !plugin.origin().builtIn()
                && catalog.find(plugin.kind(), plugin.name()).isPresent();
    }

    private List<Rule> rules(Catalog catalog, PluginType plugin, List<PluginType> plugins, TimeLimit limit) {
        // The settings of the jar's other plugins would reach the built-in ones that stand in their place.
        List<String> own = settings.stream()
                .filter(setting -> plugins.stream()
                        .noneMatch(other -> other.kind() != plugin.kind()
                                && setting.startsWith(other.kind().key() + ".")))
                .toList();
        try {
            return Conformance.rules(catalog, plugin, own, limit);
        } catch (InputException refusal) {
            throw new InputException(
                    jar + ": cannot try " + plugin.name() + ": " + refusal.getMessage()
                            + "\nGive it what it needs with --set, as in --set "
                            + plugin.kind().key()
                            + ".KEY=VALUE or --set constellation=bpsk"
                            + (plugin.kind() == Kind.CODE
                                    ? "\nA code of one size or rate needs --set length=N --set data-bits=K, for its N bits and K inputs"
                                    : ""),
                    refusal);
        }
    }

    /** Prints each rule as it is tried, and returns a line for each that is broken. */
    private static List<String> check(PluginType plugin, List<Rule> rules, PrintWriter out) {
        List<String> broken = new ArrayList<>();
        out.println(plugin.kind().key() + " " + plugin.name());
        for (Rule rule : rules) {
            out.flush();
            if (!rule.canBeTried()) {
                out.println("  skipped " + rule.statement());
                continue;
            }
            Optional<String> breach = rule.breach();
            out.println((breach.isEmpty() ? "  ok      " : "  BROKEN  ") + rule.statement());
            breach.ifPresent(evidence ->
                    broken.add(plugin.name() + " breaks the rule that " + rule.statement() + ": " + evidence));
        }
        return broken;
    }
}
