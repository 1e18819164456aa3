package io.polarshape.cli;

import io.polarshape.engine.AtomicFiles;
import io.polarshape.engine.Suggestions;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.modem.SavedCode;
import io.polarshape.engine.output.CodeSummary;
import io.polarshape.engine.output.DesignCharts;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.search.Designer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "design",
        header = "Build one code, print a summary and save it.",
        description = {
            "The saved code is all that encode and decode need. Beside it go plots: the target and the realized",
            "distribution, and the modem's own, such as the bit channels with their roles."
        },
        footerHeading = "%nExample:%n",
        footer = "  polarshape design examples/ask8.yaml --scheme MLHY --out mlhy.json")
final class DesignCommand implements Callable<Integer> {
    @Mixin
    private ExperimentOptions experimentOptions;

    @Mixin
    private SchemeOption schemeOption;

    @Option(names = "--out", required = true, paramLabel = "CODE.json", description = "Where the code is saved.")
    private Path out;

    @Option(names = "--png", description = "Draw the plots as PNG too, which takes about a second more.")
    private boolean png;

    @Mixin
    private CommonOptions common;

    @Override
    public Integer call() throws IOException {
        Catalog catalog = common.catalog();
        Scheme scheme = schemeOption.choose(experimentOptions.read(catalog));
        experimentOptions.requireOtherThan(out);
        SavedCode code = SavedCode.of(new Designer(catalog, RunCommand::notice).design(scheme));
        AtomicFiles.write(out, code.toJson());
        CodeSummary.lines(code).forEach(line -> System.out.println(Suggestions.printable(line)));
        RunCommand.notice("The code is in " + out);
        if (Files.isRegularFile(out)) {
            Path stem = out.resolveSibling(String.valueOf(out.getFileName()).replaceFirst("(?i)(?<=.)\\.json$", ""));
            List<Path> plots = DesignCharts.write(code, stem, png, RunCommand::notice);
            RunCommand.notice(
                    "Its plots are " + plots.stream().map(Path::toString).collect(Collectors.joining(", ")));
        }
        return 0;
    }
}
