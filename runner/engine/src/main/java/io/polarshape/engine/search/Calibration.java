package io.polarshape.engine.search;

import io.polarshape.api.support.Snr;
import io.polarshape.engine.Counts;
import io.polarshape.engine.modem.DesignedScheme;
import java.util.List;
import org.apache.commons.math3.special.Erf;

/**
 * Finds the SNR at which a code has about a given frame error rate. On the scale Q⁻¹(FER) a waterfall is nearly a
 * straight line, with a slope that grows as √N, so a few short probes get there.
 */
final class Calibration {
    private static final int MOST_PROBES = 10;
    /** Q⁻¹(FER) rises by this times √N for each dB, as measured on codes of medium rate. */
    private static final double SLOPE = 0.15;
    /** On the scale Q⁻¹(FER). It is a factor of about 1.4 at a FER of 0.2, and 1.9 at 0.01. */
    private static final double CLOSE_ENOUGH = 0.25;
    /** A union bound runs high, so this estimate is where about every fifth frame fails. */
    private static final double NOISY_BOUND = 0.5;

    private static final double USUAL_GAP_DB = 3;
    private static final double LOWEST_DB = -60;
    private static final double HIGHEST_DB = 90;

    private Calibration() {}

    /** An SNR at which errors are common: by the modem's analysis, or else a little above the Shannon limit. */
    static double noisyGuessDb(DesignedScheme code) {
        double shannonDb =
                Snr.shannonLimitDb(code.format().rate(), code.constellation().isComplex());
        return code.modem().tuning().snrDb(code.design(), NOISY_BOUND).orElse(shannonDb + USUAL_GAP_DB);
    }

    /** Starts at {@code startDb}, and sends at most {@code frames} a probe. */
    static double snrDb(Bench bench, DesignedScheme code, long seed, double fer, double startDb, long frames) {
        double slope = slope(code);
        double snrDb = startDb;
        double lastMiss = 0;
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            Counts counts = bench.send(List.of(code), seed, snrDb, 0, frames).get(0);
            if (counts.frames() < frames) {
                break;
            }
            double miss = deviations(fer) - deviations(counts.smoothedFer());
            if (miss * lastMiss < 0) {
                slope *= 2;
            } else if (probe > 0 && Math.abs(miss) > 0.7 * Math.abs(lastMiss)) {
                slope /= 2;
            }
            snrDb = step(snrDb, miss / slope);
            if (Math.abs(miss) < CLOSE_ENOUGH) {
                break;
            }
            lastMiss = miss;
        }
        return snrDb;
    }

    /** A first guess at how much Q⁻¹(FER) rises for each dB. */
    static double slope(DesignedScheme code) {
        return SLOPE * Math.sqrt(code.format().length());
    }

    /** The SNR a step away, to a hundredth of a dB and within the range that is searched. */
    static double step(double snrDb, double stepDb) {
        return Math.max(LOWEST_DB, Math.min(HIGHEST_DB, Math.round((snrDb + stepDb) * 100) / 100.0));
    }

    private static double deviations(double fer) {
        return Math.sqrt(2) * Erf.erfcInv(2 * fer);
    }
}
