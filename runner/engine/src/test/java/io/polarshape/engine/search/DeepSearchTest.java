package io.polarshape.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.engine.Counts;
import io.polarshape.engine.SeededRandom;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.rare.Estimate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches here end after a number of decodes or at an event, and the error rates have closed forms. */
class DeepSearchTest implements Optimizer.Listener {
    private static final double DEEP_DB = 10;
    private static final DesignedScheme EVEN = Lopsided.code(true, "awgn");
    private static final DesignedScheme UNEVEN = Lopsided.code(false, "awgn");

    private final List<String> events = new ArrayList<>();

    @Override
    public void descends() {
        events.add("descends");
    }

    @Override
    public void estimated(int challengers, double snrDb, Estimate leader) {
        events.add("estimated");
    }

    @Override
    public void improved(DesignedScheme before, DesignedScheme after) {
        events.add("improved");
    }

    /** The leader after the first win, or after so many decodes. */
    private DesignedScheme climb(DesignedScheme start, double snrDb, boolean rare, long decodes) {
        try (ThreadedBench bench = new ThreadedBench(1)) {
            bench.stopWhen(() -> bench.framesSent() > decodes || events.contains("improved"));
            Climb climb = new Climb(
                    new Drafter(Lopsided.CATALOG), bench, new Contender(start, List.of(), List.of(), List.of()));
            Optional<DeepRaces> deep = Optional.of(new DeepRaces(climb, bench, snrDb, new SeededRandom(3), this))
                    .filter(races -> rare);
            TimedRaces races = new TimedRaces(climb, bench, new SeededRandom(1), this, deep);
            races.place(snrDb, bench.send(List.of(start), 1, snrDb, 0, 1000).get(0), 0.05);
            races.run(new SettingMoves(Lopsided.CATALOG, new SeededRandom(2)), () -> 40_000);
            return climb.leader().code();
        }
    }

    private static DeepTally tally(DesignedScheme code, double snrDb, long decodes) {
        try (ThreadedBench bench = new ThreadedBench(2)) {
            DeepTally tally = new DeepTally(code, snrDb, 1);
            assertTrue(new DeepBench(bench).fill(List.of(tally), seen -> seen.decodes() >= decodes));
            return tally;
        }
    }

    @Test
    void plainRacesChooseTheCodeWithAFloorAndDeepRacesDoNot() {
        assertTrue(Lopsided.fer(false, 3) < Lopsided.fer(true, 3) / 2);
        assertTrue(Lopsided.fer(false, DEEP_DB) > 20 * Lopsided.fer(true, DEEP_DB));

        assertTrue(Lopsided.isEven(climb(EVEN, DEEP_DB, true, 150_000)));
        assertTrue(events.contains("estimated"));
        assertFalse(Lopsided.isEven(climb(EVEN, DEEP_DB, false, 250_000)));
    }

    @Test
    void commonErrorsAreCountedEvenWithTheRareEstimator() {
        assertFalse(Lopsided.isEven(climb(EVEN, 3, true, 250_000)));
        assertEquals(List.of("improved"), events);
    }

    /** The even code loses about 4ε³ of its frames, and the other ε²/2, which is 25 times as many. */
    @Test
    void aChannelWithoutAnSnrIsSearchedDeepToo() {
        DesignedScheme start = Lopsided.code(true, "{type: bec, erasure: 0.005}");

        assertTrue(Lopsided.isEven(climb(start, 0, true, 150_000)));
        assertEquals(
                List.of("descends", "estimated"), events.stream().distinct().toList());
    }

    @Test
    void anInterruptedDeepSearchEndsWithTheCodeThatIsBetterAtTheGoal() {
        Optimizer.Goal goal =
                new Optimizer.Goal(DEEP_DB, true, Duration.ofDays(1), 1, 1, () -> events.contains("improved"));

        Optimizer.Result result = Optimizer.search(Lopsided.CATALOG, UNEVEN, goal, this);

        assertTrue(Lopsided.isEven(result.best()));
        assertInstanceOf(Measurement.Estimated.class, result.ofBest());
    }

    @Test
    void aWinnerIsDroppedOnlyIfFreshReplicasShowItToBeWorse() {
        DeepTally better = tally(EVEN, DEEP_DB, 60_000);
        DeepTally worse = tally(UNEVEN, DEEP_DB, 60_000);
        DeepTally unmeasured = new DeepTally(UNEVEN, DEEP_DB, 1);

        assertEquals(StrictMath.log(Lopsided.fer(false, DEEP_DB)), worse.logFer(), 1.5);
        assertTrue(Optimizer.isClearlyWorse(worse, better));
        assertFalse(Optimizer.isClearlyWorse(better, worse));
        assertFalse(Optimizer.isClearlyWorse(unmeasured, better));
        assertFalse(Optimizer.isClearlyWorse(worse, unmeasured));
    }

    @Test
    void aLuckyEstimateDoesNotSurviveTheDuel() {
        DeepTally leader = new DeepTally(EVEN, 3, 1);
        DeepTally lucky = DeepTally.counting(Lopsided.code(true, "rayleigh"), 3, 2);
        lucky.add(new Counts(10_000_000, 30, 30));
        try (ThreadedBench bench = new ThreadedBench(1)) {
            DeepBoard board = new DeepBoard(new DeepBench(bench), leader, List.of(lucky));

            Race.Result result = Race.run(board, 1, 2000, 2000);

            assertTrue(board.lead(0) > 10);
            assertFalse(result.won());
        }
    }

    @Test
    void aStopAbandonsAReplicaWithinABatch() {
        try (ThreadedBench bench = new ThreadedBench(1)) {
            DeepTally tally = new DeepTally(EVEN, DEEP_DB, 1);
            new DeepBench(bench).fill(List.of(tally), DeepTally::hasBegun);
            long limit = bench.framesSent() + 1000;
            bench.stopWhen(() -> bench.framesSent() > limit);

            assertFalse(new DeepBench(bench).fill(List.of(tally), seen -> false));
            assertEquals(0, tally.decodes());
            assertTrue(bench.framesSent() < limit + 100);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1e-3, 1e-18})
    void theSnrOfAnErrorRateIsThatOfTheClosedForm(double fer) {
        GoalSnr goal = GoalSnr.find(UNEVEN, fer, 1, 1, () -> false);

        assertEquals(GoalSnr.Outcome.FOUND, goal.outcome());
        assertEquals(StrictMath.log(fer), StrictMath.log(Lopsided.fer(false, goal.snrDb())), StrictMath.log(3));
    }

    @Test
    void theSnrOfAnErrorRateIsUnsureOnceTheSearchIsStopped() {
        assertEquals(
                GoalSnr.Outcome.UNSURE,
                GoalSnr.find(UNEVEN, 1e-9, 1, 1, () -> true).outcome());
    }
}
