package io.polarshape.engine.experiment;

import io.polarshape.engine.plugins.Catalog;
import java.nio.file.Path;
import java.util.List;

/** Reads experiment files. */
public final class ExperimentReader {
    public ExperimentReader(Catalog catalog) {}

    /** Reads a file, with {@code dotted.key=value} overrides. */
    public Experiment read(Path file, List<String> overrides) {
        throw new UnsupportedOperationException();
    }

    /** Reads an experiment from text; {@code name} stands for the file in messages, and paths start at {@code folder}. */
    public Experiment parse(String text, String name, Path folder) {
        throw new UnsupportedOperationException();
    }
}
