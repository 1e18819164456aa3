package io.polarshape.engine.search;

import io.polarshape.api.Seeds;
import io.polarshape.engine.Counts;
import io.polarshape.engine.SeededRandom;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.rare.Estimate;
import io.polarshape.engine.plugin.Catalog;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Searches for a better code within a time budget: first over the settings, then over the modem's own refinements. The last few
 * leaders then meet at the SNR asked for, and the winner and the start are measured on frames that no choice has seen.
 */
public final class Optimizer {
    /** The errors that all the races need together: about a hundred comparisons that can each show a gain of 10 %. */
    private static final double ERRORS_NEEDED = 80_000;

    /** The most of the budget that one race may take. */
    private static final double RACE_SHARE = 0.06;

    /** Scouting ends after so many races in a row with no winner. */
    private static final int SCOUTING_PATIENCE = 6;

    private static final int FINALISTS = 4;
    private static final long PILOT_ERRORS = 1000;
    private static final long FRESH_ERRORS = 10_000;
    /** In standard deviations. */
    private static final double CLEARLY = 2;
    /** A pilot with fewer errors has seen next to none. */
    private static final long FEW_ERRORS = 3;
    /** What the measurement gets after Ctrl-C, or when the stages before it have overrun. */
    private static final Duration GRACE = Duration.ofSeconds(2);
    /** Sets the search's frames apart from those of a run with the same seed. */
    private static final long SEARCH_STREAM = 0x4F5054494D495A45L;

    /**
     * The parts of a search, each with the share of the budget at which it ends: where errors are counted, and where the
     * rare estimator needs more time for the last measurement.
     */
    public enum Stage {
        PILOT("measuring the start", 0.02, 0.02),
        /** Only a search that is deep from its start has this stage. */
        SCOUTING("searching the settings where errors can be counted", 0.02, 0.30),
        SETTINGS("searching the settings", 0.42, 0.56),
        REFINEMENTS("refining the design", 0.80, 0.67),
        FINAL("comparing the leaders", 0.90, 0.75),
        FRESH("measuring on fresh frames", 1, 1);

        private final String words;
        private final double end;
        private final double deepEnd;

        Stage(String words, double end, double deepEnd) {
            this.words = words;
            this.end = end;
            this.deepEnd = deepEnd;
        }

        public String words() {
            return words;
        }
    }

    /** Hears how a search goes, on the thread that runs it. */
    public interface Listener {
        default void entered(Stage stage) {}

        /** A race has ended with enough errors to tell codes apart, and in it the code that now leads had these counts. */
        default void raced(int challengers, double snrDb, Counts leader) {}

        /** The search has no rare estimator and sees next to no errors at the goal, so it races at this lower SNR. */
        default void lowered(double snrDb) {}

        /** Errors at the goal are too rare to count, so from now on the rare estimator compares the codes. */
        default void descends() {}

        /** A race by the rare estimator has ended. The leader's estimate took part in choices, and so tends to be low. */
        default void estimated(int challengers, double snrDb, Estimate leader) {}

        /** A code has taken the lead. */
        void improved(DesignedScheme before, DesignedScheme after);
    }

    /**
     * What a search is asked for.
     *
     * @param snrDb where the frame error rate is to be least; ignored by a channel that has no SNR
     * @param rare whether the rare estimator may be used, which the channel must allow
     * @param interrupted polled from any thread; once true, the search ends soon with what it has
     */
    public record Goal(
            double snrDb, boolean rare, Duration budget, int threads, long seed, BooleanSupplier interrupted) {
        /** A goal for plain counting. */
        public Goal(double snrDb, Duration budget, int threads, long seed, BooleanSupplier interrupted) {
            this(snrDb, false, budget, threads, seed, interrupted);
        }
    }

    /** The best code found, which is the start itself if nothing beat it, and a measurement of the same kind of each. */
    public record Result(DesignedScheme best, Measurement ofStart, Measurement ofBest, long framesSent) {}

    private final Drafter drafter;
    private final Goal goal;
    private final Listener listener;
    private final ThreadedBench bench;
    private final SeededRandom random;
    private final long freshSeed;
    private final Climb climb;
    private final Optional<DeepRaces> deep;
    private final long begin = System.nanoTime();

