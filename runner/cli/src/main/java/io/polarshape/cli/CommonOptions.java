package io.polarshape.cli;

import io.polarshape.engine.plugins.Catalog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of every command. */
final class CommonOptions {
    @Option(names = "--plugins", paramLabel = "DIR", description = "Also load the plugin jars in this folder.")
    private List<Path> pluginFolders = new ArrayList<>();

    /** The folders whose jars are loaded. */
    List<Path> pluginFolders() {
        return pluginFolders;
    }

    Catalog catalog() {
        return Catalog.load(pluginFolders());
    }
}
