package io.polarshape.engine.search;

import io.polarshape.api.Seeds;
import io.polarshape.engine.modem.DesignedScheme;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The SNR at which a code has about a given frame error rate, however small. It is found by secants on the scale
 * √(−2 ln FER), where a waterfall is nearly straight, from an SNR that {@link Calibration} gives.
 *
 * @param snrDb the best guess, whatever the outcome
 */
public record GoalSnr(double snrDb, Outcome outcome) {
    /** Below this rate the rare estimator takes fewer decodes than counting does. */
    public static final double LEAST_COUNTED_FER = 1e-4;

    private static final double FIRST_FER = 0.02;
    private static final double FIRST_ERRORS = 20;
    private static final int MOST_PROBES = 16;
    /** A probe that is worth so many errors, and within a factor of 2, ends the search after one last step. */
    private static final double ENOUGH_ERRORS = 15;

    private static final double NEAR = StrictMath.log(2);
    /** A probe ends early once it misses by so many standard deviations more than that. */
    private static final double FAR = 3;
    /** Two probes that are closer on the scale than this give no slope, since their own scatter would decide it. */
    private static final double LEAST_RISE = 0.3;

    private static final long STREAM = 0x474F414CL;

    /** How the search for the SNR ended. */
    public enum Outcome {
        FOUND,
        /** The time or the probes ran out, so the SNR is a guess from what they showed. */
        UNSURE,
        /** The code misses the rate even at the highest or the lowest SNR, as one with an error floor does. */
        OUT_OF_REACH
    }

    /**
     * Searches until it is near, or told to stop.
     *
     * @param fer below {@link #LEAST_COUNTED_FER} only if the code's channel allows the rare estimator
     */
    public static GoalSnr find(DesignedScheme code, double fer, int threads, long seed, BooleanSupplier stop) {
        try (ThreadedBench bench = new ThreadedBench(threads)) {
            bench.stopWhen(stop);
            return find(bench, code, fer, Seeds.derive(seed, STREAM));
        }
    }

    private static GoalSnr find(ThreadedBench bench, DesignedScheme code, double fer, long seed) {
        double firstFer = Math.max(fer, FIRST_FER);
        double snrDb = Calibration.snrDb(
                bench, code, seed, firstFer, Calibration.noisyGuessDb(code), Math.round(FIRST_ERRORS / firstFer));
        double logGoal = StrictMath.log(fer);
        double slope = Calibration.slope(code);
        double depth = depth(StrictMath.log(firstFer));
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            double nextDb = Calibration.step(snrDb, (depth(logGoal) - depth) / slope);
            long own = Seeds.derive(seed, probe);
            DeepTally tally =
                    fer < LEAST_COUNTED_FER ? new DeepTally(code, nextDb, own) : DeepTally.counting(code, nextDb, own);
            if (!new DeepBench(bench).fill(List.of(tally), seen -> hasTold(seen, logGoal))) {
                return new GoalSnr(nextDb, Outcome.UNSURE);
            }
            double nextDepth = depth(tally.logFer());
            slope = slope(slope, nextDb - snrDb, nextDepth - depth, depth(logGoal) - depth);
            snrDb = nextDb;
            depth = nextDepth;
            double stepDb = (depth(logGoal) - depth) / slope;
            if (Math.abs(tally.logFer() - logGoal) < NEAR) {
                return new GoalSnr(Calibration.step(snrDb, stepDb), Outcome.FOUND);
            } else if (Math.abs(stepDb) > 1 && Calibration.step(snrDb, stepDb) == snrDb) {
                return new GoalSnr(snrDb, Outcome.OUT_OF_REACH);
            }
        }
        return new GoalSnr(snrDb, Outcome.UNSURE);
    }

    private static boolean hasTold(DeepTally tally, double logGoal) {
        double miss = tally.logFer() - logGoal;
        // Frames without an error only limit the rate from above.
        boolean isKnown = tally.decodes() > 0 && (miss < 0 || !tally.countsPlainly() || tally.isWorth(1));
        return tally.isWorth(ENOUGH_ERRORS)
                || (isKnown && Math.abs(miss) > NEAR + FAR * Math.sqrt(tally.logVariance()));
    }

    /** The slope that a step has shown. A step that gained far less than it was meant to doubles the next. */
    private static double slope(double before, double stepDb, double rise, double wantedRise) {
        if (Math.abs(rise) >= LEAST_RISE && rise * stepDb > 0) {
            return rise / stepDb;
        }
        return Math.abs(wantedRise) >= LEAST_RISE && rise / wantedRise < 0.5 ? before / 2 : before;
    }

    private static double depth(double logFer) {
        return Math.sqrt(-2 * logFer);
    }
}
