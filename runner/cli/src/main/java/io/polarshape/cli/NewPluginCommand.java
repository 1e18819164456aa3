package io.polarshape.cli;

import io.polarshape.engine.InputException;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.plugin.Catalog;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Iterator;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "new-plugin",
        description = "Start a plugin: a Maven project with working code, its test and an experiment.",
        footer = {"%nExample:", "  polarshape new-plugin shaper my-shaper --out my-shaper"})
final class NewPluginCommand implements Callable<Integer> {
    private static final Pattern NAME = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");
    private static final int LONGEST_NAME = 60;

    @Spec
    private CommandSpec spec;

    @Mixin
    private CommonOptions common;

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            completionCandidates = KindNames.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String kindName;

    @Parameters(
            index = "1",
            paramLabel = "NAME",
            description = "What experiment files will call it: lower-case letters, digits and hyphens.")
    private String name;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder;

    @Override
    public Integer call() {
        Kind kind = Kind.named(kindName);
        requireFreeName(common.catalog(), kind);
        PluginProject project = new PluginProject(kind, name, Catalog.apiJar());
        project.write(folder);
        PrintWriter out = spec.commandLine().getOut();
        out.println("Wrote the " + kind.key() + " " + name + ": " + folder.resolve(project.source()));
        out.println("Next, in " + folder + ":");
        out.println("  mvn package");
        out.println("  polarshape check-plugin target/" + name + ".jar");
        out.println("  polarshape run experiment.yaml --plugins target --out results");
        out.flush();
        return 0;
    }

    private void requireFreeName(Catalog catalog, Kind kind) {
        if (name.length() > LONGEST_NAME) {
            throw new InputException("the name has " + name.length() + " characters; use at most " + LONGEST_NAME);
        }
        if (!NAME.matcher(name).matches()) {
            throw new InputException("\"" + name + "\" cannot name a plugin: use lower-case letters and digits, joined"
                    + " by single hyphens, such as " + nearestName(kind));
        }
        if (catalog.find(kind, name).isPresent()) {
            throw new InputException("there is a " + kind.key() + " called " + name
                    + " already; choose another name, such as my-" + name);
        }
    }

    private String nearestName(Kind kind) {
        String nearest = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("(?<=[a-z])(?=[A-Z])", "-")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return nearest.isEmpty() ? "my-" + kind.key() : nearest;
    }

    /** For help and shell completion. */
    static final class KindNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Kind.keys().iterator();
        }
    }
}
