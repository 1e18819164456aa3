package io.polarshape.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Constellation;
import io.polarshape.api.Layout;
import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;
import io.polarshape.api.Tunable;
import io.polarshape.engine.Counts;
import io.polarshape.engine.SeededRandom;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.modem.Codes;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Link;
import io.polarshape.engine.plugin.Catalog;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Searches here end after a number of frames or at an event, never after a time. */
class OptimizerTest implements Optimizer.Listener {
    private final List<DesignedScheme> leaders = new CopyOnWriteArrayList<>();

    @Override
    public void improved(DesignedScheme before, DesignedScheme after) {
        leaders.add(after);
    }

    private Contender climb(Catalog catalog, String keys, double snrDb, Function<Drafter, Moves> moves) {
        Drafter drafter = new Drafter(catalog);
        Contender start = drafter.draft(Codes.scheme(catalog, keys));
        try (ThreadedBench bench = new ThreadedBench(1)) {
            bench.stopWhen(() -> bench.framesSent() > 120_000);
            Climb climb = new Climb(drafter, bench, start);
            TimedRaces races = new TimedRaces(climb, bench, new SeededRandom(1), this, Optional.empty());
            races.place(snrDb, new Link(start.code()).run(1, snrDb, 0, 1000), 0.01);
            races.run(moves.apply(drafter), () -> 30_000);
            return climb.leader();
        }
    }

    @Test
    void swappingRolesFindsTheReedMullerCodeFromABadOne() {
        String keys = "constellation: bpsk, length: 8, data-bits: 4, design-snr: 3, decoder: {type: scl, list: 2}";

        Contender best = climb(
                Codes.CATALOG,
                keys + ", roles: [{frozen: [0, 3, 4, 5], data: [1, 2, 6, 7], shaping: []}]",
                4,
                drafter -> new Refinements(drafter, new SeededRandom(2)));
        Layout layout = Codes.shaped(best.code()).layout();
        assertEquals("[3, 5, 6, 7]", Arrays.toString(layout.bits(Layout.Use.DATA)));
    }

    /** Of all pairs of points with the same mean energy, the antipodal one lies farthest apart. */
    @Test
    void aDroppedInPluginsSettingIsTunedTowardsItsOptimumWithinItsRange() {
        Catalog catalog = Catalog.of(new Plugin("offset", "Two points beside an offset", Offset.class) {});
        Contender best = climb(
                catalog,
                "constellation: {type: offset, by: 1}, length: 8, data-bits: 4, design-snr: 3, decoder: sc",
                4,
                drafter -> new SettingMoves(catalog, new SeededRandom(2)));
        double offset =
                (Double) best.scheme().plugin(Kind.CONSTELLATION).value("by").orElseThrow();
        assertTrue(offset >= 0.2 && offset < 0.45, "offset " + offset);
    }

    public record Offset(Settings settings) implements Constellation {
        public record Settings(
                @Setting("The points' mean") @Tunable(step = 0.3, from = 0.2)
                double by) {}

        @Override
        public int order() {
            return 2;
        }

        @Override
        public double real(int point) {
            return settings.by() + 2 * point - 1;
        }
    }

    @Test
    void noChangeTouchesTheRateOrTheLists() {
        Contender start = new Drafter(Codes.CATALOG).draft(Codes.scheme(Codes.CATALOG, Codes.SHAPED));
        var moves = new SettingMoves(Codes.CATALOG, new SeededRandom(3)).propose(start, 100);
        List<Scheme> changed = moves.stream()
                .map(move -> start.scheme()
                        .with(Codes.CATALOG, move.keys(start.code().design())))
                .toList();
        for (Scheme scheme : changed) {
            assertEquals(32, scheme.format().dataBits());
            assertEquals(start.scheme().plugin(Kind.DECODER), scheme.plugin(Kind.DECODER));
            assertEquals(Optional.empty(), scheme.plugin(Kind.SHAPER).value("list"));
        }
        assertTrue(changed.stream()
                .anyMatch(scheme -> scheme.format().dynamicFrozen()
                        && scheme.crc().width() == 0
                        && scheme.plugin(Kind.SHAPER).value("verify").equals(Optional.of(true))));
    }

    @Test
    void anInterruptedSearchEndsWithTheBestCodeSoFar() {
        DesignedScheme start = Codes.of("constellation: {type: ask, order: 4}, length: 16, rate: 1, design-snr: 8,"
                + " decoder: {type: ca-scl, list: 2}, crc: crc11");
        Optimizer.Goal goal = new Optimizer.Goal(8, Duration.ofDays(1), 1, 1, () -> !leaders.isEmpty());
        DesignedScheme best = Optimizer.search(Codes.CATALOG, start, goal, this).best();
        assertEquals(leaders.get(0).scheme(), best.scheme());
        assertFalse(Changes.between(start, best).isEmpty());
        assertTrue(new Link(best).run(9, 8, 0, 3000).frameErrors()
                < new Link(start).run(9, 8, 0, 3000).frameErrors());
    }

    @Test
    void aWinnerIsDroppedOnlyIfFreshFramesShowItToBeWorse() {
        Counts start = new Counts(50_000, 400, 0);
        assertTrue(Optimizer.isClearlyWorse(new Counts(25_000, 300, 0), start));
        assertFalse(Optimizer.isClearlyWorse(new Counts(100_000, 810, 0), start));
        assertFalse(Optimizer.isClearlyWorse(Counts.ZERO, start));
        assertFalse(Optimizer.isClearlyWorse(start, Counts.ZERO));
    }

    @Test
    void withNoTimeTheStartIsTheBest() {
        DesignedScheme start = Codes.of("constellation: bpsk, length: 8, data-bits: 4, design-snr: 3, decoder: sc");
        Optimizer.Goal goal = new Optimizer.Goal(-20, Duration.ZERO, 2, 1, () -> false);
        assertSame(start, Optimizer.search(Codes.CATALOG, start, goal, this).best());
    }

    @Test
    void theBenchCountsTheSameOnAnyNumberOfThreads() {
        DesignedScheme code = Codes.of(Codes.SHAPED);
        try (ThreadedBench bench = new ThreadedBench(3)) {
            Counts expected = new Link(code).run(4, 5, 17, 1601);
            assertEquals(List.of(expected, expected), bench.send(List.of(code, code), 4, 5, 17, 1601));
        }
    }
}
