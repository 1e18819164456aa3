package io.polarshape.cli;

import io.polarshape.engine.InputException;
import picocli.CommandLine.Option;

/** The threads of a command that simulates. */
final class ThreadsOption {
    private static final int MOST_THREADS = 4096;

    @Option(names = "--threads", paramLabel = "N", description = "Threads that simulate. Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    int count() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("--threads " + threads + ": give a number from 1 to " + MOST_THREADS);
        }
        return threads;
    }
}
