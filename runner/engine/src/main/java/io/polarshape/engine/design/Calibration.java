package io.polarshape.engine.design;

import io.polarshape.engine.code.Code;
import io.polarshape.engine.link.Counts;
import java.util.List;
import org.apache.commons.math3.special.Erf;

/**
 * Finds the SNR at which a code has about a given frame error rate. On the scale Q⁻¹(FER) a waterfall is nearly a
 * straight line, with a slope that grows as √N, so a few short probes get there.
 */
public final class Calibration {
    private static final int MOST_PROBES = 10;
    /** Deviations a dB and a √symbol, as measured on codes of medium rate. */
    private static final double SLOPE = 0.15;
    /** In deviations: a factor of about 1.4 at a FER of 0.2, and 1.9 at 0.01. */
    private static final double CLOSE_ENOUGH = 0.25;
    /** A union bound runs high, so this estimate is where about every fifth frame fails. */
    private static final double NOISY_BOUND = 0.5;

    private Calibration() {}

    /** By analysis, an SNR at which errors are common. */
    static double noisyGuessDb(Code code) {
        return new Waterfall(code.parts(), code.design()).snrDb(NOISY_BOUND);
    }

    /** Starts at {@code startDb}, and sends at most {@code frames} a probe. */
    public static double snrDb(Bench bench, Code code, long seed, double fer, double startDb, long frames) {
        double slope = SLOPE * Math.sqrt(code.format().length());
        double snrDb = startDb;
        double lastMiss = 0;
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            Counts counts = bench.send(List.of(code), seed, snrDb, 0, frames).get(0);
            if (counts.frames() < frames) {
                break;
            }
            double miss = deviations(fer) - deviations((counts.frameErrors() + 0.5) / (frames + 1));
            if (miss * lastMiss < 0) {
                slope *= 2;
            } else if (probe > 0 && Math.abs(miss) > 0.7 * Math.abs(lastMiss)) {
                slope /= 2;
            }
            snrDb = Math.round((snrDb + miss / slope) * 100) / 100.0;
            snrDb = Math.max(Waterfall.LOWEST_DB, Math.min(Waterfall.HIGHEST_DB, snrDb));
            if (Math.abs(miss) < CLOSE_ENOUGH) {
                break;
            }
            lastMiss = miss;
        }
        return snrDb;
    }

    private static double deviations(double fer) {
        return Math.sqrt(2) * Erf.erfcInv(2 * fer);
    }
}
