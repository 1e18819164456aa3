package io.polarshape.engine.search;

import com.google.common.collect.Lists;
import io.polarshape.api.Tuning;
import io.polarshape.engine.Counts;
import io.polarshape.engine.modem.DesignedScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/**
 * The races of {@code optimize}. Each is run on new frames, at an SNR where errors are affordable, and they grow longer
 * as the gains get smaller. A search with the rare estimator hands them to {@link DeepRaces} where counting fails.
 */
final class TimedRaces {
    private static final int FIELD = 12;

    /** The leader's errors before the first halving. */
    private static final double FIRST_ERRORS = 40;

    /** A race by the rare estimator gives each code so many decodes for each of those errors. */
    private static final double DECODES_AN_ERROR = 1000;

    private static final double GROWTH = 1.4;

    /** So many fields in a row with no new code in them show that the moves are used up. */
    private static final int MOST_EMPTY_FIELDS = 5;

    /** Above this rate, codes rank otherwise than where they are used. */
    private static final double HIGHEST_RACE_FER = 0.05;

    /** However long the budget, scouting is meant to be quick. */
    private static final double LOWEST_SCOUTING_FER = 1e-3;
    /** At this rate nearly every code fails, and a race would tell nothing. */
    private static final double HOPELESS_FER = 0.7;

    private final Climb climb;
    private final ThreadedBench bench;
    private final RandomGenerator random;
    private final Optimizer.Listener listener;
    private final Optional<DeepRaces> deep;
    private double raceSnrDb;
    private double raceFer;
    private double leaderFer;

    TimedRaces(
            Climb climb,
            ThreadedBench bench,
            RandomGenerator random,
            Optimizer.Listener listener,
            Optional<DeepRaces> deep) {
        this.deep = deep;
        this.climb = climb;
        this.bench = bench;
        this.random = random;
        this.listener = listener;
    }

    /**
     * Sets the SNR of the races. It is the goal's, unless errors are too rare there for the budget: then it is as
     * little below as gives {@code affordableFer}.
     */
    void place(double goalSnrDb, Counts atGoal, double affordableFer) {
        raceSnrDb = goalSnrDb;
        leaderFer = atGoal.smoothedFer();
        raceFer = leaderFer > HOPELESS_FER ? HIGHEST_RACE_FER : Math.min(HIGHEST_RACE_FER, affordableFer);
        calibrateIf(leaderFer > HOPELESS_FER || errorsAreTooRare());
    }

    /** Sets it below a goal whose errors are too rare to count. */
    void placeBelow(double goalSnrDb, double affordableFer) {
        raceSnrDb = Math.min(goalSnrDb, Calibration.noisyGuessDb(climb.leader().code()));
        raceFer = Math.max(LOWEST_SCOUTING_FER, Math.min(HIGHEST_RACE_FER, affordableFer));
        calibrateIf(true);
    }

    /** Where the races count their errors. */
    double snrDb() {
        return raceSnrDb;
    }

    /** Races until the bench stops or the moves are used up. No race is made to need more than {@code mostFrames}. */
    void run(Moves moves, DoubleSupplier mostFrames) {
        run(moves, mostFrames, Integer.MAX_VALUE);
    }

    /** The same, but it also ends after {@code patience} races in a row with no winner. */
    void run(Moves moves, DoubleSupplier mostFrames, int patience) {
        int lost = 0;
        double errors = FIRST_ERRORS;
        List<Tuning.Move> promising = List.of();
        for (int emptyFields = 0; emptyFields < MOST_EMPTY_FIELDS && lost < patience && !bench.isStopped(); ) {
            Contender leader = climb.leader();
            List<Tuning.Move> proposed = new ArrayList<>(promising);
            proposed.addAll(moves.propose(leader, FIELD - promising.size()));
            List<Climb.Challenger> field = climb.field(proposed);
            emptyFields = field.isEmpty() ? emptyFields + 1 : 0;
            List<Contender> contenders = Lists.transform(field, Climb.Challenger::contender);
            double affordable = mostFrames.getAsDouble() / Race.cost(field.size());
            boolean descends = deep.filter(DeepRaces::areNeeded).isPresent();
            Race.Result result = descends
                    ? deep.orElseThrow()
                            .race(contenders, (long) Math.ceil(Math.min(errors * DECODES_AN_ERROR, affordable)))
                    : count(contenders, (long) Math.ceil(Math.min(errors / leaderFer, affordable)));
            result.beaten().forEach(loser -> moves.failed(field.get(loser).move()));
            promising = result.finalists().stream()
                    .skip(result.won() ? 1 : 0)
                    .map(finalist -> field.get(finalist).move())
                    .toList();
            lost = result.won() ? 0 : lost + 1;
            if (result.won()) {
                listener.improved(leader.code(), climb.leader().code());
                calibrateIf(!descends && errorsAreTooRare());
            } else if (!field.isEmpty()) {
                errors *= GROWTH;
            }
        }
    }

    private Race.Result count(List<Contender> field, long frames) {
        Race.Result result = climb.race(field, random.nextLong(), raceSnrDb, frames);
        if (result.best().frames() > 0) {
            leaderFer = result.best().smoothedFer();
        }
        if (result.isTelling()) {
            listener.raced(field.size(), raceSnrDb, result.best());
        }
        return result;
    }

    private boolean errorsAreTooRare() {
        return leaderFer < raceFer / 1.5;
    }

    private void calibrateIf(boolean needed) {
        DesignedScheme code = climb.leader().code();
        if (needed && code.channel().hasSnr()) {
            raceSnrDb = Calibration.snrDb(
                    bench, code, random.nextLong(), raceFer, raceSnrDb, Math.round(FIRST_ERRORS / raceFer));
            leaderFer = raceFer;
        }
    }
}
