package io.polarshape.cli;

import io.polarshape.engine.output.Outputs;
import io.polarshape.engine.run.Merge;
import io.polarshape.engine.run.RunFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        header = "Join the shards of a run.",
        description = "Adds up the folders of run --shard I/N, and writes the tables, plots and report of the whole."
                + " The shards are only read, and may still be running.",
        footerHeading = "%nExample:%n",
        footer = "  polarshape merge shard-1 shard-2 shard-3 --out ask8")
final class MergeCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The shards' folders.")
    private List<Path> shards;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "A new folder, or an earlier merge of the same run.")
    private Path out;

    @Option(names = "--partial", description = "Merge although shards are missing.")
    private boolean partial;

    @Override
    public Integer call() throws IOException {
        Outputs outputs = new Outputs(Merge.into(out, shards, partial, RunCommand::notice), new RunFolder(out));
        outputs.writeTables();
        System.out.print(outputs.text());
        outputs.writeFigures(RunCommand::notice);
        RunCommand.notice("Tables, plots and report.html are in " + out);
        return 0;
    }
}
