package io.polarshape.engine.runs;

import io.polarshape.engine.bounds.BoundPoint;
import io.polarshape.engine.report.Figures;
import io.polarshape.engine.results.Curve;
import io.polarshape.engine.results.PointResult;
import io.polarshape.engine.results.ResultTables;
import io.polarshape.engine.results.RunResults;
import io.polarshape.engine.results.TextTable;
import io.polarshape.engine.simulation.Shard;
import io.polarshape.engine.text.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The tables, plots and report of a saved state. They need no plugin. */
public final class Outputs {
    private final RunFolder target;
    private final List<ResultTables.Entry> entries;
    private final RunResults results;

    private Outputs(RunFolder target, List<ResultTables.Entry> entries, RunResults results) {
        this.target = target;
        this.entries = entries;
        this.results = results;
    }

    static Outputs of(RunState state, RunFolder source, RunFolder target) throws IOException {
        RunState.Request request = state.request();
        List<ResultTables.Entry> entries = new ArrayList<>();
        for (SavedScheme scheme : state.current()) {
            Curve curve = new Curve(
                    scheme.label(),
                    source.readDesign(scheme.design()),
                    points(scheme),
                    bounds(scheme, request.bounds()));
            entries.add(new ResultTables.Entry(
                    scheme.identity().name(), scheme.identity().sweep(), curve));
        }
        String name = request.name() + (request.shard().equals(Shard.WHOLE) ? "" : " (shard " + request.shard() + ")");
        List<Curve> curves = entries.stream().map(ResultTables.Entry::curve).toList();
        return new Outputs(
                target,
                entries,
                new RunResults(name, request.perBit(), curves, request.experimentYaml(), versions(state)));
    }

    /**
     * Writes a run's tables, plots, report and pgfplots source again, and gives its table as text. Into another folder
     * that works while the run goes on.
     */
    public static String redraw(Path runFolder, Path targetFolder, Consumer<String> notices) throws IOException {
        RunFolder source = new RunFolder(runFolder);
        RunState state = source.require(notices);
        if (state.current().isEmpty()) {
            throw new InputException(runFolder + " holds no points yet, since its run has not come past the designs");
        }
        if (!state.merged() && state.openPoints() > 0) {
            notices.accept("The run is not finished: " + state.openPoints() + " of its points need more frames.");
        }
        RunFolder target = new RunFolder(targetFolder);
        if (Files.exists(targetFolder) && Files.isSameFile(runFolder, targetFolder)) {
            try (Closeable unused = source.claim(notices)) {
                return of(source.require(notice -> {}), source, target).writeAll(notices);
            }
        }
        target.claimForCopies();
        return of(state, source, target).writeAll(notices);
    }

    /** Writes {@code results.csv} and {@code bounds.csv}. */
    public void writeTables() throws IOException {
        target.write(RunFolder.RESULTS, ResultTables.results(entries));
        target.write(RunFolder.BOUNDS, ResultTables.bounds(entries));
    }

    /** Writes the plots and {@code report.html}. */
    public void writeFigures(Consumer<String> notices) throws IOException {
        try {
            Figures.writeRun(results, target.path(), notices);
        } catch (IOException | RuntimeException | LinkageError | InternalError failure) {
            throw new IOException(
                    "the results are saved in " + target.path().resolve(RunFolder.RESULTS)
                            + ", but the plots could not be" + " drawn (" + failure
                            + "). `polarshape report` draws them again",
                    failure);
        }
    }

    /** The results for a terminal. */
    public String text() {
        return TextTable.of(results);
    }

    private String writeAll(Consumer<String> notices) throws IOException {
        writeTables();
        writeFigures(notices);
        Figures.writePgfplots(results, target.path());
        return text();
    }

    private static List<PointResult> points(SavedScheme scheme) {
        return scheme.points().stream()
                .filter(point -> point.tally().counts().frames() > 0)
                .map(point -> PointResult.of(
                        point.snrDb(),
                        point.ebn0Db(),
                        point.tally().counts(),
                        scheme.design().dataBits(),
                        point.tally().seconds(),
                        point.resumedFrames()))
                .toList();
    }

    private static List<BoundPoint> bounds(SavedScheme scheme, List<String> names) {
        return names.stream()
                .flatMap(name -> scheme.bound(name).stream())
                .flatMap(bound -> bound.rowsAt(scheme.snrsDb()))
                .toList();
    }

    private static Map<String, String> versions(RunState state) {
        Map<String, String> versions = new LinkedHashMap<>();
        versions.put("polarshape", String.join(", ", state.releases()));
        state.current().stream()
                .flatMap(scheme -> scheme.identity().plugins().stream())
                .forEach(plugin -> versions.putIfAbsent(plugin.plugin(), plugin.description()));
        return versions;
    }
}
