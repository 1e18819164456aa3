package io.polarshape.engine.search;

import io.polarshape.engine.modem.Ends;
import io.polarshape.engine.modem.rare.Descent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Runs the rare estimator on a bench's threads, and drops the replicas under way once the bench stops. */
final class DeepBench {
    private static final int LEAST_FRAMES = 256;

    private final ThreadedBench bench;

    /** Unwinds a descent. */
    private static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    DeepBench(ThreadedBench bench) {
        this.bench = bench;
    }

    /** Adds to each tally until it has enough, and says whether all got there before the bench stopped. */
    boolean fill(List<DeepTally> tallies, Predicate<DeepTally> hasEnough) {
        while (true) {
            List<DeepTally> open = tallies.stream()
                    .filter(tally -> !tally.hasBegun() || !hasEnough.test(tally))
                    .toList();
            if (open.isEmpty() || bench.isStopped()) {
                return open.isEmpty();
            }
            step(open);
        }
    }

    /** Gives each tally its start, or else some more frames or replicas. */
    private void step(List<DeepTally> tallies) {
        List<Supplier<Runnable>> tasks = new ArrayList<>();
        for (DeepTally tally : tallies) {
            if (!tally.hasBegun()) {
                tasks.add(task(tally, descent -> descent.start(tally.seed()), tally::begin));
            } else if (tally.countsPlainly()) {
                long frames = LEAST_FRAMES + tally.decodes() / 4;
                tally.add(bench.send(
                                List.of(tally.code()), tally.seed(), tally.snrDb(), tally.claimFrames(frames), frames)
                        .get(0));
            } else {
                for (int share = 0; share < Math.max(1, bench.pool().threads() / tallies.size()); share++) {
                    tasks.add(task(tally, tally.claimReplica(), tally::add));
                }
            }
        }
        bench.pool().all(tasks).forEach(Runnable::run);
    }

    /** Work for any thread. What it returns hands the outcome over, and is for the search's own thread. */
    private <T> Supplier<Runnable> task(DeepTally tally, Function<Descent, T> work, Consumer<T> keeper) {
        return () -> {
            Optional<T> outcome = attempt(tally, work);
            return () -> outcome.ifPresent(keeper);
        };
    }

    private <T> Optional<T> attempt(DeepTally tally, Function<Descent, T> work) {
        if (bench.isStopped()) {
            return Optional.empty();
        }
        Descent descent = new Descent(tally.code(), Ends.of(tally.code()), tally.snrDb());
        descent.watch(frames -> {
            if (bench.isStopped()) {
                throw new Stopped();
            }
            bench.count(frames);
        });
        try {
            return Optional.of(work.apply(descent));
        } catch (Stopped stopped) {
            return Optional.empty();
        }
    }
}