    private Optimizer(Catalog catalog, DesignedScheme start, Goal goal, Listener listener, ThreadedBench bench) {
        this.goal = goal;
        this.listener = listener;
        this.bench = bench;
        drafter = new Drafter(catalog);
        random = new SeededRandom(Seeds.derive(goal.seed(), SEARCH_STREAM));
        // Drawn first, so that these frames do not depend on how far the search gets.
        freshSeed = random.nextLong();
        climb = new Climb(drafter, bench, new Contender(start, List.of(), List.of(), List.of()));
        SeededRandom deepRandom = new SeededRandom(Seeds.derive(freshSeed, SEARCH_STREAM));
        deep = goal.rare()
                ? Optional.of(new DeepRaces(climb, bench, goal.snrDb(), deepRandom, listener))
                : Optional.empty();
    }

    public static Result search(Catalog catalog, DesignedScheme start, Goal goal, Listener listener) {
        try (ThreadedBench bench = new ThreadedBench(goal.threads())) {
            return new Optimizer(catalog, start, goal, listener, bench).search(start);
        }
    }

    private Result search(DesignedScheme start) {
        TimedRaces races = new TimedRaces(climb, bench, random, listener, deep);

        // The whole search depends on this answer, so it may take longer than the pilot.
        stopAt(Stage.FINAL);
        Optional<DeepRaces> deepStart = deep.filter(DeepRaces::areNeeded);
        enter(Stage.PILOT);
        if (deepStart.isPresent()) {
            deepStart.get().measureLeader();
            if (start.channel().hasSnr()) {
                scout();
            }
            enter(Stage.SETTINGS);
            raceEarlierLeaders(2 * framesARace());
        } else {
            Counts pilot =
                    measure(List.of(start), random.nextLong(), PILOT_ERRORS).get(0);
            enter(Stage.SETTINGS);
            place(races, pilot);
        }
        races.run(new SettingMoves(drafter.catalog(), random), this::framesARace);

        enter(Stage.REFINEMENTS);
        races.run(new Refinements(drafter, random), this::framesARace);

        enter(Stage.FINAL);
        raceEarlierLeaders(framesUntil(Stage.FINAL));
        DesignedScheme found = climb.best().code();
        DesignedScheme best = found == start
                ? start
                : found.withWarnings(PoorDesign.atEnds(drafter.catalog(), found, key -> true).stream()
                        .toList());

        enter(Stage.FRESH);
        List<DesignedScheme> codes = best == start ? List.of(start) : List.of(start, best);
        return deep.filter(DeepRaces::areNeeded)
                .map(estimator -> estimated(estimator.measure(codes, freshSeed, FRESH_ERRORS)))
                .orElseGet(() -> counted(start, best, measure(codes, freshSeed, FRESH_ERRORS)));
    }

    /** Counted races try far more codes than deep ones can, and most of their gains also hold at the goal. */
    private void scout() {
        enter(Stage.SCOUTING);
        TimedRaces counted = new TimedRaces(climb, bench, random, listener, Optional.empty());
        counted.placeBelow(goal.snrDb(), ERRORS_NEEDED / framesUntil(Stage.SCOUTING));
        counted.run(new SettingMoves(drafter.catalog(), random), this::framesARace, SCOUTING_PATIENCE);
    }

    private void place(TimedRaces races, Counts pilot) {
        races.place(goal.snrDb(), pilot, ERRORS_NEEDED / framesUntil(Stage.REFINEMENTS));
        boolean seesFew = pilot.frameErrors() < FEW_ERRORS || pilot.fer() < GoalSnr.LEAST_COUNTED_FER;
        if (!goal.rare() && seesFew && pilot.frames() > 0 && races.snrDb() < goal.snrDb()) {
            listener.lowered(races.snrDb());
        }
    }

    private Result estimated(List<DeepTally> fresh) {
        DeepTally start = fresh.get(0);
        DeepTally found = fresh.get(fresh.size() - 1);
        DeepTally best = isClearlyWorse(found, start) ? start : found;
        return new Result(best.code(), start.measurement(), best.measurement(), bench.framesSent());
    }

