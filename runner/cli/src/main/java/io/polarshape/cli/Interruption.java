package io.polarshape.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sun.misc.Signal;
import sun.misc.SignalHandler;

/**
 * Turns Ctrl-C, and a batch system's SIGTERM, into a request to stop. A second Ctrl-C ends the process at once. A
 * shutdown hook would not do, since the JDK cannot write images while it shuts down.
 */
final class Interruption implements AutoCloseable {
    /** A shell reports a process that a signal ended with this plus the signal's number. */
    private static final int SIGNAL_STATUS = 128;

    /** Tools such as timeout signal both the process and its group. What comes this soon is the same request. */
    private static final long ECHO_NANOS = 500_000_000;

    private final Map<Signal, SignalHandler> replaced = new LinkedHashMap<>();
    private volatile int status;
    private long firstNanos;

    private Interruption() {}

    /** Listens until closed. */
    static Interruption listen() {
        Interruption interruption = new Interruption();
        for (String name : List.of("INT", "TERM")) {
            Signal signal = new Signal(name);
            try {
                interruption.replaced.put(signal, Signal.handle(signal, interruption::receive));
            } catch (IllegalArgumentException reserved) {
                // With -Xrs the JVM leaves signals to the system, and they end the process as usual.
                break;
            }
        }
        return interruption;
    }

    boolean requested() {
        return status != 0;
    }

    /** The exit status that tells of the signal, or 0 if none came. */
    int status() {
        return status;
    }

    @Override
    public void close() {
        replaced.forEach(Signal::handle);
    }

    private synchronized void receive(Signal signal) {
        if (status == 0) {
            status = SIGNAL_STATUS + signal.getNumber();
            firstNanos = System.nanoTime();
        } else if (System.nanoTime() - firstNanos > ECHO_NANOS) {
            Runtime.getRuntime().halt(status);
        }
    }
}
