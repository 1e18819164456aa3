package io.polarshape.engine.run;

import java.io.IOException;
import java.time.Duration;

/** Holds a run's changing state. It saves often enough that a crash costs little, and seldom enough that saving does. */
final class StateKeeper {
    private static final long INTERVAL_NANOS = Duration.ofSeconds(1).toNanos();

    /** On a slow disk, or with a huge sweep, saving still takes no more than one part in this many of the time. */
    private static final int TIME_PER_SAVING = 10;

    private final RunFolder folder;
    private RunState state;
    private long dueNanos = System.nanoTime() + INTERVAL_NANOS;

    StateKeeper(RunFolder folder, RunState state) {
        this.folder = folder;
        this.state = state;
    }

    RunState state() {
        return state;
    }

    /** Takes a new state, and saves it if the last saving is long enough ago. */
    void update(RunState next) throws IOException {
        state = next;
        if (System.nanoTime() - dueNanos >= 0) {
            save(next);
        }
    }

    void save(RunState next) throws IOException {
        state = next;
        long started = System.nanoTime();
        folder.save(state);
        dueNanos = started + Math.max(INTERVAL_NANOS, TIME_PER_SAVING * (System.nanoTime() - started));
    }
}
