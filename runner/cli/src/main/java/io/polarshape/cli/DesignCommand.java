package io.polarshape.cli;

import io.polarshape.engine.assembly.Assembler;
import io.polarshape.engine.assembly.Parts;
import io.polarshape.engine.code.Code;
import io.polarshape.engine.code.CodeFile;
import io.polarshape.engine.code.CodeSummary;
import io.polarshape.engine.design.Designer;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Catalog;
import io.polarshape.engine.report.Figures;
import io.polarshape.engine.results.TextTable;
import io.polarshape.engine.text.AtomicFiles;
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
            "The saved code is all that encode and decode need. Beside it go plots of the bit channels with their roles,",
            "and of the target and the realized distribution."
        },
        footerHeading = "%nExample:%n",
        footer = "  polarshape design examples/ask8.yaml --scheme MLHY --out mlhy.json")
final class DesignCommand implements Callable<Integer> {
    /** Set by the launcher in a JVM that starts quickly, but has no optimising compiler and no vectors. */
    private static final String LIGHT_PROPERTY = "polarshape.light";
    /** The exit status that asks the launcher for a full JVM. */
    private static final int START_AGAIN = 75;

    /** Length times order times a list of at least 32: twice that of the paper's 8-ASK code. */
    private static final long MOST_LIGHT_WORK = 128 * 8 * 32;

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
        Code code = design(catalog, scheme);
        String json = CodeFile.toJson(code);
        AtomicFiles.write(out, json);
        CodeSummary.lines(code).forEach(line -> System.out.println(TextTable.printable(line)));
        RunCommand.notice("The code is in " + out);
        if (Files.isRegularFile(out)) {
            Path stem = out.resolveSibling(String.valueOf(out.getFileName()).replaceFirst("(?i)(?<=.)\\.json$", ""));
            List<Path> plots = Figures.writeDesign(json, stem, png, RunCommand::notice);
            RunCommand.notice(
                    "Its plots are " + plots.stream().map(Path::toString).collect(Collectors.joining(", ")));
        }
        return 0;
    }

    /**
     * A short code that needs no search is finished in a light JVM before a full one could have compiled the vector
     * path. Both give the same bits.
     */
    private static Code design(Catalog catalog, Scheme scheme) {
        Parts parts = new Assembler(catalog).assemble(scheme);
        long list = Math.max(parts.decoder().listSize(), 32);
        if (list * scheme.format().length() * parts.constellation().order() > MOST_LIGHT_WORK) {
            leaveLightJvm();
        }
        return new Designer(catalog, RunCommand::notice).design(scheme, DesignCommand::leaveLightJvm);
    }

    private static void leaveLightJvm() {
        if (Boolean.getBoolean(LIGHT_PROPERTY)) {
            System.exit(START_AGAIN);
        }
    }
}
