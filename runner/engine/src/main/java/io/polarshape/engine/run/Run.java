package io.polarshape.engine.run;

import io.polarshape.engine.Counts;
import io.polarshape.engine.config.Experiment;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.rare.Estimate;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.run.simulation.Job;
import io.polarshape.engine.run.simulation.RareTally;
import io.polarshape.engine.run.simulation.Shard;
import io.polarshape.engine.run.simulation.Simulation;
import io.polarshape.engine.run.simulation.Tally;
import io.polarshape.engine.run.simulation.Workers;
import io.polarshape.engine.search.Designer;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Simulates an experiment in a folder, which it holds until it is closed. One thread uses it at a time. */
public final class Run implements Closeable {
    private static final Duration TICK = Duration.ofMillis(100);

    private final RunFolder folder;
    private final StateKeeper keeper;
    private final Closeable lock;
    private final Consumer<String> notices;
    private final List<DesignedScheme> codes;

    /**
     * The point that is being worked on.
     *
     * @param number from 1 to {@code points}
     * @param counts of an estimated point, its decodes alone
     * @param estimate where the rare estimator descends
     * @param framesLeft a guess at what the point still needs
     * @param seconds its wall time so far
     */
    public record Status(
            String label,
            OptionalDouble snrDb,
            OptionalDouble ebn0Db,
            int number,
            int points,
            Counts counts,
            Optional<Estimate> estimate,
            double framesLeft,
            double seconds) {}

    private record SchemePoint(int code, SavedScheme scheme, SavedPoint point) {}

    private Run(RunFolder folder, Closeable lock, Consumer<String> notices, Preparation.Plan plan) {
        this.folder = folder;
        keeper = new StateKeeper(folder, plan.state());
        this.lock = lock;
        this.notices = notices;
        codes = plan.codes();
    }

    /** Takes a folder, checks that the experiment fits what it holds, and designs the schemes that it lacks. */
    public static Run open(Experiment experiment, Shard shard, Catalog catalog, Path path, Consumer<String> notices)
            throws IOException {
        RunFolder folder = new RunFolder(path);
        Preparation preparation = new Preparation(experiment, shard, catalog, folder, notices);
        Closeable lock = folder.claim(notices);
        try {
            Run run = new Run(folder, lock, notices, preparation.plan());
            MissingBounds.leaveOut(run, notices);
            return run;
        } catch (IOException | RuntimeException failure) {
            lock.close();
            throw failure;
        }
    }

    /** The codes, in the experiment's order. */
    public List<DesignedScheme> codes() {
        return codes;
    }

    /** How many points the stop rule has not yet ended. */
    public long openPoints() {
        return keeper.state().openPoints();
    }

    /** Tells how the workers decode each scheme. */
    public void describePaths(Workers workers) {
        Map<String, List<String>> labelsByPath = new LinkedHashMap<>();
        List<SavedScheme> schemes = keeper.state().current();
        for (int code = 0; code < schemes.size(); code++) {
            labelsByPath
                    .computeIfAbsent(workers.path(code), path -> new ArrayList<>())
                    .add(schemes.get(code).label());
        }
        labelsByPath.forEach((path, labels) -> notices.accept(
                "Decoder path" + (labelsByPath.size() == 1 ? "" : " of " + String.join("; ", labels)) + ": " + path));
    }

    /** Simulates until every point has ended or {@code stop} says so. What was counted is saved even after a failure. */
    public void simulate(Workers workers, Consumer<Status> watcher, BooleanSupplier stop)
            throws IOException, InterruptedException {
        List<SchemePoint> places = places();
        List<Job> points = places.stream()
                .map(place -> new Job(
                        place.code(),
                        place.point().snrDb().orElse(0),
                        place.scheme().blockFrames(),
                        place.point().tally(),
                        place.point().rare().map(SavedReplicas::tally)))
                .toList();
        RunState.Request request = keeper.state().request();
        Simulation simulation = Simulation.start(points, request.seed(), request.stop(), request.shard(), workers);
        Set<Integer> explained = new HashSet<>();
        try (simulation) {
            while (!stop.getAsBoolean()) {
                Simulation.Progress progress = simulation.await(TICK);
                if (progress.isFinished()) {
                    break;
                }
                Status status = status(places, progress);
                if (countsForLackOfErrors(progress) && explained.add(progress.firstOpen())) {
                    notices.accept(Designer.warning(status.label(), EstimateWarnings.NO_START));
                }
                watcher.accept(status);
                keeper.update(advancedTo(progress));
            }
        } finally {
            keeper.save(advancedTo(simulation.progress()));
        }
    }

    /** What has been saved. */
    public RunResults results() throws IOException {
        return RunResults.of(keeper.state(), folder);
    }

    StateKeeper keeper() {
        return keeper;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private List<SchemePoint> places() {
        List<SchemePoint> places = new ArrayList<>();
        List<SavedScheme> schemes = keeper.state().current();
        for (int code = 0; code < schemes.size(); code++) {
            for (SavedPoint point : schemes.get(code).points()) {
                places.add(new SchemePoint(code, schemes.get(code), point));
            }
        }
        return places;
    }

    private boolean countsForLackOfErrors(Simulation.Progress progress) {
        return progress.rareTallies()
                .get(progress.firstOpen())
                .filter(tally -> keeper.state().request().stop().descends()
                        && tally.start().foundNoErrors())
                .isPresent();
    }

    private Status status(List<SchemePoint> places, Simulation.Progress progress) {
        SchemePoint place = places.get(progress.firstOpen());
        Tally tally = progress.tallies().get(progress.firstOpen());
        Optional<RareTally> rare = place.point()
                .advancedTo(tally, progress.rareTallies().get(progress.firstOpen()))
                .replicas(keeper.state().request().stop());
        return new Status(
                place.scheme().label(),
                place.point().snrDb(),
                place.point().ebn0Db(),
                progress.firstOpen() + 1,
                places.size(),
                rare.map(known -> new Counts(known.decodes(), 0, 0)).orElse(tally.counts()),
                rare.map(RareTally::estimate),
                progress.framesLeft(),
                rare.map(RareTally::seconds).orElse(tally.seconds()));
    }

    private RunState advancedTo(Simulation.Progress progress) {
        Iterator<Tally> next = progress.tallies().iterator();
        Iterator<Optional<RareTally>> nextRare = progress.rareTallies().iterator();
        List<SavedScheme> schemes = new ArrayList<>();
        for (SavedScheme scheme : keeper.state().schemes()) {
            List<SavedPoint> points = new ArrayList<>();
            scheme.points().forEach(point -> points.add(point.advancedTo(next.next(), nextRare.next())));
            schemes.add(scheme.withPoints(points));
        }
        return keeper.state().withSchemes(schemes);
    }
}
