package io.polarshape.engine.plugins;

import java.nio.file.Path;
import java.util.List;

/** Every plugin that is at hand, built in or dropped in. */
public final class Catalog {
    private Catalog() {}

    /** The built-in plugins, and those of the jars in some folders. */
    public static Catalog load(List<Path> pluginFolders) {
        throw new UnsupportedOperationException();
    }
}
