package io.polarshape.cli;

import io.polarshape.engine.link.Counts;
import io.polarshape.engine.results.TextTable;
import io.polarshape.engine.runs.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import org.jspecify.annotations.Nullable;

/** Shows on standard error how far a run has come: as a bar on a terminal, and as plain lines in a log. */
final class RunProgress implements Consumer<Run.Status>, AutoCloseable {
    private static final int BAR_COLUMNS = 20;
    private static final int MIN_BAR_COLUMNS = 5;
    private static final Duration FIRST_LINE_AFTER = Duration.ofSeconds(2);
    private static final Duration MAX_LINE_INTERVAL = Duration.ofMinutes(10);

    private final boolean perBit;
    private final long startedNanos = System.nanoTime();
    private final @Nullable ProgressBar bar;
    private volatile Run.@Nullable Status latest;
    private long nextLineNanos = FIRST_LINE_AFTER.toNanos();

    /** {@code perBit} says whether points go by their Eb/N0. */
    RunProgress(boolean perBit) {
        this.perBit = perBit;
        bar = isTerminal()
                ? new ProgressBarBuilder()
                        .setRenderer((unused, columns) -> render(columns))
                        .setUpdateIntervalMillis(250)
                        .continuousUpdate()
                        .clearDisplayOnFinish()
                        .build()
                : null;
    }

    @Override
    public void accept(Run.Status status) {
        latest = status;
        long elapsed = System.nanoTime() - startedNanos;
        if (bar == null && elapsed >= nextLineNanos) {
            System.err.println(point(status) + ", point " + status.number() + " of " + status.points() + ": "
                    + status.counts().frames() + " frames, " + outlook(status));
            // Lines thin out, so that the log of a week stays readable.
            nextLineNanos =
                    elapsed + Math.min(MAX_LINE_INTERVAL.toNanos(), Math.max(FIRST_LINE_AFTER.toNanos(), elapsed / 4));
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
        }
    }

    private String render(int columns) {
        Run.Status status = latest;
        if (status == null) {
            return "";
        }
        double frames = status.counts().frames();
        double done = (status.number() - 1 + frames / (frames + Math.max(1, status.framesLeft()))) / status.points();
        String text = status.number() + "/" + status.points() + " " + point(status) + ": " + outlook(status);
        int width = Math.max(MIN_BAR_COLUMNS, Math.min(BAR_COLUMNS, columns - text.length() - 3));
        int filled = (int) Math.round(done * width);
        String line = "[" + "#".repeat(filled) + "-".repeat(width - filled) + "] " + text;
        int room = Math.max(0, columns);
        return (line + " ".repeat(room)).substring(0, room);
    }

    private String point(Run.Status status) {
        String label = TextTable.printable(status.label());
        return (perBit ? status.ebn0Db() : status.snrDb())
                .stream()
                        .mapToObj(valueDb -> String.format(Locale.ROOT, "%s at %.2f dB", label, valueDb))
                        .findFirst()
                        .orElse(label);
    }

    /** The running FER and the time that the point still needs. How long later points take cannot be known. */
    private static String outlook(Run.Status status) {
        Counts counts = status.counts();
        if (counts.frames() == 0) {
            return "starting";
        }
        String left = duration(status.framesLeft() * status.seconds() / counts.frames());
        if (counts.frameErrors() == 0) {
            return "no errors, at least " + left + " left";
        }
        double fer = (double) counts.frameErrors() / counts.frames();
        return String.format(Locale.ROOT, "FER %.2e (%d errors), %s left", fer, counts.frameErrors(), left);
    }

    private static String duration(double seconds) {
        if (seconds < 100) {
            return Math.max(1, Math.round(seconds)) + " s";
        }
        if (seconds < 6000) {
            return Math.round(seconds / 60) + " min";
        }
        return seconds < 172_800
                ? String.format(Locale.ROOT, "%.1f h", seconds / 3600)
                : String.format(Locale.ROOT, "%.1f days", seconds / 86_400);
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
