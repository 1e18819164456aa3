package io.polarshape.cli;

import io.polarshape.engine.experiment.Experiment;
import io.polarshape.engine.experiment.ExperimentReader;
import io.polarshape.engine.plugins.Catalog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The experiment file of a command, and changes to it. */
final class ExperimentOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "The experiment file.")
    private Path file;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Override a key: stop.errors=400.")
    private List<String> overrides = new ArrayList<>();

    Experiment read(Catalog catalog) {
        return new ExperimentReader(catalog).read(file, overrides);
    }
}
