package io.polarshape.engine.run.simulation;

import io.polarshape.engine.WorkerPool;
import io.polarshape.engine.config.StopRule;
import io.polarshape.engine.run.simulation.Schedule.Assignment;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs blocks of frames, and replicas, in the background until the stop rule has ended every point. Thread-safe. */
public final class Simulation implements AutoCloseable {
    private final List<Account> accounts;
    private final Schedule schedule;
    private final Workers workers;
    private final WorkerPool pool;
    private final CountDownLatch ended = new CountDownLatch(1);
    private long chargedUntilNanos = System.nanoTime();

    private @Nullable Throwable failure;

    /**
     * How far a simulation has come.
     *
     * @param tallies in the order of the points
     * @param rareTallies the same for the rare estimator, where it has found a start
     * @param firstOpen the place of the first point that is not finished, or the number of points
     * @param framesLeft a guess at what that point still needs
     */
    public record Progress(
            List<Tally> tallies, List<Optional<RareTally>> rareTallies, int firstOpen, double framesLeft) {
        public boolean isFinished() {
            return firstOpen == tallies.size();
        }
    }

    private Simulation(List<Job> points, long seed, StopRule rule, Shard shard, Workers workers) {
        this.workers = workers;
        pool = new WorkerPool("simulation", workers.threads());
        accounts = points.stream()
                .map(point -> new Account(point, seed, shard, rule))
                .toList();
        schedule = new Schedule(accounts, workers.sliceTime().toNanos());
    }

    /** Starts on a shard's part of some points; {@code rule} is that of the whole run. */
    public static Simulation start(List<Job> points, long seed, StopRule rule, Shard shard, Workers workers) {
        Simulation simulation = new Simulation(points, seed, rule, shard, workers);
        for (int thread = 0; thread < workers.threads(); thread++) {
            simulation.pool.start(simulation::work);
        }
        return simulation;
    }

    /** Waits for the end, but no longer than {@code patience}. Throws what a worker threw. */
    public Progress await(Duration patience) throws InterruptedException {
        if (ended.await(patience.toNanos(), TimeUnit.NANOSECONDS) && failure != null) {
            throw WorkerPool.unchecked(failure);
        }
        return progress();
    }

    /** What has been counted so far. It stays valid after a failure. */
    public synchronized Progress progress() {
        int open = schedule.firstOpen();
        double framesLeft = open < accounts.size() ? accounts.get(open).framesLeft() : 0;
        return new Progress(
                accounts.stream().map(Account::tally).toList(),
                accounts.stream().map(Account::rareTally).toList(),
                open,
                framesLeft);
    }

    /** Hands out nothing more. Work that is under way is left to end by itself, and is not counted. */
    @Override
    public void close() {
        end(null);
        pool.close();
    }

    private void work() {
        try {
            Workers.Worker worker = workers.newWorker();
            for (List<Assignment> taken = take(workers.width()); !taken.isEmpty(); taken = take(workers.width())) {
                run(worker, taken);
            }
            end(null);
        } catch (Throwable thrown) {
            // Errors too: a point whose work never comes back would be waited for for ever.
            end(thrown);
        }
    }

    /** The next work, or none when the simulation is over. */
    private synchronized List<Assignment> take(int width) throws InterruptedException {
        while (!isOver()) {
            List<Assignment> next = schedule.next(width, width * workers.threads());
            if (!next.isEmpty()) {
                return next;
            }
            wait();
        }
        return List.of();
    }

    private void run(Workers.Worker worker, List<Assignment> taken) {
        worker.run(
                taken.stream().map(Assignment::work).toList(), (outcome, place) -> giveBack(taken.get(place), outcome));
    }

    /**
     * Points overlap where one ends and the next begins. So the time since the last return goes to the point that
     * returns now, and the points' times add up to the simulation's.
     */
    private synchronized void giveBack(Assignment assignment, Outcome outcome) {
        if (!isOver()) {
            long now = System.nanoTime();
            schedule.accept(assignment, outcome, (now - chargedUntilNanos) * 1e-9);
            chargedUntilNanos = now;
            notifyAll();
        }
    }

    private synchronized void end(@Nullable Throwable cause) {
        if (!isOver()) {
            failure = cause;
        }
        ended.countDown();
        notifyAll();
    }

    private boolean isOver() {
        return ended.getCount() == 0 || schedule.firstOpen() == accounts.size();
    }
}
