package io.polarshape.engine.run;

import io.polarshape.engine.config.Experiment;
import io.polarshape.engine.config.ExperimentReader;
import io.polarshape.engine.output.Outputs;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.run.simulation.LocalWorkers;
import io.polarshape.engine.run.simulation.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Runs a tiny experiment, with changes, into folders under one root. */
final class Workbench {
    static final String EXPERIMENT = """
            constellation: {type: ask, order: 4}
            length: 8
            data-bits: 8
            design-snr: 10
            construction: polarization-weight
            snr: [6, 9]
            stop: {errors: 30, frames: 1000}
            schemes:
              - {name: SC, shaper: uniform, decoder: sc}
              - {name: list, shaper: uniform, decoder: {type: scl, list: 2}}
            """;

    private static final Catalog CATALOG = Catalog.load(List.of());

    private final Path root;
    private String yaml = EXPERIMENT;
    private int threads = 2;

    Workbench(Path root) {
        this.root = root;
    }

    Workbench on(int otherThreads) {
        threads = otherThreads;
        return this;
    }

    Workbench using(String otherYaml) {
        yaml = otherYaml;
        return this;
    }

    Run open(String name, Shard shard, String... overrides) throws IOException {
        Path file = Files.writeString(root.resolve("experiment.yaml"), yaml);
        Experiment experiment = new ExperimentReader(CATALOG).read(file, List.of(overrides));
        return Run.open(experiment, shard, CATALOG, root.resolve(name), notice -> {});
    }

    Path run(String name, String... overrides) throws IOException, InterruptedException {
        return run(name, Shard.WHOLE, overrides);
    }

    Path run(String name, Shard shard, String... overrides) throws IOException, InterruptedException {
        try (Run run = open(name, shard, overrides)) {
            run.simulate(new LocalWorkers(run.codes(), threads), status -> {}, () -> false);
            MissingBounds.add(run, notice -> {}, () -> false);
            new Outputs(run.results(), new RunFolder(root.resolve(name))).writeTables();
        }
        return root.resolve(name);
    }

    static List<CSVRecord> rows(Path file) throws IOException {
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
        return CSVParser.parse(Files.readString(file), format).getRecords();
    }

    static List<String> column(Path folder, String name) throws IOException {
        return rows(folder.resolve("results.csv")).stream()
                .map(row -> row.get(name))
                .toList();
    }

    /** Each row of the results up to the BER: all that must not depend on how the run went. */
    static List<List<String>> counts(Path folder) throws IOException {
        return rows(folder.resolve("results.csv")).stream()
                .map(row -> row.toList().subList(0, 10))
                .toList();
    }

    /** Every file's time of change and a hash of its content. */
    static Map<Path, String> snapshot(Path folder) throws IOException {
        Map<Path, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(file, Files.getLastModifiedTime(file) + " " + Arrays.hashCode(Files.readAllBytes(file)));
            }
        }
        return files;
    }
}
