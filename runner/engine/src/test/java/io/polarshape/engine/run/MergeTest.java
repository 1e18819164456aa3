package io.polarshape.engine.run;

import static io.polarshape.engine.run.Workbench.column;
import static io.polarshape.engine.run.Workbench.counts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.engine.InputException;
import io.polarshape.engine.output.Outputs;
import io.polarshape.engine.run.simulation.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeTest {
    private static final String NO_ERROR_LIMIT = "stop.errors=1e9";

    @TempDir
    Path root;

    private Workbench bench;

    @BeforeEach
    void setUp() {
        bench = new Workbench(root);
    }

    private Path shard(int index, String... overrides) throws Exception {
        return bench.run("shard-" + index, new Shard(index, 3), overrides);
    }

    private Path merge(Path... shards) throws IOException {
        new Outputs(
                        Merge.into(root.resolve("out"), List.of(shards), false, notice -> {}),
                        new RunFolder(root.resolve("out")))
                .writeTables();
        return root.resolve("out");
    }

    private void assertRefused(String expected, Path... shards) {
        String message = assertThrows(InputException.class, () -> merge(shards)).getMessage();
        assertTrue(message.contains(expected), message);
        assertFalse(Files.exists(root.resolve("out")));
    }

    @Test
    void threeShardsEqualOneRunAndTheirMergeCanBeExtended() throws Exception {
        Path out = merge(shard(3, NO_ERROR_LIMIT), shard(1, NO_ERROR_LIMIT), shard(2, NO_ERROR_LIMIT));
        assertEquals(counts(bench.run("whole", NO_ERROR_LIMIT)), counts(out));
        bench.run("out", NO_ERROR_LIMIT, "stop.frames=1500");
        assertEquals(List.of("1000", "1000", "1000", "1000"), column(out, "resumed_frames"));
        assertEquals(counts(bench.run("longer", NO_ERROR_LIMIT, "stop.frames=1500")), counts(out));
    }

    @Test
    void shardsWithNoFramesOfTheirOwnMergeToo() throws Exception {
        String few = "stop.frames=10";
        assertEquals(counts(bench.run("whole", few)), counts(merge(shard(1, few), shard(2, few), shard(3, few))));
    }

    @Test
    void shardsThatEndAtTheirErrorsHaveEnoughTogetherAndNeverSpoilALaterRun() throws Exception {
        String[] rule = {"stop.errors=100", "stop.frames=1e6"};
        Path out = merge(shard(1, rule), shard(2, rule), shard(3, rule));
        column(out, "frame_errors").forEach(errors -> assertTrue(Long.parseLong(errors) >= 100));
        String[] stricter = {"stop.errors=300", "stop.frames=1e6"};
        assertEquals(counts(bench.run("whole", stricter)), counts(bench.run("out", stricter)));
    }

    @Test
    void aRepeatedMissingOrForeignShardIsNamed() throws Exception {
        Path one = shard(1);
        Path three = shard(3);
        assertRefused("shard 1/3 is given twice", one, one, three);
        assertRefused("shard 2/3 is missing", one, three);
        assertRefused("seed: 1 in", one, bench.run("a", new Shard(2, 3), "seed=2"), three);
        assertRefused("length: 8 in", one, bench.run("b", new Shard(2, 3), "length=16"), three);
        assertRefused("SNRs", one, bench.run("c", new Shard(2, 3), "snr=6"), three);
        assertRefused("number of shards", one, bench.run("d", new Shard(2, 4)), three);
        assertRefused("holds no run", one, root, three);
    }

    @Test
    void aMergeReplacesAnEarlierMergeButNeverARun() throws Exception {
        Path one = shard(1);
        new Outputs(
                        Merge.into(root.resolve("out"), List.of(one), true, notice -> {}),
                        new RunFolder(root.resolve("out")))
                .writeTables();
        assertEquals(counts(one), counts(root.resolve("out")));
        merge(one, shard(2), shard(3));
        InputException refused =
                assertThrows(InputException.class, () -> Merge.into(one, List.of(one), true, notice -> {}));
        assertTrue(refused.getMessage().contains("would overwrite"));
    }
}
