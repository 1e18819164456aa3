package io.polarshape.engine.runs;

import java.io.IOException;
import java.time.Duration;
import java.util.function.Supplier;

/** Saves a changing state often enough that a crash costs little, and seldom enough that saving does. */
final class Checkpoints {
    private static final long INTERVAL_NANOS = Duration.ofSeconds(1).toNanos();

    /** On a slow disk, or with a huge sweep, saving still takes no more than one part in this many of the time. */
    private static final int TIME_PER_SAVING = 10;

    private final RunFolder folder;
    private long dueNanos = System.nanoTime() + INTERVAL_NANOS;

    Checkpoints(RunFolder folder) {
        this.folder = folder;
    }

    void saveIfDue(Supplier<RunState> state) throws IOException {
        long started = System.nanoTime();
        if (started - dueNanos >= 0) {
            folder.save(state.get());
            dueNanos = started + Math.max(INTERVAL_NANOS, TIME_PER_SAVING * (System.nanoTime() - started));
        }
    }
}
