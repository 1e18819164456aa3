package io.polarshape.engine.run.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Seeds;
import io.polarshape.engine.Counts;
import io.polarshape.engine.InputException;
import io.polarshape.engine.Json;
import io.polarshape.engine.config.StopRule;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A point's "SNR" stands for its error rate here, so that the expected counts take a plain loop. */
class SimulationTest {
    private static final long SEED = 5;

    private record Stand(int threads, int width, Slice.FrameSource source) implements Workers {
        @Override
        public Duration sliceTime() {
            return Duration.ofNanos(50_000);
        }

        @Override
        public String path(int code) {
            return "coin tosses";
        }

        /** Through the wire format and out of order, as on a cluster. */
        @Override
        public Worker newWorker() {
            return (slices, outcomes) -> {
                for (int place = slices.size() - 1; place >= 0; place--) {
                    Outcome outcome = ((Slice) Json.read(Json.write(slices.get(place)), Work.class)).run(source);
                    outcomes.accept(Json.read(Json.write(outcome), Outcome.class), place);
                }
            };
        }
    }

    private static Counts toss(long seed, double errorRate, long first, int frames) {
        Counts counts = new Counts(frames, 0, 0);
        for (long frame = first; frame < first + frames; frame++) {
            if (Seeds.uniform(seed, frame) < errorRate) {
                counts = counts.plus(new Counts(0, 1, 1 + frame % 7));
            }
        }
        return counts;
    }

    private static Counts frameByFrame(double errorRate, int blockFrames, StopRule rule) {
        Counts counts = Counts.ZERO;
        do {
            counts = counts.plus(toss(SEED, errorRate, counts.frames(), 1));
        } while (counts.frames() < rule.frames()
                && (counts.frames() % blockFrames != 0 || counts.frameErrors() < rule.errors()));
        return counts;
    }

    private static List<Tally> run(List<Job> points, StopRule rule, Shard shard, Workers workers)
            throws InterruptedException {
        try (Simulation simulation = Simulation.start(points, SEED, rule, shard, workers)) {
            Simulation.Progress progress;
            do {
                progress = simulation.await(Duration.ofSeconds(1));
            } while (!progress.isFinished());
            return progress.tallies();
        }
    }

