package io.polarshape.engine.run.simulation;

import java.time.Duration;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** Where work is done: on this machine's threads, or on a cluster. */
public interface Workers extends AutoCloseable {
    /** How many threads hand out work, each to a worker of its own. */
    int threads();

    /** The most pieces of work that a worker takes at once. On a cluster it follows the cores that are at hand. */
    int width();

    /** How long a slice should take: enough to hide the cost of handing it out, and no more. */
    Duration sliceTime();

    /** A few words on how the workers decode a code, given by its place in their list. */
    String path(int code);

    /** A worker for the calling thread. */
    Worker newWorker();

    @Override
    default void close() {}

    /** Does work. One thread uses a worker at a time. */
    @FunctionalInterface
    interface Worker {
        /**
         * Returns when all are done. Each outcome is handed over as soon as it is known, with its work's place in the
         * list, so that saving it need not wait for the others. That may happen on another thread.
         */
        void run(List<Work> works, ObjIntConsumer<Outcome> outcomes);
    }
}
