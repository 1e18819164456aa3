package io.polarshape.engine.runs;

import com.fasterxml.jackson.core.type.TypeReference;
import io.polarshape.api.FrameFormat;
import io.polarshape.engine.code.Code;
import io.polarshape.engine.code.CodeFile;
import io.polarshape.engine.design.Designer;
import io.polarshape.engine.experiment.Experiment;
import io.polarshape.engine.experiment.ExperimentReader;
import io.polarshape.engine.experiment.ExperimentWriter;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.experiment.SnrAxis;
import io.polarshape.engine.experiment.StopRule;
import io.polarshape.engine.information.Snr;
import io.polarshape.engine.plugins.Catalog;
import io.polarshape.engine.plugins.Origin;
import io.polarshape.engine.simulation.Point;
import io.polarshape.engine.simulation.Shard;
import io.polarshape.engine.simulation.Tally;
import io.polarshape.engine.text.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Fits an experiment to what a folder holds: refuses what would mix, designs what is new, and finds each point's start. */
final class Preparation {
    private final Experiment experiment;
    private final Catalog catalog;
    private final RunFolder folder;
    private final Consumer<String> notices;
    private final Designer designer;
    private final RunState.Request request;
    private final Map<String, SavedScheme.Identity> identities = new LinkedHashMap<>();

    /** The state with which a run starts, and the codes of its current schemes in their order. */
    record Plan(RunState state, List<Code> codes) {}

    Preparation(Experiment experiment, Shard shard, Catalog catalog, RunFolder folder, Consumer<String> notices) {
        this.experiment = experiment;
        this.catalog = catalog;
        this.folder = folder;
        this.notices = notices;
        designer = new Designer(catalog, notices);
        request = new RunState.Request(
                experiment.name(),
                experiment.seed(),
                shard,
                experiment.stop(),
                experiment.snr().perBit(),
                experiment.bounds(),
                ExperimentWriter.yaml(experiment));
        experiment.schemes().forEach(scheme -> identities.put(scheme.label(), identity(scheme)));
    }

    Plan plan() throws IOException {
        RunState state = accepted(folder.load(notices));
        folder.save(state);
        folder.deleteDrafts();
        Checkpoints checkpoints = new Checkpoints(folder);
        List<SavedScheme> schemes = new ArrayList<>();
        List<Code> codes = new ArrayList<>();
        for (Scheme scheme : experiment.schemes()) {
            if (state.scheme(scheme.label()).isEmpty()) {
                RunState designed = withDesign(state, scheme);
                checkpoints.saveIfDue(() -> designed);
                state = designed;
            }
            SavedScheme saved = state.scheme(scheme.label()).orElseThrow();
            // A new code too is read from its file, so a resumed run cannot have another.
            Code code = CodeFile.fromJson(
                    storedDesign(saved, scheme),
                    folder.designPath(saved.design()).toString(),
                    catalog);
            codes.add(code);
            schemes.add(saved.withPoints(points(saved, code)));
        }
        state.schemes().stream()
                .filter(saved -> !identities.containsKey(saved.label()))
                .forEach(saved -> schemes.add(saved.withPoints(List.of())));
        RunState planned = new RunState(request, false, releases(state), schemes);
        folder.save(planned);
        folder.write(RunFolder.EXPERIMENT, request.experimentYaml());
        return new Plan(planned, codes);
    }

    /** The folder's state if this experiment may go on from it. What has no frames yet cannot mix, and is replaced. */
    private RunState accepted(Optional<RunState> stored) {
        if (stored.isEmpty()) {
            return new RunState(request, false, List.of(), List.of());
        }
        RunState state = stored.get();
        Differences differences = newDifferences();
        if (state.hasFrames()) {
            differences.values("seed", state.request().seed(), request.seed());
            differences.values("--shard", state.request().shard(), request.shard());
        }
        List<SavedScheme> kept = new ArrayList<>();
        for (SavedScheme saved : state.schemes()) {
            SavedScheme.Identity wanted = identities.get(saved.label());
            if (wanted == null || isSame(saved.identity(), wanted)) {
                kept.add(saved);
            } else if (saved.hasFrames()) {
                differences.schemes(saved.identity(), wanted);
            }
        }
        if (!differences.isEmpty()) {
            throw new InputException(
                    folder.path() + " holds results that must not be mixed with this run's:" + differences
                            + "\nNothing was changed. Choose another folder with --out, or give a changed scheme a new name");
        }
        return state.withSchemes(kept);
    }

