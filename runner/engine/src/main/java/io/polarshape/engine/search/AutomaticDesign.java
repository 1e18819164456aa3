package io.polarshape.engine.search;

import com.google.common.collect.Lists;
import io.polarshape.api.Seeds;
import io.polarshape.api.Tuning.Move;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.modem.DesignedScheme;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/**
 * Improves a modem's first guesses for the keys that a user left out. The first race surveys their whole range at a high
 * error rate, where errors are cheap. Each later race has the best few codes and their neighbours, with smaller steps and
 * at a lower error rate.
 *
 * <p>The frames are fixed in number and seeded, so the result depends on the scheme alone. A long code, for which they
 * would be too few to tell anything, keeps the guesses: analysis suits long codes best.
 */
final class AutomaticDesign {
    /** The first round of the first race, for a code of the usual size. */
    private static final int USUAL_FRAMES = 600;

    private static final int MOST_FRAMES = 1100;
    private static final int LEAST_FRAMES = 200;

    /** How far a code may exceed the usual work to get the least frames. */
    private static final int MOST_OVERDRAFT = 10;

    /** A race runs where the leader has about so many errors in the first round. */
    private static final double ERRORS = 24;

    private static final double LEAST_ERRORS = 8;

    /** A stage is run again while its winner has under a third of the errors, but no more often than this in all. */
    private static final int MOST_REPEATS = 3;

    /** The effort of a race for {@link Advice}, as for a stage. */
    private static final double ADVICE_EFFORT = 12;

    private static final List<Stage> STAGES = List.of(
            new Stage(1, 0, List.of(4.0, 2.0)),
            new Stage(3, 9, List.of(2.5, 1.0)),
            new Stage(8, 6, List.of(1.5, 0.5)),
            new Stage(18, 4, List.of(0.3)));

    /**
     * Further races for a code with an open choice, such as its rate matching, if it is too long to have reached a low error
     * rate. The alternatives differ in the slope of their curves, so one may lead at first and lose there.
     */
    private static final List<Stage> DEEP_STAGES =
            List.of(new Stage(60, 6, List.of(2.0, 1.0)), new Stage(150, 4, List.of(1.0)));

    /** No deep race has more frames than the last race of a code of the usual size. */
    private static final long MOST_DEEP_FRAMES = 18L * USUAL_FRAMES;

    /** A race ends after so many times its first round. More frames would rank codes finely at the wrong error rate. */
    private static final int LONGEST_RACE = 4;

    /** So many kept codes may descend from one code of the survey, since the best family may show itself only late. */
    private static final int MOST_OF_A_FAMILY = 2;

    /** So many of the kept codes get neighbours of their own. */
    private static final int RUNNERS_UP = 2;

    /**
     * One race.
     *
     * @param effort its frames, as a multiple of the first race's
     * @param kept how many challengers of the race before take part again
     * @param steps by which each open key of the leader is turned, both ways; the runners-up get the last alone
     */
    private record Stage(double effort, int kept, List<Double> steps) {}

    private final Drafter drafter;
    private final Bench bench;
    private final Contender first;
    private final Climb climb;
    private final long seed;
    private final long affordable;
    private final List<Contender> tried = new ArrayList<>();

    /** For each code of a later race, the code of the survey from which it descends. */
    private final Map<Contender, Contender> ancestors = new IdentityHashMap<>();

    /** The codes of the last race but for its winner, the best first. */
    private List<Contender> standings = List.of();

    private OptionalDouble snrDb = OptionalDouble.empty();

    AutomaticDesign(Drafter drafter, ThreadedBench bench, Scheme scheme) {
        this.drafter = drafter;
        this.bench = bench;
        Contender draft = drafter.draft(scheme);
        first = draft.with(PrecisionTrial.finish(draft.code()));
        climb = new Climb(drafter.rough(), bench, first);
        seed = DesignSeed.SEARCH.of(scheme);
        affordable = Effort.frames(first.code(), USUAL_FRAMES);
        tried.add(first);
    }

    /** The keys that the design chooses. */
    List<String> openKeys() {
        return first.guessedKeys();
    }

    Contender best() {
        int repeats = 0;
        for (int stage = 0; stage < STAGES.size() && affordsRaces(); ) {
            Stage next = STAGES.get(stage);
            if (gainsMuch(next, frames(next.effort()), Seeds.derive(seed, stage + repeats)) && repeats < MOST_REPEATS) {
                repeats++;
            } else {
                stage++;
            }
        }
        if (affordsRaces() && affordable < USUAL_FRAMES && !alternatives(first).isEmpty()) {
            for (Stage deep : DEEP_STAGES) {
                // What lost at a higher error rate gets another chance.
                tried.retainAll(standings.subList(0, Math.min(standings.size(), deep.kept())));
                tried.add(climb.leader());
                long frames = Math.min(frames(deep.effort()), MOST_DEEP_FRAMES);
                gainsMuch(deep, frames, Seeds.derive(seed, STAGES.size() + ++repeats));
            }
        }
        if (climb.leader() == first) {
            return first;
        }
        Contender winner = drafter.draft(climb.leader().scheme());
        return winner.with(PrecisionTrial.finish(winner.code()));
    }

