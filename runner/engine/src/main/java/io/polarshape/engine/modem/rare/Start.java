package io.polarshape.engine.modem.rare;

import io.polarshape.api.Seeds;
import io.polarshape.engine.Counts;

/**
 * Where the replicas of a point begin: at noise so much stronger that about one frame in a hundred fails. A rarer error
 * would make the first failures dear, and a more common one would leave few of them of the kind that matters below.
 *
 * @param scale the factor on every Gaussian number of the noise, or 1 if the point is to be counted plainly
 * @param fer a rough frame error rate at that scale, which only sizes the replicas
 * @param probe frames that were sent at the point's own noise
 * @param decodes all that the search took, the probe included
 */
public record Start(double scale, double fer, Counts probe, long decodes) {
    private static final double WANTED_FER = 0.01;
    /** With so many errors in the probe, the FER is above about 1e-4, and counting takes fewer decodes than a descent. */
    private static final int PLAIN_ERRORS = 3;

    private static final int PROBE_FRAMES = 1 << 14;
    /** A sample ends after a step in which it reached its errors. Steps do not depend on the machine's batches. */
    private static final int STEP_FRAMES = 256;

    private static final int SAMPLE_ERRORS = 32;
    private static final int SAMPLE_FRAMES = 2048;
    private static final int MOST_SAMPLES = 24;
    private static final double FIRST_LOG_SCALE = 0.25;
    /** This is 556 dB, which leads to common errors from any SNR that a file may have. */
    private static final double LAST_LOG_SCALE = 64;

    /** Whether a descent is of no use: errors are common enough to count, or no noise makes them common. */
    public boolean countsPlainly() {
        return scale == 1;
    }

    /** Whether errors are too rare to count, and yet no stronger noise that was tried gave any. */
    public boolean foundNoErrors() {
        return countsPlainly() && probe.frameErrors() < PLAIN_ERRORS;
    }

    /** Doubles the scale's logarithm until errors are too common, and then bisects. */
    static Start find(Trials trials, long seed) {
        Counts probe = sample(trials, Seeds.derive(seed, 0), 1, PLAIN_ERRORS, PROBE_FRAMES);
        long decodes = probe.frames();
        double scale = 1;
        double fer = probe.smoothedFer();
        double bestMiss = Double.POSITIVE_INFINITY;
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        boolean searches = probe.frameErrors() < PLAIN_ERRORS && trials.dimensions() > 0;
        for (int round = 1; searches && round <= MOST_SAMPLES; round++) {
            double logScale = Double.isFinite(high) ? (low + high) / 2 : Math.max(FIRST_LOG_SCALE, 2 * low);
            Counts counts =
                    sample(trials, Seeds.derive(seed, round), StrictMath.exp(logScale), SAMPLE_ERRORS, SAMPLE_FRAMES);
            decodes += counts.frames();
            double miss = Math.abs(StrictMath.log(counts.fer() / WANTED_FER));
            if (miss < bestMiss) {
                bestMiss = miss;
                scale = StrictMath.exp(logScale);
                fer = counts.fer();
            }
            if (counts.fer() < WANTED_FER) {
                low = logScale;
            } else {
                high = logScale;
            }
            searches = miss > StrictMath.log(1.4) && low < LAST_LOG_SCALE;
        }
        return new Start(scale, fer, probe, decodes);
    }

    private static Counts sample(Trials trials, long seed, double scale, int errors, int mostFrames) {
        Counts counts = Counts.ZERO;
        while (counts.frames() < mostFrames && counts.frameErrors() < errors) {
            counts = counts.plus(trials.count(seed, scale, counts.frames(), STEP_FRAMES));
        }
        return counts;
    }
}
