package io.polarshape.cli;

import io.polarshape.engine.AtomicFiles;
import io.polarshape.engine.InputException;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.config.Experiment;
import io.polarshape.engine.config.ExperimentWriter;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.search.Changes;
import io.polarshape.engine.search.Designer;
import io.polarshape.engine.search.Optimizer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "optimize",
        header = "Search for a better code than a scheme's own.",
        description = {
            "Varies the design SNR, the plugins' tunable settings, and what the modem offers, such as the CRC",
            "and swaps of bit roles. The lists and the rate stay. Ctrl-C ends the search and keeps the best code so far.",
            "With estimator: rare or with --fer, it can aim at an error rate that is too small to count."
        },
        footerHeading = "%nExample:%n",
        footer = "  polarshape optimize examples/ask8.yaml --scheme MLHY --snr 12.5 --minutes 10 --out best.yaml")
final class OptimizeCommand implements Callable<Integer> {
    private static final double MOST_MINUTES = 525_600;

    /** The most of the time that the search for the SNR of --fer may take. */
    private static final double FINDING_SHARE = 0.25;

    @Mixin
    private ExperimentOptions experimentOptions;

    @Mixin
    private SchemeOption schemeOption;

    @Mixin
    private SearchTarget target;

    @Option(
            names = "--minutes",
            required = true,
            paramLabel = "M",
            description = "The time to spend, such as 10 or 0.5.")
    private double minutes;

    @Option(names = "--out", required = true, paramLabel = "BEST.yaml", description = "The experiment to write.")
    private Path out;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private CommonOptions common;

    @Override
    public Integer call() {
        long begin = System.nanoTime();
        requireSaneNumbers();
        int threadCount = threads.count();
        Catalog catalog = common.catalog();
        Experiment experiment = experimentOptions.read(catalog);
        Scheme scheme = schemeOption.choose(experiment);
        experimentOptions.requireOtherThan(out);
        DesignedScheme start = new Designer(catalog, RunCommand::notice).design(scheme);
        target.requireFit(experiment, start);
        try (Interruption interruption = Interruption.listen()) {
            save(experiment, start, target.givenDb());
            Duration budget = Duration.ofNanos((long) (minutes * 60e9));
            OptionalDouble goalDb = target.findDb(
                    start,
                    threadCount,
                    experiment.seed(),
                    () -> interruption.requested() || System.nanoTime() - begin > FINDING_SHARE * budget.toNanos());
            save(experiment, start, goalDb);
            SearchProgress progress =
                    new SearchProgress(begin, budget, start, leader -> save(experiment, leader, goalDb));
            Optimizer.Result result = Optimizer.search(
                    catalog,
                    start,
                    new Optimizer.Goal(
                            goalDb.orElse(0),
                            target.isRare(experiment),
                            budget.minusNanos(System.nanoTime() - begin),
                            threadCount,
                            experiment.seed(),
                            interruption::requested),
                    progress);
            save(experiment, result.best(), goalDb);
            print(start, result, goalDb);
            result.best().warnings().stream()
                    .filter(warning -> !start.warnings().contains(warning))
                    .forEach(warning -> RunCommand.notice(Designer.warning(scheme.label(), warning)));
            if (!progress.hasCompared()) {
                RunCommand.notice(
                        "No other code could be compared with the start: the scheme has no tunable setting, or the search needs more --minutes.");
            }
            RunCommand.notice((interruption.requested() ? "Stopped early. " : "") + "After " + result.framesSent()
                    + " frames, the best code is in " + out);
            return interruption.status();
        }
    }

    private void requireSaneNumbers() {
        if (!(minutes > 0 && minutes <= MOST_MINUTES)) {
            throw new InputException("--minutes " + minutes + ": give a time above 0 and up to a year, such as 10");
        }
        target.requireSaneNumbers();
    }

    /** Every new leader is saved at once, so even a killed search leaves its best code. */
    private void save(Experiment source, DesignedScheme code, OptionalDouble goalDb) {
        AtomicFiles.write(out, ExperimentWriter.yaml(target.experiment(source, code, goalDb)));
    }

    private static void print(DesignedScheme start, Optimizer.Result result, OptionalDouble goalDb) {
        String place = goalDb.isPresent() ? " at " + NumberText.exact(goalDb.getAsDouble()) + " dB" : "";
        System.out.println("On fresh frames" + place + ":");
        List<String> changes = Changes.between(start, result.best());
        SearchTable.lines(result.ofStart(), result.ofBest(), !changes.isEmpty()).forEach(System.out::println);
        System.out.println(changes.isEmpty() ? "No code that was tried beat the start." : "Changes:");
        changes.forEach(change -> System.out.println("  " + change));
    }
}
