package io.polarshape.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users built and stored with release 1 keeps working. The script {@code make} beside the files made them. */
class ReleaseOneIT {
    private static final String SETTINGS_ADDED_SINCE = "rerank: false, scramble: false, ";
    private static final Path RELEASE = Program.root().resolve("runner/distribution/src/test/release-1");
    private static final Path PLUGINS = RELEASE.resolve("plugins");
    private static final Path EXPERIMENT = RELEASE.resolve("experiment.yaml");

    @TempDir
    Path folder;

    @Test
    void aPluginOfEachKindGivesTheCountsThatItGave() throws IOException {
        Program.in(folder)
                .atFullSpeed()
                .run("run", EXPERIMENT, "--plugins", PLUGINS, "--out", folder)
                .succeeded();

        assertEquals(counts(RELEASE.resolve("run/results.csv")), counts(folder.resolve("results.csv")));
        assertEquals(unchangedBounds(RELEASE.resolve("run")), unchangedBounds(folder));
    }

    /** Release 1 gave constant-composition schemes the RCU bound of independent symbols. */
    private static List<String> unchangedBounds(Path run) throws IOException {
        return Files.readAllLines(run.resolve("bounds.csv")).stream()
                .map(row -> row.replaceFirst("^((PAS|QAM|matcher),rcu,\\d+),.*", "$1"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"constellation", "labeling", "channel", "decoder", "shaper", "matcher", "construction"})
    void aPluginOfEachKindStillKeepsTheRules(String kind) {
        Program.run("check-plugin", PLUGINS.resolve("old-" + kind + ".jar")).succeeded();
    }

    @Test
    void aCodeOfTheEssPluginSendsTheSameSymbolsWithTheBuiltInMatcher() throws IOException {
        Path jars = RELEASE.resolve("ess");
        Path letter = RELEASE.resolve("letter.txt");
        Files.writeString(
                folder.resolve("ess.yaml"),
                "{constellation: {type: ask, order: 8}, length: 128, rate: 1.75, decoder: sc, design-snr: 11,"
                        + " shaper: {type: pas, matcher: ess, nu: 0.08}}");
        String notices = Program.in(folder)
                .run("design", "ess.yaml", "--plugins", jars, "--out", "code.json")
                .succeeded()
                .err();
        assertTrue(notices.contains("matcher \"ess\" is used in place of the built-in one"), notices);

        Program.in(folder)
                .run("encode", "code.json", letter, "old.npy", "--plugins", jars)
                .succeeded();
        Program.in(folder).run("encode", "code.json", letter, "new.npy").succeeded();
        assertEquals(-1, Files.mismatch(folder.resolve("old.npy"), folder.resolve("new.npy")));
    }

    @Test
    void aRunFolderGoesOnToTheCountsOfALongerRun() throws IOException {
        PathUtils.copyDirectory(RELEASE.resolve("run"), folder);

        Program.run("run", EXPERIMENT, "--plugins", PLUGINS, "--out", folder, "--set", "stop.frames=400")
                .succeeded();

        assertEquals(counts(RELEASE.resolve("longer-results.csv")), counts(folder.resolve("results.csv")));
        assertEquals(
                20,
                RunTable.read(folder.resolve("results.csv"))
                        .where("resumed_frames", "200")
                        .rows()
                        .size());
    }

    @Test
    void aRunFolderIsDrawnWholeWithoutItsPlugins() throws IOException {
        Program.run("report", RELEASE.resolve("run"), "--out", folder).succeeded();

        // Every cell keeps its place, since the column estimator comes last.
        assertEquals(
                Files.readString(RELEASE.resolve("run/results.csv")),
                Files.readString(folder.resolve("results.csv")).replaceAll(",(estimator|plain)\n", "\n"));
        assertEquals(
                Files.readString(RELEASE.resolve("run/bounds.csv")), Files.readString(folder.resolve("bounds.csv")));
        assertTrue(Files.readString(folder.resolve("report.html")).contains("shaper: bit channels"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mlhy", "pas", "qam", "shaper"})
    void aSavedCodeDecodesItsSymbolsAndEncodesThemAgain(String name) throws IOException {
        Path code = RELEASE.resolve("codes/" + name + ".json");
        Path symbols = RELEASE.resolve("symbols/" + name + ".npy");
        Program.Invocation here = Program.in(folder);

        here.run("decode", code, symbols, "letter.txt", "--snr", 17, "--plugins", PLUGINS)
                .succeeded();
        here.run("encode", code, "letter.txt", "again.npy", "--plugins", PLUGINS)
                .succeeded();

        assertEquals(Files.readString(RELEASE.resolve("letter.txt")), Files.readString(folder.resolve("letter.txt")));
        assertArrayEquals(Files.readAllBytes(symbols), Files.readAllBytes(folder.resolve("again.npy")));
    }

    @Test
    void designPrintsTheWordsThatItPrinted() throws IOException {
        Program.Result result = Program.in(folder)
                .run("design", EXPERIMENT, "--plugins", PLUGINS, "--scheme", "MLHY", "--out", "mlhy.json")
                .succeeded();

        assertArrayEquals(
                Files.readString(RELEASE.resolve("design-output.txt")).split("\\s+"),
                result.out().replace(SETTINGS_ADDED_SINCE, "").split("\\s+"));
    }

    @Test
    void aCompiledClientOfTheLibraryPrintsWhatItPrinted() throws IOException {
        String classPath = Program.home().resolve("lib") + File.separator + "*" + File.pathSeparator
                + RELEASE.resolve("client.jar");

        Program.Result result = Program.in(folder)
                .launcher(Path.of(System.getProperty("java.home"), "bin", "java"))
                .run("-cp", classPath, "Client", RELEASE, folder)
                .succeeded();

        assertEquals(
                Files.readAllLines(RELEASE.resolve("client-output.txt")),
                result.out().lines().toList());
        assertEquals("", result.err());
    }

    private static List<List<String>> counts(Path results) throws IOException {
        return RunTable.read(results).rows().stream()
                .map(row -> row.toList().subList(0, 6))
                .toList();
    }
}
