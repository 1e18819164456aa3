package io.polarshape.engine.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Plugin;
import io.polarshape.engine.InputException;
import io.polarshape.engine.config.Experiment;
import io.polarshape.engine.config.ExperimentReader;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.plugin.Preflight;
import io.polarshape.engine.run.simulation.Shard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rare estimator in run folders, on one uncoded bit. Its FER is Q(5) at 13.98 dB. */
class RareRunTest {
    private static final String EXPERIMENT = """
            constellation: bpsk
            length: 1
            rate: 1
            design-snr: 4
            decoder: sc
            snr: [6, 13.9794]
            estimator: rare
            """;
    private static final double Q_OF_FIVE = 2.8665e-7;

    @TempDir
    Path root;

    private Workbench bench() {
        return new Workbench(root).using(EXPERIMENT);
    }

    private static double deep(Path folder, String column) throws IOException {
        return Double.parseDouble(Workbench.column(folder, column).get(1));
    }

    private List<String> warnings(String name, String... overrides) throws IOException {
        try (Run run = bench().open(name, Shard.WHOLE, overrides)) {
            return run.results().warnings();
        }
    }

    @Test
    void commonErrorsAreCountedAndRareOnesEstimatedAlikeOnAnyThreads() throws IOException, InterruptedException {
        Path out = bench().on(1).run("one");

        assertEquals(List.of("plain", "rare"), Workbench.column(out, "estimator"));
        assertEquals("", Workbench.column(out, "frame_errors").get(1));
        assertEquals("", Workbench.column(out, "bit_errors").get(1));
        assertEquals(Q_OF_FIVE, deep(out, "fer"), 0.1 * Q_OF_FIVE);
        assertEquals(Q_OF_FIVE, deep(out, "ber"), 0.1 * Q_OF_FIVE);
        assertEquals(List.of(), warnings("one"));
        assertEquals(Workbench.counts(out), Workbench.counts(bench().on(5).run("five")));
    }

    @Test
    void aStricterRuleGoesOnAndALooserOneGivesAFreshRunsNumbers() throws IOException, InterruptedException {
        String finer = "estimator.precision=0.05";
        List<List<String>> coarse = Workbench.counts(bench().run("out"));
        double coarseDecodes = deep(root.resolve("out"), "frames");

        Path out = bench().run("out", finer);
        List<List<String>> fine = Workbench.counts(out);

        assertEquals(coarseDecodes, deep(out, "resumed_frames"));
        assertTrue(deep(out, "fer_high") - deep(out, "fer_low") <= 0.1 * deep(out, "fer"));
        assertEquals(Workbench.counts(bench().run("fresh", finer)), fine);
        assertEquals(coarse, Workbench.counts(bench().run("out")));
        bench().run("out", "estimator=plain", "stop.frames=1000");
        assertEquals(fine, Workbench.counts(bench().run("out", finer)));
        assertEquals(deep(out, "frames"), deep(out, "resumed_frames"));
    }

    @Test
    void aLimitIsNeverPassedAndLeavesAWideIntervalAndAWarning() throws IOException, InterruptedException {
        String limit = "stop.frames=100000";
        Path out = bench().run("out", limit);

        assertTrue(deep(out, "frames") <= 100_000);
        assertEquals(0, deep(out, "fer_low"));
        assertTrue(deep(out, "fer_high") > 1e-4);
        assertTrue(warnings("out", limit).get(0).contains("13.98 dB, the estimate rests on too few"));
        try (Run run = bench().open("out", Shard.WHOLE, limit)) {
            assertEquals(0, run.openPoints());
        }
        assertEquals(Workbench.counts(bench().run("fresh")), Workbench.counts(bench().run("out")));
    }

    @Test
    void shardsShareTheReplicasAndMerge() throws IOException, InterruptedException {
        List<Path> shards = List.of(bench().run("1", new Shard(1, 2)), bench().run("2", new Shard(2, 2)));

        RunResults merged = Merge.into(root.resolve("all"), shards, false, notice -> {});

        PointResult point = merged.curves().get(0).points().get(1);
        double first = deep(shards.get(0), "fer");
        double second = deep(shards.get(1), "fer");
        assertEquals(0.5, (point.fer() - first) / (second - first), 0.1);
        assertEquals(Q_OF_FIVE, point.fer(), 0.1 * Q_OF_FIVE);
        assertEquals(List.of(), merged.warnings());
    }

    @Test
    void oneOfManyShardsHasReplicasThatFitItsShareOfTheLimit() throws IOException, InterruptedException {
        Path out = bench().run("out", new Shard(70, 100), "stop.frames=1e7");

        assertEquals(Q_OF_FIVE, deep(out, "fer"), 0.4 * Q_OF_FIVE);
    }

    @Test
    void aMergeSaysWhichCountedPointsLackErrors() throws IOException, InterruptedException {
        List<Path> shards = List.of(bench().run("1", new Shard(1, 4), "snr=8"));

        RunResults merged = Merge.into(root.resolve("all"), shards, true, notice -> {});

        assertTrue(merged.warnings().get(0).contains("8.00 dB, too few errors"), merged.warnings()::toString);
    }

    @Test
    void aChannelWithoutErrorsIsCountedWithTheReason() throws IOException, InterruptedException {
        String[] keys = {"snr=null", "channel={type: bsc, crossover: 0}", "stop.frames=100000"};

        assertEquals(List.of("plain"), Workbench.column(bench().run("out", keys), "estimator"));
        assertTrue(warnings("out", keys).get(0).contains("no frame failed under any stronger noise"));
    }

    @Test
    void aCurveEndsBelowTheRateThatItGoesDownTo() throws IOException, InterruptedException {
        String[] keys = {"snr=[16, 6, 14, 15]", "estimator.down-to=1e-6"};

        assertEquals(List.of("6", "14"), Workbench.column(bench().run("out", keys), "snr_db"));
        try (Run run = bench().open("out", Shard.WHOLE, keys)) {
            assertEquals(0, run.openPoints());
        }
        Path unsure = bench().run("unsure", "snr=[16, 17]", keys[1], "stop.frames=100000");
        assertEquals(List.of("16"), Workbench.column(unsure, "snr_db"));
    }

    @Test
    void aChannelThatHasNotOptedInIsRefusedWithTheReason() {
        Catalog catalog = Catalog.of(new Plugin("trial", "Has a habit", LeftOutBoundsTest.Habitual.class) {});
        Experiment experiment =
                new ExperimentReader(catalog).parse(EXPERIMENT + "channel: {type: trial, habit: none}", "x.yaml", root);

        String message = assertThrows(InputException.class, () -> Preflight.check(experiment, catalog, notice -> {}))
                .getMessage();

        assertTrue(message.startsWith("x.yaml:7:") && message.contains("Channel.Replayable"), message);
    }
}
