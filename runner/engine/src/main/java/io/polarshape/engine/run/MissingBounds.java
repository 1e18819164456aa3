package io.polarshape.engine.run;

import io.polarshape.engine.WorkerPool;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.theory.Bound;
import io.polarshape.engine.theory.BoundPoint;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Computes the bounds that a run's folder lacks. A bound may take minutes, and a request to stop does not wait for it. */
public final class MissingBounds {
    private static final Duration TICK = Duration.ofMillis(100);

    /** A bound that takes this long is announced. */
    private static final int TICKS_BEFORE_NOTICE = 20;

    private MissingBounds() {}

    /** Adds them to the run's state, until {@code stop} says so. */
    public static void add(Run run, Consumer<String> notices, BooleanSupplier stop)
            throws IOException, InterruptedException {
        StateKeeper keeper = run.keeper();
        RunState before = keeper.state();
        try (WorkerPool pool = new WorkerPool("bounds", 1)) {
            for (int index = 0; index < run.codes().size(); index++) {
                DesignedScheme code = run.codes().get(index);
                Bound.Subject subject = new Bound.Subject(
                        code.constellation(), code.channel(), code.parts().information(), code.format(), code.design());
                for (String name : before.request().bounds()) {
                    SavedScheme scheme = keeper.state().current().get(index);
                    List<Double> missingDb = new ArrayList<>(scheme.snrsDb());
                    scheme.bound(name).ifPresent(known -> missingDb.removeAll(known.snrsDb()));
                    if (!stop.getAsBoolean() && (scheme.bound(name).isEmpty() || !missingDb.isEmpty())) {
                        Future<List<BoundPoint>> rows =
                                pool.submit(() -> Bound.withKey(name).rows(subject, missingDb));
                        if (finishes(
                                rows,
                                stop,
                                () -> notices.accept(scheme.label() + ": computing the " + name + " bound"))) {
                            keeper.update(keeper.state()
                                    .with(scheme.with(new SavedBound(name, missingDb, WorkerPool.join(rows)))));
                        }
                    }
                }
            }
        }
        if (keeper.state() != before) {
            keeper.save(keeper.state());
        }
    }

    private static boolean finishes(Future<?> task, BooleanSupplier stop, Runnable announce)
            throws InterruptedException {
        for (int ticks = 1; !task.isDone() && !stop.getAsBoolean(); ticks++) {
            try {
                task.get(TICK.toNanos(), TimeUnit.NANOSECONDS);
            } catch (TimeoutException | ExecutionException notYet) {
                if (ticks == TICKS_BEFORE_NOTICE) {
                    announce.run();
                }
            }
        }
        return task.isDone();
    }
}
