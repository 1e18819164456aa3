package io.polarshape.engine.run;

import com.google.common.base.Suppliers;
import io.polarshape.engine.WorkerPool;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.TransmitterEnd;
import io.polarshape.engine.theory.Bound;
import io.polarshape.engine.theory.Objection;
import io.polarshape.engine.theory.TypeClass;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Computes the bounds that a run's folder lacks, or records why they do not hold. A bound may take minutes, and a request
 * to stop does not wait for it.
 */
public final class MissingBounds {
    private static final Duration TICK = Duration.ofMillis(100);

    /** A bound that takes this long is announced. */
    private static final int TICKS_BEFORE_NOTICE = 20;

    private static final long COMPOSITION_SEED = 0xC0;

    private MissingBounds() {}

    /**
     * Marks the bounds that do not hold for a scheme's channel, and drops any rows that the folder has of them. This comes
     * before the first frame, so that whatever is drawn from the folder from then on gives the reason.
     */
    static void leaveOut(Run run, Consumer<String> notices) throws IOException {
        RunState before = run.keeper().state();
        RunState state = before;
        for (int index = 0; index < run.codes().size(); index++) {
            SavedScheme scheme = before.current().get(index);
            List<String> names = Stream.concat(
                            before.request().bounds().stream(),
                            scheme.bounds().stream().map(SavedBound::name))
                    .distinct()
                    .toList();
            Optional<Objection> objection = names.isEmpty()
                    ? Optional.empty()
                    : run.codes().get(index).parts().channelVerdict().objection();
            if (objection.isPresent()) {
                if (scheme.bounds().stream().anyMatch(bound -> !bound.rows().isEmpty())) {
                    notices.accept(scheme.label() + ": the bounds that the folder holds are dropped, as "
                            + objection.get().cause() + ". The counts are kept.");
                }
                for (String name : names) {
                    scheme = scheme.with(SavedBound.leftOut(name, objection.get()));
                }
                state = state.with(scheme);
            } else if (holdsWrongRcu(scheme, run.codes().get(index))) {
                notices.accept(
                        scheme.label() + ": the folder's rcu bound is that of independent symbols. It is dropped,"
                                + " to be computed for the scheme's constant composition. The counts are kept.");
                state = state.with(scheme.with(SavedBound.empty(Bound.RCU.key())));
            }
        }
        if (!state.equals(before)) {
            run.keeper().save(state);
        }
    }

    /** Adds those that hold to the run's state, until {@code stop} says so. */
    public static void add(Run run, Consumer<String> notices, BooleanSupplier stop)
            throws IOException, InterruptedException {
        StateKeeper keeper = run.keeper();
        RunState before = keeper.state();
        try (WorkerPool pool = new WorkerPool("bounds", 1)) {
            for (int index = 0; index < run.codes().size(); index++) {
                DesignedScheme code = run.codes().get(index);
                Supplier<Bound.Subject> subject = Suppliers.memoize(() -> subject(code));
                for (String name : before.request().bounds()) {
                    SavedScheme scheme = keeper.state().current().get(index);
                    SavedBound known = scheme.bound(name)
                            .filter(bound -> bound.revision() >= SavedBound.REVISION
                                    || bound.leftOut().isPresent())
                            .orElse(SavedBound.empty(name));
                    List<Double> missingDb = new ArrayList<>(scheme.snrsDb());
                    missingDb.removeAll(known.snrsDb());
                    boolean lacks = known.leftOut().isEmpty() && (known.grid().isEmpty() || !missingDb.isEmpty());
                    if (lacks && !stop.getAsBoolean()) {
                        Future<SavedBound> more = pool.submit(() -> computed(known, subject.get(), missingDb));
                        if (finishes(
                                more,
                                stop,
                                () -> notices.accept(scheme.label() + ": computing the " + name + " bound"))) {
                            SavedBound bound = WorkerPool.join(more);
                            bound.leftOut()
                                    .ifPresent(why -> notices.accept(scheme.label() + ": the " + name
                                            + " bound is left out, as " + why.text() + "."));
                            keeper.update(keeper.state().with(scheme.with(bound)));
                        }
                    }
                }
            }
        }
        if (keeper.state() != before) {
            keeper.save(keeper.state());
        }
    }

    /** What a bound lacks: the rows at some SNRs, and its grid if it has none yet. */
    private static SavedBound computed(SavedBound known, Bound.Subject subject, List<Double> snrsDb) {
        Bound bound = Bound.withKey(known.name());
        return bound.obstacle(subject)
                .map(objection -> SavedBound.leftOut(known.name(), objection))
                .orElseGet(() -> SavedBound.of(
                        known.name(),
                        snrsDb,
                        bound.rows(subject, snrsDb),
                        known.grid().or(() -> Optional.of(bound.grid(subject)))));
    }

    private static Bound.Subject subject(DesignedScheme code) {
        return new Bound.Subject(
                code.constellation(),
                code.channel(),
                code.parts().information(),
                code.format(),
                code.design(),
                composition(code));
    }

    private static Optional<TypeClass> composition(DesignedScheme code) {
        TransmitterEnd transmitter = new TransmitterEnd(code);
        return TypeClass.find(
                code.constellation(),
                code.modem().compositionGroups(code.design()),
                frame -> Arrays.copyOf(
                        transmitter.encodeRandom(COMPOSITION_SEED, frame, 1),
                        code.format().length()));
    }

    /** Whether the folder holds, for a constant-composition scheme, the RCU bound of independent symbols. */
    private static boolean holdsWrongRcu(SavedScheme scheme, DesignedScheme code) {
        return scheme.bound(Bound.RCU.key())
                        .filter(bound -> bound.revision() == 0 && !bound.rows().isEmpty())
                        .isPresent()
                && composition(code).isPresent();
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