    private Result counted(DesignedScheme start, DesignedScheme best, List<Counts> fresh) {
        Counts startCounts = fresh.get(0);
        Counts bestCounts = fresh.get(fresh.size() - 1);
        Measurement ofStart = new Measurement.Counted(startCounts);
        return isClearlyWorse(bestCounts, startCounts)
                ? new Result(start, ofStart, ofStart, bench.framesSent())
                : new Result(best, ofStart, new Measurement.Counted(bestCounts), bench.framesSent());
    }

    /** A search with little time can be misled, and must not hand back less than it was given. */
    static boolean isClearlyWorse(Counts best, Counts start) {
        double errors = best.frameErrors() + start.frameErrors();
        double share = best.frames() / Math.max(1.0, best.frames() + start.frames());
        return best.frameErrors() - errors * share > CLEARLY * Math.sqrt(errors * share * (1 - share));
    }

    /** Thin estimates count here too, since keeping the start is the safe mistake. */
    static boolean isClearlyWorse(DeepTally best, DeepTally start) {
        return start.leadOver(best) > CLEARLY || start.measurement().isBelow(best.measurement());
    }

    private void enter(Stage stage) {
        stopAt(stage);
        if (!bench.isStopped()) {
            listener.entered(stage);
        }
    }

    private void stopAt(Stage stage) {
        long graceEnd = stage == Stage.FRESH ? System.nanoTime() + GRACE.toNanos() : System.nanoTime();
        long end = end(stage);
        bench.stopWhen(() -> {
            long now = System.nanoTime();
            return now - graceEnd >= 0 && (now - end >= 0 || goal.interrupted().getAsBoolean());
        });
    }

    private long end(Stage stage) {
        double share = deep.filter(DeepRaces::haveTakenOver).isPresent() ? stage.deepEnd : stage.end;
        return begin + (long) (share * goal.budget().toNanos());
    }

    /** The frames that fit before a stage ends, at the pace so far. */
    private double framesUntil(Stage stage) {
        return framesIn(end(stage) - System.nanoTime());
    }

    private double framesARace() {
        return framesIn(RACE_SHARE * goal.budget().toNanos());
    }

    private double framesIn(double nanos) {
        return Math.max(1, bench.framesSent() * nanos / (System.nanoTime() - begin));
    }

    /** The races may have run at a lower SNR, where a code can win that loses here, or been misled; so earlier leaders get a chance. */
    private void raceEarlierLeaders(double allFrames) {
        List<Contender> trail = climb.trail();
        List<Contender> earlier = new ArrayList<>();
        for (int i = 0; i < FINALISTS && trail.size() > 1; i++) {
            Contender draft = trail.get((trail.size() - 1) * i / FINALISTS);
            if (earlier.stream().noneMatch(draft::isLike)) {
                earlier.add(draft);
            }
        }
        long frames = (long) Math.ceil(allFrames / Race.cost(earlier.size()));
        if (deep.filter(DeepRaces::areNeeded).isPresent()) {
            // The other half of the time is for the duel.
            deep.orElseThrow().race(earlier, (frames + 1) / 2);
        } else {
            climb.race(earlier, random.nextLong(), goal.snrDb(), frames);
        }
    }

    /** Sends ever more frames at the goal's SNR, until each code has enough errors or the bench stops. */
    private List<Counts> measure(List<DesignedScheme> codes, long seed, long enoughErrors) {
        List<Counts> totals =
                new ArrayList<>(codes.stream().map(code -> Counts.ZERO).toList());
        long first = 0;
        while (!bench.isStopped() && totals.stream().anyMatch(counts -> counts.frameErrors() < enoughErrors)) {
            long frames = goal.threads() + first / 4;
            List<Counts> more = bench.send(codes, seed, goal.snrDb(), first, frames);
            for (int code = 0; code < codes.size(); code++) {
                totals.set(code, totals.get(code).plus(more.get(code)));
            }
            first += frames;
        }
        return totals;
    }
}