    private static Tally run(Job point, StopRule rule, Shard shard) throws InterruptedException {
        return run(List.of(point), rule, shard, new Stand(3, 2, SimulationTest::toss))
                .get(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void anyNumberOfThreadsGivesTheCountsOfOneLoop(int threads) throws InterruptedException {
        StopRule rule = new StopRule(40, 30_001);
        List<Job> points = List.of(1.0, 0.3, 0.02, 0.002, 0.001, 0.0).stream()
                .flatMap(rate -> IntStream.of(1, 32).mapToObj(block -> new Job(block, rate, block, Tally.EMPTY)))
                .toList();
        List<Tally> tallies = run(points, rule, Shard.WHOLE, new Stand(threads, threads, SimulationTest::toss));
        for (int place = 0; place < points.size(); place++) {
            Job point = points.get(place);
            assertEquals(
                    frameByFrame(point.snrDb(), point.blockFrames(), rule),
                    tallies.get(place).counts());
        }
    }

    @Test
    void aTallyIsReachedExactlyWhenAFreshRunPassesThroughItAndThenEndsAsThatRunDoes() throws InterruptedException {
        Random random = new Random(1);
        int resumed = 0;
        for (int trial = 0; trial < 400; trial++) {
            int block = 1 << random.nextInt(6);
            double rate = random.nextDouble() * 0.3;
            StopRule earlier = new StopRule(1 + random.nextInt(20), 1 + random.nextInt(150));
            StopRule later = new StopRule(1 + random.nextInt(25), 1 + random.nextInt(250));
            Tally start = run(new Job(0, rate, block, Tally.EMPTY), earlier, Shard.WHOLE);
            Counts fresh = frameByFrame(rate, block, later);
            boolean reached = later.wouldReach(start.counts(), start.errorsBeforeLastBlock());
            assertEquals(start.counts().frames() <= fresh.frames(), reached);
            if (reached) {
                Tally end = run(new Job(0, rate, block, start), later, Shard.WHOLE);
                assertEquals(fresh, end.counts());
                int beforeLastBlock = (int) (fresh.frames() - 1) / block * block;
                assertEquals(toss(SEED, rate, 0, beforeLastBlock).frameErrors(), end.errorsBeforeLastBlock());
                resumed++;
            }
        }
        assertTrue(resumed > 100);
    }

    @Test
    void shardsAddUpToTheWholeWhereTheFrameLimitEndsThem() throws InterruptedException {
        Random random = new Random(2);
        for (int trial = 0; trial < 60; trial++) {
            int shards = 1 + random.nextInt(6);
            StopRule rule = new StopRule(Long.MAX_VALUE, 1 + random.nextInt(700));
            Counts sum = Counts.ZERO;
            for (int index = 1; index <= shards; index++) {
                sum = sum.plus(run(new Job(0, 0.2, 32, Tally.EMPTY), rule, new Shard(index, shards))
                        .counts());
            }
            assertEquals(toss(SEED, 0.2, 0, (int) rule.frames()), sum);
        }
    }

    @Test
    void aShardStopsAtItsShareOfTheErrorsRoundedUp() throws InterruptedException {
        Tally tally = run(new Job(0, 0.5, 1, Tally.EMPTY), new StopRule(100, 1_000_000), new Shard(2, 3));
        assertEquals(34, tally.counts().frameErrors());
    }

    @Test
    void countersPassATrillionFrames() throws InterruptedException {
        long from = 999_999_999_990L;
        Counts before = new Counts(from, 5_000_000_000L, 900_000_000_000L);
        Job point = new Job(0, 0.1, 64, new Tally(before, 4_999_999_999L, 1e6));
        Tally tally = run(point, new StopRule(Long.MAX_VALUE, from + 1000), Shard.WHOLE);
        assertEquals(before.plus(toss(SEED, 0.1, from, 1000)), tally.counts());
    }

    @Test
    void aStalledSliceDoesNotLetOutcomesPileUp() {
        Account account = new Account(
                new Job(0, 0, 64, Tally.EMPTY), SEED, Shard.WHOLE, new StopRule(Long.MAX_VALUE, Long.MAX_VALUE));
        Schedule schedule = new Schedule(List.of(account), 1e6);
        assertFalse(schedule.next(1, 2).isEmpty());
        for (int slices = 0; slices < 100; slices++) {
            schedule.next(1, 2).forEach(next -> schedule.accept(next, new Outcome.Counted(List.of(), 1), 0));
        }
        assertEquals(List.of(), schedule.next(1, 2));
    }

    /** A cluster that has lost most of its cores takes long over the rest of a wide job. */
    @Test
    void aSliceIsCountedWhileTheRestOfItsJobStillWaits() throws InterruptedException {
        CountDownLatch firstIsBack = new CountDownLatch(1);
        Workers shrunk = new Workers() {
            @Override
            public int threads() {
                return 1;
            }

            @Override
            public int width() {
                return 100;
            }

            @Override
            public Duration sliceTime() {
                return Duration.ofSeconds(4);
            }

            @Override
            public String path(int code) {
                return "coin tosses";
            }

            @Override
            public Worker newWorker() {
                return (slices, outcomes) -> {
                    outcomes.accept(((Slice) slices.get(0)).run(SimulationTest::toss), 0);
                    firstIsBack.countDown();
                    throw new IllegalStateException("no executor is left for the other slices");
                };
            }
        };
        List<Job> points = List.of(new Job(0, 0.3, 32, Tally.EMPTY));
        try (Simulation simulation = Simulation.start(points, SEED, new StopRule(1000, 100_000), Shard.WHOLE, shrunk)) {
            firstIsBack.await();
            assertEquals(
                    toss(SEED, 0.3, 0, 32),
                    simulation.progress().tallies().get(0).counts());
        }
    }

    @Test
    void whatAWorkerThrowsEndsTheSimulation() {
        Error thrown = new StackOverflowError();
        Workers workers = new Stand(2, 1, (seed, rate, first, frames) -> {
            throw thrown;
        });
        List<Job> points = List.of(new Job(0, 0, 32, Tally.EMPTY));
        assertSame(thrown, assertThrows(Error.class, () -> run(points, new StopRule(1, 100), Shard.WHOLE, workers)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/3", "4/3", "1/0", "3", "a/b", "-1/2", "1/99999999999", ""})
    void aShardOutsideOneToNIsRefused(String text) {
        assertThrows(InputException.class, () -> Shard.parse(text));
    }
}
