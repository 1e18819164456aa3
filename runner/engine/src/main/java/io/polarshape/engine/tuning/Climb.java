package io.polarshape.engine.tuning;

import io.polarshape.engine.code.Code;
import io.polarshape.engine.design.Calibration;
import io.polarshape.engine.design.Draft;
import io.polarshape.engine.design.Drafter;
import io.polarshape.engine.design.PrecisionTrial;
import io.polarshape.engine.design.Race;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.link.Counts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/**
 * Hill climbing by races: the code that holds the lead meets a field of its neighbours, each time on new frames. The
 * races grow longer as the gains get smaller.
 */
final class Climb {
    private static final int FIELD = 12;
    /** The holder's errors before the first halving. */
    private static final double FIRST_ERRORS = 40;

    private static final double GROWTH = 1.4;
    /** So many fields in a row with no new code in them show that the moves are used up. */
    private static final int MOST_EMPTY_FIELDS = 5;
    /** Above this rate, codes rank otherwise than where they are used. */
    private static final double HIGHEST_RACE_FER = 0.05;
    /** At this rate nearly every code fails, and a race would tell nothing. */
    private static final double HOPELESS_FER = 0.7;

    private final Drafter drafter;
    private final ThreadedBench bench;
    private final RandomGenerator random;
    private final Optimizer.Listener listener;
    private final List<Draft> trail = new ArrayList<>();
    private double raceSnrDb;
    private double raceFer;
    private double holderFer;

    Climb(
            Drafter drafter,
            ThreadedBench bench,
            RandomGenerator random,
            Draft start,
            double goalSnrDb,
            Optimizer.Listener listener) {
        this.drafter = drafter;
        this.bench = bench;
        this.random = random;
        this.listener = listener;
        raceSnrDb = goalSnrDb;
        trail.add(start);
    }

    Draft holder() {
        return trail.get(trail.size() - 1);
    }

    /** Every code that has held the lead, in order. */
    List<Draft> trail() {
        return List.copyOf(trail);
    }

    /**
     * Sets the SNR of the races. It is the goal's, unless errors are too rare there for the budget: then it is as
     * little below as gives {@code affordableFer}.
     */
    void place(Counts atGoal, double affordableFer) {
        raceFer = Math.min(HIGHEST_RACE_FER, affordableFer);
        holderFer = fer(atGoal);
        if (holderFer > HOPELESS_FER) {
            raceFer = HIGHEST_RACE_FER;
            calibrate();
        } else {
            keepErrorsAffordable();
        }
    }

    private void keepErrorsAffordable() {
        if (holderFer < raceFer / 1.5) {
            calibrate();
        }
    }

    private void calibrate() {
        Code code = holder().code();
        if (code.parts().channel().hasSnr()) {
            long frames = Math.round(FIRST_ERRORS / raceFer);
            raceSnrDb = Calibration.snrDb(bench, code, random.nextLong(), raceFer, raceSnrDb, frames);
            holderFer = raceFer;
        }
    }

    /** Climbs until the bench stops or the moves are used up. No race is made to need more than {@code mostFrames}. */
    void run(Moves moves, DoubleSupplier mostFrames) {
        double errors = FIRST_ERRORS;
        List<UnaryOperator<Scheme>> promising = List.of();
        for (int emptyFields = 0; emptyFields < MOST_EMPTY_FIELDS && !bench.isStopped(); ) {
            List<UnaryOperator<Scheme>> proposed = new ArrayList<>(promising);
            proposed.addAll(moves.propose(holder(), FIELD - promising.size()));
            List<Challenger> field = field(proposed);
            emptyFields = field.isEmpty() ? emptyFields + 1 : 0;
            long frames =
                    (long) Math.ceil(Math.min(errors / holderFer, mostFrames.getAsDouble() / Race.cost(field.size())));
            Race.Result result = Race.run(
                    bench,
                    holder().code(),
                    field.stream().map(challenger -> challenger.draft().code()).toList(),
                    random.nextLong(),
                    raceSnrDb,
                    frames);
            result.beaten().forEach(loser -> moves.failed(field.get(loser).move()));
            promising = result.finalists().stream()
                    .skip(result.won() ? 1 : 0)
                    .map(finalist -> field.get(finalist).move())
                    .toList();
            if (result.best().frames() > 0) {
                holderFer = fer(result.best());
                listener.raced(field.size(), raceSnrDb, result.best());
            }
            if (result.won()) {
                lead(field.get(result.finalists().get(0)).draft());
            } else if (!field.isEmpty()) {
                errors *= GROWTH;
            }
        }
    }

    private void lead(Draft winner) {
        Draft old = holder();
        trail.add(winner);
        listener.improved(old.code(), winner.code());
        keepErrorsAffordable();
    }

    private record Challenger(UnaryOperator<Scheme> move, Draft draft) {}

    private List<Challenger> field(List<UnaryOperator<Scheme>> moves) {
        Draft holder = holder();
        List<Callable<Optional<Challenger>>> tasks = new ArrayList<>();
        for (UnaryOperator<Scheme> move : moves) {
            tasks.add(() -> bench.isStopped()
                    ? Optional.empty()
                    : drafter.attempt(holder.scheme(), move)
                            .map(draft -> draft.with(PrecisionTrial.borrow(draft.code(), holder.code())))
                            .map(draft -> new Challenger(move, draft)));
        }
        List<Challenger> field = new ArrayList<>();
        for (Optional<Challenger> attempt : bench.all(tasks)) {
            attempt.filter(next -> !next.draft().isLike(holder)
                            && field.stream().noneMatch(known -> known.draft().isLike(next.draft())))
                    .ifPresent(field::add);
        }
        return field;
    }

    /** Never 0, so that it can size a race. */
    private static double fer(Counts counts) {
        return (counts.frameErrors() + 0.5) / (counts.frames() + 1);
    }
}
