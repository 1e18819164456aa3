package io.polarshape.cli;

import io.polarshape.engine.config.ExperimentSchema;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "schema",
        description = "Print a JSON Schema of the experiment file, for editors.",
        footer = {
            "",
            "Example:",
            "  polarshape schema > experiment.schema.json",
            "and as an experiment's first line:",
            "  # yaml-language-server: $schema=experiment.schema.json"
        })
final class SchemaCommand implements Callable<Integer> {
    @Mixin
    private CommonOptions common;

    @Override
    public Integer call() {
        JsonOutput.print(ExperimentSchema.of(common.catalog()));
        return 0;
    }
}
