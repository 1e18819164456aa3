package io.polarshape.engine.runs;

import com.google.common.base.Throwables;
import io.polarshape.engine.bounds.Bounds;
import io.polarshape.engine.code.Code;
import io.polarshape.engine.experiment.Experiment;
import io.polarshape.engine.link.Counts;
import io.polarshape.engine.plugins.Catalog;
import io.polarshape.engine.simulation.Point;
import io.polarshape.engine.simulation.Shard;
import io.polarshape.engine.simulation.Simulation;
import io.polarshape.engine.simulation.Tally;
import io.polarshape.engine.simulation.Workers;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** An experiment at work in a folder, which it holds until it is closed. One thread uses it at a time. */
public final class Run implements Closeable {
    private static final Duration TICK = Duration.ofMillis(100);

    /** A bound that takes this long is announced. */
    private static final int TICKS_BEFORE_NOTICE = 20;

    private final RunFolder folder;
    private final Checkpoints checkpoints;
    private final Closeable lock;
    private final Consumer<String> notices;
    private final List<Code> codes;
    private RunState state;

    /**
     * The point that is being worked on.
     *
     * @param number from 1 to {@code points}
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
            double framesLeft,
            double seconds) {}

    private record Place(int code, SavedScheme scheme, SavedPoint point) {}

    private Run(RunFolder folder, Closeable lock, Consumer<String> notices, Preparation.Plan plan) {
        this.folder = folder;
        checkpoints = new Checkpoints(folder);
        this.lock = lock;
        this.notices = notices;
        codes = plan.codes();
        state = plan.state();
    }

    /** Takes a folder, checks that the experiment fits what it holds, and designs the schemes that it lacks. */
    public static Run open(Experiment experiment, Shard shard, Catalog catalog, Path path, Consumer<String> notices)
            throws IOException {
        RunFolder folder = new RunFolder(path);
        Preparation preparation = new Preparation(experiment, shard, catalog, folder, notices);
        Closeable lock = folder.claim(notices);
        try {
            Run run = new Run(folder, lock, notices, preparation.plan());
            run.describeStart();
            return run;
        } catch (IOException | RuntimeException failure) {
            lock.close();
            throw failure;
        }
    }

    /** The codes, in the experiment's order. */
    public List<Code> codes() {
        return codes;
    }

    /** How many points the stop rule has not yet ended. */
    public long openPoints() {
        return state.openPoints();
    }

    /** Tells how the workers decode each scheme. */
    public void describePaths(Workers workers) {
        Map<String, List<String>> labelsByPath = new LinkedHashMap<>();
        List<SavedScheme> schemes = state.current();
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
        List<Place> places = places();
        List<Point> points = places.stream()
                .map(place -> new Point(
                        place.code(),
                        place.point().snrDb().orElse(0),
                        place.scheme().blockFrames(),
                        place.point().tally()))
                .toList();
        RunState.Request request = state.request();
        Simulation simulation = Simulation.start(points, request.seed(), request.stop(), request.shard(), workers);
        try (simulation) {

            while (!stop.getAsBoolean()) {
                Simulation.Progress progress = simulation.await(TICK);
                if (progress.isFinished()) {
                    break;
                }
                watcher.accept(status(places, progress));
                checkpoints.saveIfDue(() -> advancedTo(progress.tallies()));
            }
        } finally {
            state = advancedTo(simulation.progress().tallies());
            folder.save(state);
        }
    }

    /** Computes the bounds that the folder lacks, until {@code stop} says so. */
    public void addBounds(BooleanSupplier stop) throws IOException, InterruptedException {
        RunState before = state;
        for (int index = 0; index < codes.size(); index++) {
            for (String name : state.request().bounds()) {
                addBound(codes.get(index), state.current().get(index), name, stop);
            }
        }
        if (!state.equals(before)) {
            folder.save(state);
        }
    }

    /** The tables and plots of what has been saved. */
    public Outputs outputs() throws IOException {
        return Outputs.of(state, folder, folder);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private void addBound(Code code, SavedScheme scheme, String name, BooleanSupplier stop)
            throws IOException, InterruptedException {
        Optional<SavedBound> known = scheme.bound(name);
        List<Double> missingDb = new ArrayList<>(scheme.snrsDb());
        known.ifPresent(bound -> missingDb.removeAll(bound.snrsDb()));
        if (stop.getAsBoolean() || (known.isPresent() && missingDb.isEmpty())) {
            return;
        }
        // A bound may take minutes, and a request to stop should not wait for it.
        FutureTask<SavedBound> task =
                new FutureTask<>(() -> new SavedBound(name, missingDb, Bounds.of(code, List.of(name), missingDb)));
        Thread thread = new Thread(task, "bounds");
        thread.setDaemon(true);
        thread.start();
        for (int ticks = 1; !stop.getAsBoolean(); ticks++) {
            try {
                state = state.with(scheme.with(task.get(TICK.toNanos(), TimeUnit.NANOSECONDS)));
                checkpoints.saveIfDue(() -> state);
                return;
            } catch (TimeoutException unfinished) {
                if (ticks == TICKS_BEFORE_NOTICE) {
                    notices.accept(scheme.label() + ": computing the " + name + " bound");
                }
            } catch (ExecutionException failed) {
                Throwables.throwIfUnchecked(failed.getCause() == null ? failed : failed.getCause());
                throw new IllegalStateException(failed);
            }
        }
    }

    private List<Place> places() {
        List<Place> places = new ArrayList<>();
        List<SavedScheme> schemes = state.current();
        for (int code = 0; code < schemes.size(); code++) {
            for (SavedPoint point : schemes.get(code).points()) {
                places.add(new Place(code, schemes.get(code), point));
            }
        }
        return places;
    }

    private static Status status(List<Place> places, Simulation.Progress progress) {
        Place place = places.get(progress.firstOpen());
        Tally tally = progress.tallies().get(progress.firstOpen());
        return new Status(
                place.scheme().label(),
                place.point().snrDb(),
                place.point().ebn0Db(),
                progress.firstOpen() + 1,
                places.size(),
                tally.counts(),
                progress.framesLeft(),
                tally.seconds());
    }

    private RunState advancedTo(List<Tally> tallies) {
        Iterator<Tally> next = tallies.iterator();
        List<SavedScheme> schemes = new ArrayList<>();
        for (SavedScheme scheme : state.schemes()) {
            List<SavedPoint> points = new ArrayList<>();
            scheme.points().forEach(point -> points.add(point.advancedTo(next.next())));
            schemes.add(scheme.withPoints(points));
        }
        return state.withSchemes(schemes);
    }

    private void describeStart() {
        List<SavedPoint> points = places().stream().map(Place::point).toList();
        long resumed = points.stream().mapToLong(SavedPoint::resumedFrames).sum();
        if (resumed > 0) {
            notices.accept(
                    "Resuming " + resumed + " frames; " + openPoints() + " of " + points.size() + " points need more.");
        }
        long past = points.stream()
                .filter(point -> !point.further().equals(Tally.EMPTY))
                .count();
        if (past > 0) {
            notices.accept(
                    "For " + past + " of " + points.size() + " points the folder holds frames that this run would not"
                            + " send, from a stricter stop rule or from shards. They are kept, and the tables get this run's own counts.");
        }
        long shelved = state.schemes().stream()
                .map(SavedScheme::shelved)
                .mapToLong(List::size)
                .sum();
        if (shelved > 0) {
            notices.accept("The folder also keeps " + shelved + " earlier point" + (shelved == 1 ? "" : "s")
                    + " that this experiment leaves out.");
        }
    }
}