    /** Stored settings are also read as this release reads them, since it may have added a setting with a default. */
    private boolean isSame(SavedScheme.Identity stored, SavedScheme.Identity wanted) {
        if (newDifferences().schemes(stored, wanted).isEmpty()) {
            return true;
        }
        try {
            Map<String, Object> plain = StateFile.JSON.convertValue(stored.settings(), new TypeReference<>() {});
            Scheme reread =
                    new ExperimentReader(catalog).scheme(plain, folder.path().toString());
            return newDifferences()
                    .schemes(identity(reread, stored.plugins()), wanted)
                    .isEmpty();
        } catch (InputException unreadable) {
            return false;
        }
    }

    private static Differences newDifferences() {
        return new Differences("in the folder", "now");
    }

    private SavedScheme.Identity identity(Scheme scheme) {
        return identity(scheme, PluginStamp.of(scheme, catalog));
    }

    private static SavedScheme.Identity identity(Scheme scheme, List<PluginStamp> plugins) {
        return new SavedScheme.Identity(
                scheme.label(),
                scheme.name(),
                scheme.sweep(),
                StateFile.JSON.valueToTree(ExperimentWriter.plain(scheme)),
                plugins);
    }

    private RunState withDesign(RunState state, Scheme scheme) throws IOException {
        notices.accept("Designing " + scheme.label());
        Code code = designer.design(scheme);
        String json = CodeFile.toJson(code);
        FrameFormat format = scheme.format();
        SavedScheme.DesignFile design = new SavedScheme.DesignFile(
                RunFolder.designName(state, scheme.label()), StateFile.sha256(json), format.dataBits());
        int blockFrames =
                Point.blockFrames(format.length(), code.parts().decoder().listSize());
        SavedScheme saved = new SavedScheme(identity(scheme), design, blockFrames, List.of(), List.of(), List.of());
        folder.writeDesign(design, json);
        return state.withSchemes(
                Stream.concat(state.schemes().stream(), Stream.of(saved)).toList());
    }

    private String storedDesign(SavedScheme saved, Scheme scheme) throws IOException {
        Optional<String> stored = folder.findDesign(saved.design());
        if (stored.isPresent()) {
            return stored.get();
        }
        String json = CodeFile.toJson(designer.design(scheme));
        if (!StateFile.sha256(json).equals(saved.design().sha256())) {
            throw new InputException(
                    folder.designPath(saved.design()) + " is missing or damaged, and designing it again"
                            + " gives another file. Restore it, or use the JDK and the release of polarshape that began the run");
        }
        folder.writeDesign(saved.design(), json);
        notices.accept(folder.designPath(saved.design()) + " was missing or damaged, and has been restored.");
        return json;
    }

    private List<SavedPoint> points(SavedScheme saved, Code code) {
        StopRule rule = request.shard().share(request.stop(), saved.blockFrames());
        Map<Long, SavedPoint> earlier = new LinkedHashMap<>();
        saved.allPoints().forEach(point -> earlier.put(point.key(), point));
        return newPoints(code)
                .map(point -> point.resuming(earlier.getOrDefault(point.key(), point), rule))
                .toList();
    }

    private Stream<SavedPoint> newPoints(Code code) {
        if (!code.parts().channel().hasSnr()) {
            return Stream.of(
                    new SavedPoint(OptionalDouble.empty(), OptionalDouble.empty(), Tally.EMPTY, Tally.EMPTY, 0));
        }
        SnrAxis axis = experiment.snr();
        double offsetDb =
                Snr.offsetDb(code.format().rate(), code.parts().constellation().isComplex());
        return axis.valuesDb().stream()
                .map(valueDb -> new SavedPoint(
                        OptionalDouble.of(axis.perBit() ? valueDb + offsetDb : valueDb),
                        OptionalDouble.of(axis.perBit() ? valueDb : valueDb - offsetDb),
                        Tally.EMPTY,
                        Tally.EMPTY,
                        0));
    }

    private List<String> releases(RunState state) {
        String release = Origin.programVersion();
        if (!state.releases().isEmpty() && !state.releases().contains(release)) {
            notices.accept("polarshape " + state.releases().get(0) + " began this run; " + release
                    + " goes on with the stored designs.");
        }
        return Stream.concat(state.releases().stream(), Stream.of(release))
                .distinct()
                .toList();
    }
}
