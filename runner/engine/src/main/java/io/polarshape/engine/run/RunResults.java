package io.polarshape.engine.run;

import io.polarshape.engine.InputException;
import io.polarshape.engine.TextFiles;
import io.polarshape.engine.modem.SavedCode;
import io.polarshape.engine.run.simulation.Shard;
import io.polarshape.engine.search.Designer;
import io.polarshape.engine.theory.Bound;
import io.polarshape.engine.theory.BoundPoint;
import io.polarshape.engine.theory.Objection;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A run as its tables, plots and report show it. It is made from the saved state, and needs no plugin.
 *
 * @param perBit whether the user gave Eb/N0 rather than SNR
 * @param experimentYaml the resolved experiment, which repeats the run
 * @param versions of the program and of each plugin in use
 */
public record RunResults(
        String name, boolean perBit, List<Curve> curves, String experimentYaml, Map<String, String> versions) {
    /** Writes results into a folder. */
    @FunctionalInterface
    public interface Writer {
        void write(RunResults results, RunFolder target) throws IOException;
    }

    static RunResults of(RunState state, RunFolder folder) throws IOException {
        RunState.Request request = state.request();
        List<Curve> curves = new ArrayList<>();
        Map<String, String> versions = new LinkedHashMap<>(Map.of("polarshape", String.join(", ", state.releases())));
        for (SavedScheme scheme : state.current()) {
            SavedScheme.Identity identity = scheme.identity();
            List<SavedBound> wanted = request.bounds().stream()
                    .flatMap(name -> scheme.bound(name).stream())
                    .toList();
            Optional<Objection> leftOut =
                    wanted.stream().flatMap(bound -> bound.leftOut().stream()).findFirst();
            List<SavedBound> shown = leftOut.stream().allMatch(Bound.UNKNOWN_STATES::equals) ? wanted : List.of();
            List<BoundPoint> bounds = shown.stream()
                    .flatMap(bound -> bound.rowsAt(scheme.snrsDb()))
                    .toList();
            List<BoundPoint> grids = shown.stream()
                    .flatMap(bound -> bound.grid().orElse(List.of()).stream())
                    .toList();
            String code = folder.readDesign(scheme.design());
            List<SavedPoint> needed = state.needed(scheme);
            List<PointResult> points = needed.stream()
                    .flatMap(point ->
                            point.result(request.stop(), scheme.design().dataBits()).stream())
                    .toList();
            List<String> warnings =
                    new ArrayList<>(CurveWarnings.of(scheme, SavedCode.parse(code, scheme.label()), points));
            // A shard's part of an estimate is not meant to be precise.
            if (request.shard().equals(Shard.WHOLE)) {
                warnings.addAll(EstimateWarnings.of(needed, request.stop(), state.merged()));
            }
            curves.add(new Curve(identity.name(), identity.sweep(), code, points, bounds, grids, leftOut, warnings));
            identity.plugins().forEach(plugin -> versions.putIfAbsent(plugin.plugin(), plugin.description()));
        }
        String name = request.name() + (request.shard().equals(Shard.WHOLE) ? "" : " (shard " + request.shard() + ")");
        return new RunResults(name, request.perBit(), curves, request.experimentYaml(), versions);
    }

    /** A line for each warning about a curve. */
    public List<String> warnings() {
        return curves.stream()
                .flatMap(curve -> curve.warnings().stream().map(warning -> Designer.warning(curve.label(), warning)))
                .toList();
    }

    /** Has a stored run's results written again. Into another folder that works while the run goes on. */
    public static void rewrite(Path runFolder, Path targetFolder, Consumer<String> notices, Writer writer)
            throws IOException {
        RunFolder source = new RunFolder(runFolder);
        RunState state = source.require(notices);
        if (state.current().isEmpty()) {
            throw new InputException(runFolder + " holds no points yet, since its run has not come past the designs");
        }
        if (!state.merged() && state.openPoints() > 0) {
            notices.accept("The run is not finished: " + state.openPoints() + " of its points need more frames.");
        }
        RunFolder target = new RunFolder(targetFolder);
        if (TextFiles.overwrites(targetFolder, runFolder)) {
            try (Closeable unused = source.claim(notices)) {
                writer.write(of(source.require(notice -> {}), source), target);
            }
        } else {
            target.claimForCopies();
            writer.write(of(state, source), target);
        }
    }
}
