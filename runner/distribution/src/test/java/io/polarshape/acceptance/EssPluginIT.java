package io.polarshape.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sphere-shaping example, compiled against the API's jar alone and dropped into the assembled program. */
class EssPluginIT {
    private static final Path PROJECT = Program.root().resolve("examples/plugins/ess");

    @TempDir
    static Path plugins;

    @TempDir
    Path out;

    @BeforeAll
    static void buildTheJar(@TempDir Path classes) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of(
                "-encoding", "UTF-8", "-d", classes, "-p", Program.home().resolve("lib/polarshape-api.jar")));
        try (Stream<Path> files = Files.walk(PROJECT.resolve("src/main/java"))) {
            files.filter(Files::isRegularFile).forEach(arguments::add);
        }
        tool("javac", arguments);
        Path resources = PROJECT.resolve("src/main/resources");
        tool("jar", List.of("-cf", plugins.resolve("ess.jar"), "-C", classes, ".", "-C", resources, "."));
    }

    private static void tool(String name, List<Object> arguments) {
        String[] words = arguments.stream().map(Object::toString).toArray(String[]::new);
        assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words));
    }

    private Program.Result example(String command, String file, String... overrides) {
        List<Object> arguments =
                new ArrayList<>(List.of(command, PROJECT.resolve(file), "--plugins", plugins, "--out", out));
        Stream.of(overrides).forEach(override -> arguments.addAll(List.of("--set", override)));
        return Program.run(arguments.toArray()).succeeded();
    }

    private double cell(String file, String scheme, String column) throws IOException {
        List<String> lines = Files.readAllLines(out.resolve(file));
        int index = List.of(lines.get(0).split(",", -1)).indexOf(column);
        return lines.stream()
                .filter(line -> line.startsWith(scheme + ","))
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void itPassesTheConformanceChecks() {
        String report = Program.run("check-plugin", plugins.resolve("ess.jar"))
                .succeeded()
                .out();
        assertTrue(report.contains("ess-exact"), report);
    }

    @Test
    void itLosesAsMuchRateAsTheBuiltInOneAndLessThanHyAndCcdmOnAShortBlock() throws IOException {
        example("rate-loss", "rate-loss.yaml", "sweep.length=[32]");
        double loss = cell("rate-loss.csv", "Exact ESS", "rate_loss");
        assertEquals(cell("rate-loss.csv", "ESS", "rate_loss"), loss, 1e-4);
        assertEquals(2.375 * 32, cell("rate-loss.csv", "Exact ESS", "data_bits"));
        assertTrue(0 < loss && loss < cell("rate-loss.csv", "HY", "rate_loss"));
        assertTrue(loss < cell("rate-loss.csv", "CCDM", "rate_loss"));
        assertTrue(Files.readString(out.resolve("rate-loss.svg")).contains("Exact ESS"));
    }

    @Test
    void itCarriesDataInAnErrorRateExperiment() throws IOException {
        example("run", "fer.yaml", "snr=16", "stop.frames=200", "decoder.list=4");
        assertEquals(200, cell("results.csv", "PC-PAS with exact ESS", "frames"));
        assertEquals(0, cell("results.csv", "PC-PAS with exact ESS", "frame_errors"));
        assertTrue(Files.readString(out.resolve("fer.svg")).contains("PC-PAS with exact ESS"));
    }
}
