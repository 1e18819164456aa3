package io.polarshape.engine.modem.rare;

import io.polarshape.engine.Counts;
import io.polarshape.engine.theory.Interval;
import org.apache.commons.math3.special.Gamma;

/**
 * What a point's replicas say, and how far it can be trusted.
 *
 * @param wrongBits the mean in a frame
 * @param worth the number of plainly counted errors that would be as precise
 * @param counted all frames that were sent at the point's own noise
 */
public record Estimate(double fer, Interval interval, double wrongBits, double worth, Counts counted, Verdict verdict) {
    /** An estimate that is worth fewer errors, or has fewer first failures behind it, is often far too low. */
    private static final double LEAST_WORTH = 15;

    private static final int FEWEST_ANCESTORS = 1024;
    private static final double THIN_ALLOWANCE = 100;
    /** Counted errors contradict the interval if so many are this unlikely even at its upper end. */
    private static final double CONTRADICTION = 1e-4;
    /** Near {@link Descent#DEEPEST_FER} some replicas end early, so there only a generous limit is given. */
    private static final double LEAST_FER = 1e-50;

    private static final double LIMIT_BELOW_LEAST = 1e-40;

    /** Where the numbers of an estimate come from. */
    public enum Verdict {
        SOUND,
        /** The descent's own interval cannot be trusted, so the interval covers all that the counted frames allow. */
        THIN,
        /** The counted frames have errors that the descent missed, so all numbers are theirs. */
        CONTRADICTED,
        /** The rate is too small to follow. It is given as 0, with an upper limit. */
        TOO_DEEP
    }

    public static Estimate of(Start start, Replicas sums) {
        Counts counted = start.probe().plus(sums.check());
        Interval plain = Interval.exact(counted.frameErrors(), counted.frames());
        boolean tooDeep = sums.fer() < LEAST_FER;
        double frames = Math.max(1, sums.frames());
        double worth = tooDeep ? 0 : sums.weight() * sums.weight() / sums.variance();
        Interval own = tooDeep
                ? new Interval(0, LIMIT_BELOW_LEAST)
                : Interval.weighted(sums.fer(), sums.variance() / (frames * frames), sums.heaviest() / frames);

        boolean hasAncestors = sums.ancestors() >= FEWEST_ANCESTORS;
        if (hasAncestors && contradicts(counted, own.high())) {
            double wrongBits = (double) counted.bitErrors() / counted.frames();
            return new Estimate(counted.fer(), plain, wrongBits, counted.frameErrors(), counted, Verdict.CONTRADICTED);
        } else if (!hasAncestors || (!tooDeep && worth < LEAST_WORTH)) {
            Interval wide = new Interval(0, Math.max(own.high(), plain.high()));
            return new Estimate(sums.fer(), wide, sums.wrongBits() / frames, worth, counted, Verdict.THIN);
        }
        return tooDeep
                ? new Estimate(0, own, 0, 0, counted, Verdict.TOO_DEEP)
                : new Estimate(sums.fer(), own, sums.wrongBits() / frames, worth, counted, Verdict.SOUND);
    }

    private static boolean contradicts(Counts counted, double fer) {
        // This is the probability that a Poisson count is at least the one seen.
        return counted.frameErrors() > 0
                && Gamma.regularizedGammaP(counted.frameErrors(), fer * counted.frames()) < CONTRADICTION;
    }

    /** A rate that the FER is very likely below. Unlike the interval, it takes some heed of a thin estimate. */
    public double likelyLimit() {
        return verdict == Verdict.THIN && fer > 0 ? Math.min(interval.high(), THIN_ALLOWANCE * fer) : interval.high();
    }

    /** Half the interval's width over the estimate; 0 where no more work could improve it, and huge where it is thin. */
    public double precision() {
        return switch (verdict) {
            case THIN -> Double.MAX_VALUE;
            case TOO_DEEP -> 0;
            case SOUND, CONTRADICTED -> (interval.high() - interval.low()) / (2 * fer);
        };
    }
}
