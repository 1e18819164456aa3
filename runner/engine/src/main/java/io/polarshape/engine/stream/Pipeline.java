package io.polarshape.engine.stream;

import io.polarshape.engine.WorkerPool;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Runs jobs on several threads and hands their results on in order, on the caller's thread. Only a few jobs are under
 * way at a time, so memory does not grow with their number.
 *
 * @param <W> a worker's state, which one thread uses at a time
 * @param <R> a job's result
 */
final class Pipeline<W, R> implements AutoCloseable {
    /** Short jobs queue up to about this many symbols for each thread, so that none runs dry. Long ones do not queue. */
    private static final int QUEUED_SYMBOLS = 1 << 15;

    private static final int MAX_QUEUED_JOBS = 16;

    /** Takes the results. */
    @FunctionalInterface
    interface Sink<R> {
        void accept(R result) throws IOException;
    }

    private final WorkerPool pool;
    private final int mostJobs;
    private final Supplier<W> newWorker;
    private final Sink<R> sink;
    private final Queue<W> idle = new ConcurrentLinkedQueue<>();
    private final Queue<Future<R>> underWay = new ArrayDeque<>();

    Pipeline(int threads, int symbolsInJob, W firstWorker, Supplier<W> newWorker, Sink<R> sink) {
        this.pool = new WorkerPool("stream", threads);
        this.mostJobs = threads * Math.max(1, Math.min(MAX_QUEUED_JOBS, QUEUED_SYMBOLS / symbolsInJob)) + 1;
        this.newWorker = newWorker;
        this.sink = sink;
        idle.add(firstWorker);
    }

    void submit(Function<W, R> job) throws IOException {
        underWay.add(pool.submit(() -> {
            W waiting = idle.poll();
            W worker = waiting == null ? newWorker.get() : waiting;
            R result = job.apply(worker);
            idle.add(worker);
            return result;
        }));
        if (underWay.size() >= mostJobs) {
            sink.accept(WorkerPool.join(underWay.remove()));
        }
    }

    /** Waits for all jobs. */
    void drain() throws IOException {
        while (!underWay.isEmpty()) {
            sink.accept(WorkerPool.join(underWay.remove()));
        }
    }

    @Override
    public void close() {
        pool.close();
    }
}
