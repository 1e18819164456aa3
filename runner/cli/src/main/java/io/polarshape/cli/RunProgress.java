package io.polarshape.cli;

import io.polarshape.engine.Counts;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.Suggestions;
import io.polarshape.engine.modem.rare.Estimate;
import io.polarshape.engine.run.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * Shows on standard error how far a run has come: as a bar on a terminal, and as plain lines in a log. The library
 * me.tongfei:progressbar was tried: its console output takes Ctrl-C away from {@link Interruption}, and without that it
 * would draw only the twelve cells of the bar, for three more jars.
 */
final class RunProgress implements Consumer<Run.Status>, AutoCloseable {
    /** One less than the narrowest usual terminal, since a line that wraps cannot be drawn over. */
    private static final int COLUMNS = 79;

    private static final int BAR_COLUMNS = 12;
    private static final Duration FIRST_LINE_AFTER = Duration.ofSeconds(2);
    private static final Duration MAX_LINE_INTERVAL = Duration.ofMinutes(10);

    private final boolean perBit;
    private final boolean terminal = isTerminal();
    private final long startedNanos = System.nanoTime();
    private long nextLineNanos = FIRST_LINE_AFTER.toNanos();

    /** {@code perBit} says whether points go by their Eb/N0. */
    RunProgress(boolean perBit) {
        this.perBit = perBit;
    }

    @Override
    public void accept(Run.Status status) {
        long elapsed = System.nanoTime() - startedNanos;
        if (terminal) {
            draw(bar(status));
        } else if (elapsed >= nextLineNanos) {
            System.err.println(Suggestions.printable(status.label()) + snr(status) + ", point " + status.number()
                    + " of " + status.points() + ": " + status.counts().frames()
                    + (status.estimate().isPresent() ? " decodes, " : " frames, ") + outlook(status));
            // Lines thin out, so that the log of a week stays readable.
            nextLineNanos =
                    elapsed + Math.min(MAX_LINE_INTERVAL.toNanos(), Math.max(FIRST_LINE_AFTER.toNanos(), elapsed / 4));
        }
    }

    @Override
    public void close() {
        if (terminal) {
            draw("");
        }
    }

    private static void draw(String line) {
        System.err.print("\r" + (line + " ".repeat(COLUMNS)).substring(0, COLUMNS) + "\r");
        System.err.flush();
    }

    /** The label gives way where the line is too short. */
    private String bar(Run.Status status) {
        double frames = status.counts().frames();
        double done = (status.number() - 1 + frames / (frames + Math.max(1, status.framesLeft()))) / status.points();
        int filled = (int) Math.round(done * BAR_COLUMNS);
        String head = "[" + "#".repeat(filled) + "-".repeat(BAR_COLUMNS - filled) + "] " + status.number() + "/"
                + status.points() + " ";
        String tail = snr(status) + ": " + outlook(status);
        String label = Suggestions.printable(status.label());
        int room = Math.max(1, COLUMNS - head.length() - tail.length());
        return head + (label.length() > room ? label.substring(0, room - 1) + "~" : label) + tail;
    }

    private String snr(Run.Status status) {
        OptionalDouble valueDb = perBit ? status.ebn0Db() : status.snrDb();
        return valueDb.isPresent() ? NumberText.format(" at %.2f dB", valueDb.getAsDouble()) : "";
    }

    /** The running FER and the time that the point still needs. How long later points take cannot be known. */
    private static String outlook(Run.Status status) {
        Counts counts = status.counts();
        if (counts.frames() == 0) {
            return "starting";
        }
        String left = duration(status.framesLeft() * status.seconds() / counts.frames());
        if (status.estimate().isPresent()) {
            return outlook(status.estimate().get(), left);
        } else if (counts.frameErrors() == 0) {
            return "no errors, at least " + left + " left";
        }

        return NumberText.format("FER %.2e (%d errors), %s left", counts.fer(), counts.frameErrors(), left);
    }

    private static String outlook(Estimate estimate, String left) {
        if (estimate.fer() == 0) {
            return "descending";
        }
        return estimate.verdict() == Estimate.Verdict.THIN
                ? NumberText.format("FER %.0e (unsure), over %s left", estimate.fer(), left)
                : NumberText.format("FER %.2e +/-%.0f %%, %s left", estimate.fer(), 100 * estimate.precision(), left);
    }

    private static String duration(double seconds) {
        if (seconds < 100) {
            return Math.max(1, Math.round(seconds)) + " s";
        }
        if (seconds < 6000) {
            return Math.round(seconds / 60) + " min";
        }
        return seconds < 172_800
                ? NumberText.format("%.1f h", seconds / 3600)
                : NumberText.format("%.1f days", seconds / 86_400);
    }

    /** Whether standard error is a terminal. The JDK tells only of standard input and output, so Linux is asked first. */
    private static boolean isTerminal() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return System.console() != null;
        }
    }
}
