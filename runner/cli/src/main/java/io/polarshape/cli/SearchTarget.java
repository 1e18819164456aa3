package io.polarshape.cli;

import io.polarshape.api.support.Snr;
import io.polarshape.engine.InputException;
import io.polarshape.engine.InputLimits;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.config.Experiment;
import io.polarshape.engine.config.SnrGrid;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.plugin.Preflight;
import io.polarshape.engine.search.GoalSnr;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The point that a search aims at: its options, and what follows from it for the experiment that is written. */
final class SearchTarget {
    /** The rare estimator gives only an upper limit for rates not far below this. */
    private static final double LEAST_FER = 1e-40;

    private static final double MOST_FER = 0.5;

    @Option(
            names = "--snr",
            paramLabel = "DB",
            description = "The SNR at which the frame error rate is to be least. Left out for a channel with no SNR.")
    private @Nullable Double snrDb;

    @Option(
            names = "--fer",
            paramLabel = "RATE",
            description = "In place of --snr: search at the SNR where the starting code has about this frame error"
                    + " rate, such as 1e-9.")
    private @Nullable Double fer;

    void requireSaneNumbers() {
        if (snrDb != null && fer != null) {
            throw new InputException("--snr and --fer both say where the code is to work; give only one of them");
        }
        if (snrDb != null && !(Math.abs(snrDb) <= InputLimits.SNR_DB)) {
            throw new InputException("--snr " + snrDb + ": give a number of dB from -" + InputLimits.SNR_DB + " to "
                    + InputLimits.SNR_DB);
        }
        if (fer != null && !(fer >= LEAST_FER && fer <= MOST_FER)) {
            throw new InputException(ferOption(fer) + ": give a frame error rate from " + NumberText.exact(LEAST_FER)
                    + " to " + MOST_FER + ", such as 1e-9");
        }
    }

    /** Refuses a target or an estimator that the code's channel does not allow. */
    void requireFit(Experiment experiment, DesignedScheme start) {
        boolean hasSnr = start.channel().hasSnr();
        if (hasSnr && snrDb == null && fer == null) {
            throw new InputException("--snr is missing: give the SNR in dB at which the code is to work");
        }
        if (!hasSnr && (snrDb != null || fer != null)) {
            throw new InputException((fer == null ? "--snr " + snrDb : ferOption(fer))
                    + ": the scheme's channel has no SNR; leave the option out");
        }
        Preflight.checkEstimator(experiment, start.parts());
        if (fer != null && isDeep()) {
            String option = ferOption(fer);
            Preflight.refusalOfRare(start.parts()).ifPresent(refusal -> {
                throw new InputException(option + " is too small to count, and " + refusal);
            });
        }
    }

    /** Whether the search may use the rare estimator. */
    boolean isRare(Experiment experiment) {
        return experiment.stop().rare().isPresent() || isDeep();
    }

    private boolean isDeep() {
        return fer != null && fer < GoalSnr.LEAST_COUNTED_FER;
    }

    /** The value of {@code --snr}, if there is one. */
    OptionalDouble givenDb() {
        return snrDb == null ? OptionalDouble.empty() : OptionalDouble.of(snrDb);
    }

    /** The SNR to search at, if the channel has one. That of {@code --fer} is found and printed here. */
    OptionalDouble findDb(DesignedScheme start, int threads, long seed, BooleanSupplier stop) {
        if (fer == null) {
            return givenDb();
        }
        String rate = "a FER of about " + NumberText.exact(fer);
        RunCommand.notice("Finding the SNR at which the start has " + rate);
        GoalSnr goal = GoalSnr.find(start, fer, threads, seed, stop);
        String place = NumberText.exact(goal.snrDb()) + " dB";
        System.out.println(
                switch (goal.outcome()) {
                    case FOUND -> "The start has " + rate + " at " + place + ".";
                    case UNSURE ->
                        "The start may have " + rate + " at " + place + ", but the search for that SNR did not finish.";
                    case OUT_OF_REACH ->
                        throw new InputException(ferOption(fer) + ": the starting code does not come to this rate,"
                                + " even at " + place + "; give another rate, or --snr");
                });
        return OptionalDouble.of(goal.snrDb());
    }

    /** The source with one code. A run of it measures the goal's point too, if that took an estimator or a search. */
    Experiment experiment(Experiment source, DesignedScheme code, OptionalDouble goalDb) {
        SnrGrid grid = source.snr();
        if (!code.channel().hasSnr() || grid.valuesDb().isEmpty()) {
            grid = new SnrGrid(goalDb.stream().boxed().toList(), false);
        } else if (goalDb.isPresent() && (fer != null || isRare(source))) {
            grid = withPoint(grid, goalDb.getAsDouble(), code);
        }
        Experiment one = source.with(code.scheme().alone(), grid);
        return isRare(source) ? one.with(source.stop().deepened()) : one;
    }

    private static SnrGrid withPoint(SnrGrid grid, double snrDb, DesignedScheme code) {
        double offsetDb =
                Snr.offsetDb(code.format().rate(), code.constellation().isComplex());
        double value = grid.perBit() ? Math.round((snrDb - offsetDb) * 1000) / 1000.0 : snrDb;
        List<Double> values = grid.valuesDb();
        return values.stream().anyMatch(other -> other == value)
                ? grid
                : new SnrGrid(
                        Stream.concat(values.stream(), Stream.of(value))
                                .sorted()
                                .toList(),
                        grid.perBit());
    }

    private static String ferOption(double rate) {
        return "--fer " + NumberText.exact(rate);
    }
}
