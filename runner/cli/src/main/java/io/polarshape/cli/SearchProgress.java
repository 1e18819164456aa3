package io.polarshape.cli;

import io.polarshape.engine.Counts;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.rare.Estimate;
import io.polarshape.engine.plugin.Preflight;
import io.polarshape.engine.search.Changes;
import io.polarshape.engine.search.Optimizer;
import java.time.Duration;
import java.util.function.Consumer;

/** Tells on standard error how a search goes: its stages, each gain, and a sign of life between them. */
final class SearchProgress implements Optimizer.Listener {
    /** A search shows about so many signs of life. */
    private static final int SIGNS = 30;

    private final long beginNanos;
    private final Duration budget;
    private final boolean hasSnr;
    private final DesignedScheme start;
    private final Consumer<DesignedScheme> keeper;
    private long lastLineNanos;
    private int candidates;
    private String standing = "";

    /** {@code keeper} gets each new leader. */
    SearchProgress(long beginNanos, Duration budget, DesignedScheme start, Consumer<DesignedScheme> keeper) {
        this.beginNanos = beginNanos;
        this.budget = budget;
        hasSnr = start.channel().hasSnr();
        this.start = start;
        this.keeper = keeper;
        lastLineNanos = beginNanos;
    }

    @Override
    public void entered(Optimizer.Stage stage) {
        line(stage.words());
    }

    @Override
    public void raced(int challengers, double snrDb, Counts leader) {
        stand(challengers, NumberText.format("FER %.2e", leader.fer()), snrDb);
    }

    @Override
    public void lowered(double snrDb) {
        String advice = Preflight.refusalOfRare(start.parts()).isEmpty()
                ? " The option --set estimator=rare would aim at the goal itself."
                : "";
        RunCommand.notice(NumberText.format(
                "There are next to no errors to count at the goal, so the codes race at a lower SNR, from %.2f dB on."
                        + " The winner there may be worse at the goal.%s",
                snrDb, advice));
    }

    @Override
    public void descends() {
        line("errors are too rare to count, so the rare estimator compares the codes");
    }

    @Override
    public void estimated(int challengers, double snrDb, Estimate leader) {
        stand(challengers, NumberText.format("FER roughly %.0e", leader.fer()), snrDb);
    }

    private void stand(int challengers, String rate, double snrDb) {
        candidates += challengers;
        standing = rate + (hasSnr ? NumberText.format(" at %.2f dB", snrDb) : "");
        if (System.nanoTime() - lastLineNanos > budget.toNanos() / SIGNS) {
            line("  " + candidates + " codes tried; the best has " + standing);
        }
    }

    @Override
    public void improved(DesignedScheme before, DesignedScheme after) {
        keeper.accept(after);
        line("  " + standing + " with " + String.join(", ", Changes.between(before, after)));
    }

    /** Whether any code has been compared with the leader. */
    boolean hasCompared() {
        return candidates > 0;
    }

    private void line(String text) {
        lastLineNanos = System.nanoTime();
        RunCommand.notice(
                "[" + clock(Duration.ofNanos(lastLineNanos - beginNanos)) + " of " + clock(budget) + "] " + text);
    }

    private static String clock(Duration time) {
        return NumberText.format("%d:%02d", time.toMinutes(), time.toSecondsPart());
    }
}
