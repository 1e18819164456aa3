package io.polarshape.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the checkout's launcher on Spark, on loopback, with a dropped-in plugin. */
class SparkIT {
    private static final Path ROOT = Path.of(System.getProperty("polarshape.root"));
    private static final String EXPERIMENT = """
            constellation: {type: ask, order: 4}
            channel: fatal
            length: 32
            rate: 1
            design-snr: 9
            decoder: {type: scl, list: 8}
            snr: [6, 8, 10]
            stop: {errors: 500, frames: 20001}
            schemes:
              - {name: MLHY, shaper: {type: hy, kappa: -1, shaping-bits: 8}}
              - {name: uniform, shaper: uniform}
              - {name: blocks, modem: blocks}
              - {name: LDPC-PAS, code: nr-ldpc, shaper: {type: ccdm, nu: 0.25}}
              - {name: matrix, code: {type: ldpc, path: h.qc}}
            """;

    @TempDir
    static Path folder;

    private static List<String> localCounts;

    @BeforeAll
    static void runOnThreads() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("experiment.yaml"), EXPERIMENT);
        Files.writeString(folder.resolve("h.qc"), "4 2 16\n0 1 0 -1\n2 7 0 0\n");
        launch(0, "", "--version");
        buildPlugin();
        run(0, "", "local");
        localCounts = counts("local");
        assertEquals(16, localCounts.size());
    }

    @Test
    void twoExecutorsGiveTheLocalCountsAlthoughOneIsKilledAndTheUserHasSettings()
            throws IOException, InterruptedException {
        String options = "-Dspark.executor.extraJavaOptions=-Dfatal.marker=" + folder.resolve("killed")
                + " -Dspark.jars=" + folder.resolve("users.jar")
                + " -Dspark.default.parallelism=5000";
        tool("jar", "cf", folder.resolve("users.jar").toString(), "-C", folder.toString(), "experiment.yaml");
        String log = run(0, options, "cluster", "--spark", "local-cluster[2,1,1024]");
        assertTrue(Files.exists(folder.resolve("killed")), log);
        assertTrue(log.contains("Decoder path of MLHY; uniform: vector"), log);
        assertEquals(localCounts, counts("cluster"));
    }

    @Test
    void aMasterThatSparkDoesNotKnowIsBadInput() throws IOException, InterruptedException {
        String log = run(2, "", "refused", "--spark=lokal");
        assertTrue(log.contains("--spark lokal: Spark knows no such master"), log);
    }

    /** A master of another version takes the connection, cannot read the request, and says nothing. */
    @Test
    void aSilentMasterIsReportedWithTheDriversVersion() throws IOException, InterruptedException {
        try (ServerSocket silent = new ServerSocket(0, 10, InetAddress.getByName("127.0.0.1"))) {
            String master = "spark://127.0.0.1:" + silent.getLocalPort();
            String log = run(1, "-Dspark.polarshape.masterTimeout=1s", "refused", "--spark", master);
            assertTrue(log.contains(master + " did not answer in 1 s"), log);
            assertTrue(log.contains("another version of Spark. This driver has Spark 4."), log);
            assertFalse(log.contains("\tat "), log);
        }
    }

    /** One jar, with a channel that can kill its executor and the modem that {@code new-plugin} writes. */
    private static void buildPlugin() throws IOException, InterruptedException {
        launch(0, "", "new-plugin", "modem", "blocks", "--out", "blocks");
        Path classes = folder.resolve("classes");
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.write(
                services.resolve("io.polarshape.api.Plugin"),
                List.of("fatal.FatalChannel$Provider", "org.example.blocksmodem.BlocksModem$Provider"));
        Path api = ROOT.resolve("runner/distribution/target/polarshape/lib/polarshape-api.jar");
        Path channel = ROOT.resolve("runner/spark/src/test/resources/FatalChannel.java");
        Path modem = folder.resolve("blocks/src/main/java/org/example/blocksmodem/BlocksModem.java");
        Path jar = Files.createDirectory(folder.resolve("my plugins")).resolve("fatal.jar");
        tool("javac", "-cp", api.toString(), "-d", classes.toString(), channel.toString(), modem.toString());
        tool("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
    }

    private static void tool(String name, String... arguments) {
        assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments));
    }

    private static String run(int status, String javaOptions, String out, String... more)
            throws IOException, InterruptedException {
        List<String> arguments =
                new ArrayList<>(List.of("run", "experiment.yaml", "--plugins", "my plugins", "--out", out));
        arguments.addAll(List.of(more));
        return launch(status, javaOptions, arguments.toArray(String[]::new));
    }

    /** Gives all that the command printed. */
    private static String launch(int status, String javaOptions, String... arguments)
            throws IOException, InterruptedException {
        Path log = Files.createTempFile(folder, "run", ".log");
        ProcessBuilder builder = new ProcessBuilder(ROOT.resolve("polarshape").toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.command().addAll(List.of(arguments));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_OPTS", javaOptions);
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(10, TimeUnit.MINUTES), "it hangs");
        } finally {
            process.destroyForcibly();
        }
        assertEquals(status, process.exitValue(), Files.readString(log));
        return Files.readString(log);
    }

    /** The rows of the results without their last three cells, which begin with the seconds. */
    private static List<String> counts(String out) throws IOException {
        return Files.readAllLines(folder.resolve(out).resolve("results.csv")).stream()
                .map(row -> row.replaceFirst("(,[^,]*){3}$", ""))
                .toList();
    }
}
