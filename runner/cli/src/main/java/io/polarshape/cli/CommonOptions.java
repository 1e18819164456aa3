package io.polarshape.cli;

import io.polarshape.engine.plugin.Catalog;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command. */
final class CommonOptions {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "Also load the plugin jars in this folder. They run with your rights.")
    private List<Path> pluginFolders = new ArrayList<>();

    private @Nullable Catalog catalog;

    @Option(names = "--scalar", description = "Turn the vector path off. The counts stay the same.")
    void scalar(boolean scalar) {
        if (scalar) {
            System.setProperty("polarshape.scalar", "true");
        }
    }

    /** The folders whose jars are loaded: the installation's own, and those that the user named. */
    List<Path> pluginFolders() {
        List<Path> folders = new ArrayList<>();
        Optional.ofNullable(System.getProperty("polarshape.home"))
                .map(home -> Path.of(home, "plugins"))
                .filter(Files::isDirectory)
                .ifPresent(folders::add);
        folders.addAll(pluginFolders);
        return folders;
    }

    /** The plugins, which are loaded on first use. */
    Catalog catalog() {
        if (catalog == null) {
            catalog = Catalog.load(pluginFolders());
            catalog.notices().forEach(RunCommand::notice);
        }
        return catalog;
    }

    /** The plugins, if the command has loaded them. */
    Optional<Catalog> loadedCatalog() {
        return Optional.ofNullable(catalog);
    }
}
