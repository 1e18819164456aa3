package io.polarshape.engine.simulation;

import com.google.common.base.Throwables;
import io.polarshape.engine.experiment.StopRule;
import io.polarshape.engine.simulation.Schedule.Assignment;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Runs blocks of frames in the background until the stop rule has ended every point. Thread-safe. */
public final class Simulation implements AutoCloseable {
    private final List<Ledger> ledgers;
    private final Schedule schedule;
    private final Workers workers;
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition returned = lock.newCondition();
    private final Condition ended = lock.newCondition();
    private long chargedUntilNanos = System.nanoTime();
    private boolean closed;
    private @Nullable Throwable failure;

    /**
     * How far a simulation has come.
     *
     * @param tallies in the order of the points
     * @param firstOpen the place of the first point that is not finished, or the number of points
     * @param framesLeft a guess at what that point still needs
     */
    public record Progress(List<Tally> tallies, int firstOpen, double framesLeft) {
        public boolean isFinished() {
            return firstOpen == tallies.size();
        }
    }

    private Simulation(List<Point> points, long seed, StopRule rule, Shard shard, Workers workers) {
        this.workers = workers;
        ledgers = points.stream()
                .map(point -> new Ledger(point, seed, shard, rule))
                .toList();
        schedule = new Schedule(ledgers, workers.sliceTime().toNanos());
    }

    /** Starts on a shard's part of some points; {@code rule} is that of the whole run. */
    public static Simulation start(List<Point> points, long seed, StopRule rule, Shard shard, Workers workers) {
        Simulation simulation = new Simulation(points, seed, rule, shard, workers);
        for (int number = 1; number <= workers.threads(); number++) {
            Thread thread = new Thread(simulation::work, "simulation-" + number);
            thread.setDaemon(true);
            thread.start();
        }
        return simulation;
    }

    /** Waits for the end, but no longer than {@code patience}. Throws what a worker threw. */
    public Progress await(Duration patience) throws InterruptedException {
        lock.lock();
        try {
            if (!isOver()) {
                ended.await(patience.toNanos(), TimeUnit.NANOSECONDS);
            }
            if (failure != null) {
                Throwables.throwIfUnchecked(failure);
                throw new IllegalStateException(failure);
            }
            return progress();
        } finally {
            lock.unlock();
        }
    }

    /** What has been counted so far. It stays valid after a failure. */
    public Progress progress() {
        lock.lock();
        try {
            int open = schedule.firstOpen();
            double framesLeft = open < ledgers.size() ? ledgers.get(open).framesLeft() : 0;
            return new Progress(ledgers.stream().map(Ledger::tally).toList(), open, framesLeft);
        } finally {
            lock.unlock();
        }
    }

    /** Hands out nothing more. Slices that are under way are left to end by themselves, and are not counted. */
    @Override
    public void close() {
        end(null);
    }

    private void work() {
        try {
            Workers.Worker worker = workers.newWorker();
            for (List<Assignment> taken = take(); !taken.isEmpty(); taken = take()) {
                giveBack(taken, worker.run(taken.stream().map(Assignment::slice).toList()));
            }
        } catch (Throwable thrown) {
            // Errors too: a point whose slice never comes back would be waited for for ever.
            end(thrown);
        }
    }

    /** The next slices, or none when the simulation is over. */
    private List<Assignment> take() {
        int width = workers.width();
        lock.lock();
        try {
            while (!isOver()) {
                List<Assignment> next = schedule.next(width, width * workers.threads());
                if (!next.isEmpty()) {
                    return next;
                }
                returned.awaitUninterruptibly();
            }
            return List.of();
        } finally {
            lock.unlock();
        }
    }

    private void giveBack(List<Assignment> taken, List<Outcome> outcomes) {
        lock.lock();
        try {
            if (isOver()) {
                return;
            }
            chargeWallTime(taken, outcomes);
            for (int slice = 0; slice < taken.size(); slice++) {
                schedule.accept(taken.get(slice), outcomes.get(slice));
            }
            returned.signalAll();
            if (isOver()) {
                ended.signalAll();
            }
        } finally {
            lock.unlock();
        }
    }

    /**
     * Points overlap where one ends and the next begins. So the time since the last return goes to the points that
     * return now, and the points' times add up to the simulation's.
     */
    private void chargeWallTime(List<Assignment> taken, List<Outcome> outcomes) {
        long now = System.nanoTime();
        double seconds = (now - chargedUntilNanos) * 1e-9;
        chargedUntilNanos = now;
        double work =
                outcomes.stream().mapToDouble(outcome -> outcome.nanos() + 1.0).sum();
        for (int slice = 0; slice < taken.size(); slice++) {
            taken.get(slice).ledger().charge(seconds * (outcomes.get(slice).nanos() + 1.0) / work);
        }
    }

    private void end(@Nullable Throwable cause) {
        lock.lock();
        try {
            if (!isOver()) {
                failure = cause;
            }
            closed = true;
            returned.signalAll();
            ended.signalAll();
        } finally {
            lock.unlock();
        }
    }

    private boolean isOver() {
        return closed || schedule.firstOpen() == ledgers.size();
    }
}