    /** After {@link #best}, a line on the settings that the user left out, if the design had anything to choose. */
    Optional<String> advice() {
        Map<String, List<?>> candidates =
                Advice.candidates(drafter.catalog(), climb.leader().code());
        long frames = frames(ADVICE_EFFORT);
        long adviceSeed = Seeds.derive(seed, -1);
        if (candidates.isEmpty()
                || openKeys().isEmpty()
                || !affordsRaces()
                || !place(climb.leader().code(), adviceSeed, frames)) {
            return Optional.empty();
        }
        try {
            return new Advice(drafter, climb, bench, snrDb.orElse(0), Seeds.derive(adviceSeed, 1))
                    .measure(candidates, frames);
        } catch (CancellationException interrupted) {
            throw interrupted;
        } catch (RuntimeException failure) {
            // The user's own code works, so a plugin that fails under other settings must not end the run.
            return Optional.of("the settings that were left out could not be tried: " + failure.getMessage());
        }
    }

    private boolean affordsRaces() {
        return affordable * MOST_OVERDRAFT >= LEAST_FRAMES;
    }

    private long frames(double effort) {
        return (long) Math.max(LEAST_FRAMES, effort * Math.min(MOST_FRAMES, affordable));
    }

    private boolean gainsMuch(Stage stage, long frames, long raceSeed) {
        Contender leader = climb.leader();
        List<Contender> field = field(stage);
        // Under a fixed order every design SNR may give the same code. Then no frame is sent at all.
        if (field.isEmpty() || !place(leader.code(), raceSeed, frames)) {
            return false;
        }
        Race.Result result = climb.race(field, raceSeed, snrDb.orElse(0), frames, LONGEST_RACE * frames);
        List<Contender> ranked = new ArrayList<>(Lists.transform(result.standings(), field::get));
        if (result.won()) {
            ranked.remove(climb.leader());
            ranked.add(Math.min(ranked.size(), RUNNERS_UP), leader);
        }
        standings = ranked;
        return result.won() && result.best().fer() < ERRORS / frames / 3;
    }

    private List<Contender> field(Stage stage) {
        List<Contender> field = bestOfFamilies(stage.kept(), MOST_OF_A_FAMILY);
        List<Contender> runnersUp = bestOfFamilies(Math.min(stage.kept(), RUNNERS_UP), 1);
        if (stage.equals(STAGES.get(0)) && tried.size() == 1) {
            field.addAll(untried(first, Lists.transform(first.suggestions(), keys -> design -> keys)));
        }
        field.addAll(untried(climb.leader(), turns(climb.leader(), stage.steps())));
        field.addAll(untried(climb.leader(), alternatives(climb.leader())));
        for (Contender parent : stage.steps().size() > 1 ? runnersUp : List.<Contender>of()) {
            field.addAll(untried(parent, turns(parent, stage.steps().subList(1, 2))));
        }
        return field;
    }

    /** The best challengers of the last race, so that with the leader no family has more than {@code ofEach}. */
    private List<Contender> bestOfFamilies(int count, int ofEach) {
        Map<Contender, Integer> taken = new IdentityHashMap<>(Map.of(ancestor(climb.leader()), 1));
        List<Contender> best = new ArrayList<>();
        for (Contender code : standings) {
            if (best.size() < count && taken.merge(ancestor(code), 1, Integer::sum) <= ofEach) {
                best.add(code);
            }
        }
        return best;
    }

    private Contender ancestor(Contender code) {
        return ancestors.getOrDefault(code, code);
    }

    private List<Move> turns(Contender parent, List<Double> steps) {
        return Knob.all(drafter.catalog(), parent.code()).stream()
                .filter(knob -> openKeys().contains(knob.key()))
                .flatMap(knob -> steps.stream()
                        .flatMap(step -> Stream.of(-step, step))
                        .flatMap(step -> knob.turned(step).stream()))
                .toList();
    }

    private List<Move> alternatives(Contender parent) {
        return parent.code().modem().tuning().alternatives().stream()
                .filter(move ->
                        openKeys().containsAll(move.keys(parent.code().design()).keySet()))
                .toList();
    }

    private List<Contender> untried(Contender parent, List<Move> moves) {
        List<Contender> fresh = new ArrayList<>();
        for (Climb.Challenger challenger : climb.field(parent, moves)) {
            Contender code = challenger.contender();
            if (tried.stream().noneMatch(code::isNear)) {
                tried.add(code);
                fresh.add(code);
                ancestors.put(code, standings.isEmpty() ? code : ancestor(parent));
            }
        }
        return fresh;
    }

    /** Sets the SNR of a race; false if the channel has none, and the code makes too few errors on it to compare. */
    private boolean place(DesignedScheme leader, long raceSeed, long frames) {
        long probeSeed = Seeds.derive(raceSeed, 0);
        if (!leader.channel().hasSnr()) {
            return bench.send(List.of(leader), probeSeed, 0, 0, frames).get(0).frameErrors() >= LEAST_ERRORS;
        }
        double startDb = snrDb.orElseGet(() -> Calibration.noisyGuessDb(leader));
        snrDb = OptionalDouble.of(Calibration.snrDb(bench, leader, probeSeed, ERRORS / frames, startDb, frames));
        return true;
    }
}
