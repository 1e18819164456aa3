package io.polarshape.engine.run;

import com.fasterxml.jackson.core.type.TypeReference;
import io.polarshape.api.support.Snr;
import io.polarshape.engine.InputException;
import io.polarshape.engine.Json;
import io.polarshape.engine.config.Experiment;
import io.polarshape.engine.config.ExperimentReader;
import io.polarshape.engine.config.ExperimentWriter;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.SnrGrid;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.SavedCode;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.plugin.Origin;
import io.polarshape.engine.run.simulation.Job;
import io.polarshape.engine.run.simulation.Shard;
import io.polarshape.engine.search.Designer;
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
    record Plan(RunState state, List<DesignedScheme> codes) {}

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
        RunState found = accepted(folder.load(notices));
        StateKeeper keeper = new StateKeeper(folder, found);
        keeper.save(found);
        folder.deleteDrafts();
        List<SavedScheme> schemes = new ArrayList<>();
        List<DesignedScheme> codes = new ArrayList<>();
        for (Scheme scheme : experiment.schemes()) {
            if (found.scheme(scheme.label()).isEmpty()) {
                keeper.update(withDesign(keeper.state(), scheme));
            }
            SavedScheme saved = keeper.state().scheme(scheme.label()).orElseThrow();
            // A new code too is read from its file, so a resumed run cannot have another.
            DesignedScheme code = SavedCode.parse(
                            storedDesign(saved, scheme),
                            folder.designPath(saved.design()).toString())
                    .open(catalog, notices);
            codes.add(code);
            schemes.add(saved.withPoints(points(saved, code)));
        }
        found.schemes().stream()
                .filter(saved -> !identities.containsKey(saved.label()))
                .forEach(saved -> schemes.add(saved.withPoints(List.of())));
        RunState planned = new RunState(request, false, releases(found), schemes);
        keeper.save(planned);
        folder.write(RunFolder.EXPERIMENT, request.experimentYaml());
        planned.describeStart(notices);
        return new Plan(planned, codes);
    }

    /** The folder's state if this experiment may go on from it. What has no frames yet cannot mix, and is replaced. */
    private RunState accepted(Optional<RunState> stored) {
        if (stored.isEmpty()) {
            return new RunState(request, false, List.of(), List.of());
        }
        RunState state = stored.get();
        Mismatches mismatches = newMismatches();
        if (state.hasFrames()) {
            mismatches.values("seed", state.request().seed(), request.seed());
            mismatches.values("--shard", state.request().shard(), request.shard());
        }
        List<SavedScheme> kept = new ArrayList<>();
        for (SavedScheme saved : state.schemes()) {
            SavedScheme.Identity wanted = identities.get(saved.label());
            if (wanted == null || isSame(saved.identity(), wanted)) {
                kept.add(saved);
            } else if (saved.hasFrames()) {
                mismatches.schemes(saved.identity(), wanted);
            }
        }
        if (!mismatches.isEmpty()) {
            throw new InputException(
                    folder.path() + " holds results that must not be mixed with this run's:" + mismatches
                            + "\nNothing was changed. Choose another folder with --out, or give a changed scheme a new name");
        }
        return state.withSchemes(kept);
    }

    /** Stored settings are also read as this release reads them, since it may have added a setting with a default. */
    private boolean isSame(SavedScheme.Identity stored, SavedScheme.Identity wanted) {
        if (newMismatches().schemes(stored, wanted).isEmpty()) {
            return true;
        }
        try {
            Map<String, Object> plain = Json.MAPPER.convertValue(stored.settings(), new TypeReference<>() {});
            Scheme reread =
                    new ExperimentReader(catalog).scheme(plain, folder.path().toString());
            return newMismatches()
                    .schemes(identity(reread, stored.plugins()), wanted)
                    .isEmpty();
        } catch (InputException unreadable) {
            return false;
        }
    }

    private static Mismatches newMismatches() {
        return new Mismatches("in the folder", "now");
    }

    private SavedScheme.Identity identity(Scheme scheme) {
        return identity(scheme, PluginStamp.of(scheme, catalog));
    }

    private static SavedScheme.Identity identity(Scheme scheme, List<PluginStamp> plugins) {
        return new SavedScheme.Identity(
                scheme.label(),
                scheme.name(),
                scheme.sweep(),
                Json.MAPPER.valueToTree(ExperimentWriter.plain(scheme)),
                plugins);
    }

    private RunState withDesign(RunState state, Scheme scheme) throws IOException {
        notices.accept("Designing " + scheme.label());
        DesignedScheme code = designer.design(scheme);
        String json = SavedCode.of(code).toJson();

        SavedScheme.DesignFile design = new SavedScheme.DesignFile(
                RunFolder.designName(state, scheme.label()),
                StateFile.sha256(json),
                code.format().dataBits());
        SavedScheme saved =
                new SavedScheme(identity(scheme), design, Job.blockFrames(code), List.of(), List.of(), List.of());
        folder.writeDesign(design, json);
        return state.withSchemes(
                Stream.concat(state.schemes().stream(), Stream.of(saved)).toList());
    }

    private String storedDesign(SavedScheme saved, Scheme scheme) throws IOException {
        Optional<String> stored = folder.findDesign(saved.design());
        if (stored.isPresent()) {
            return stored.get();
        }
        DesignedScheme code = designer.design(scheme);
        // Release 1 saved no warnings.
        String json = Stream.of(code, new DesignedScheme(code.parts(), code.design(), List.of()))
                .map(version -> SavedCode.of(version).toJson())
                .filter(version ->
                        StateFile.sha256(version).equals(saved.design().sha256()))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                folder.designPath(saved.design()) + " is missing or damaged, and designing it again"
                                        + " gives another file. Restore it, or use the JDK and the release of polarshape that began the run"));
        folder.writeDesign(saved.design(), json);
        notices.accept(folder.designPath(saved.design()) + " was missing or damaged, and has been restored.");
        return json;
    }

    private List<SavedPoint> points(SavedScheme saved, DesignedScheme code) {
        Map<Long, SavedPoint> earlier = new LinkedHashMap<>();
        saved.allPoints().forEach(point -> earlier.put(point.key(), point));
        return newPoints(code)
                .map(point -> point.resuming(
                        earlier.getOrDefault(point.key(), point), request.stop(), request.shard(), saved.blockFrames()))
                .toList();
    }

    private Stream<SavedPoint> newPoints(DesignedScheme code) {
        if (!code.channel().hasSnr()) {
            return Stream.of(SavedPoint.at(OptionalDouble.empty(), OptionalDouble.empty()));
        }
        SnrGrid grid = experiment.snr();
        double offsetDb =
                Snr.offsetDb(code.format().rate(), code.constellation().isComplex());
        return grid.valuesDb().stream()
                .map(valueDb -> SavedPoint.at(
                        OptionalDouble.of(grid.perBit() ? valueDb + offsetDb : valueDb),
                        OptionalDouble.of(grid.perBit() ? valueDb : valueDb - offsetDb)));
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
