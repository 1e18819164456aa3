package io.polarshape.engine.search;

import io.polarshape.api.Precision;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Link;
import java.util.Comparator;
import java.util.List;

/**
 * Chooses the receiver's number format. The safe format and a faster one decode the same noisy frames, at an SNR where
 * errors are common. Most frames then fare alike under both, so a few hundred show a loss of some hundredths of a dB.
 */
final class PrecisionTrial {
    private static final int USUAL_FRAMES = 4096;
    private static final int MOST_FRAMES = 512;
    /** With fewer frames, or fewer errors, a loss could go unseen. */
    private static final int LEAST_FRAMES = 128;

    private static final int LEAST_ERRORS = 16;
    /** Each further try is another chance for a format with a loss to pass by luck. */
    private static final int MOST_TRIES = 3;

    private static final int PROBE_FRAMES = 48;
    private static final double FER = 0.25;
    /** More errors by this share are about 0.03 dB on a short code, and less on a long one. */
    private static final double TOLERANCE = 0.05;

    private PrecisionTrial() {}

    /** The code with the fastest format that shows no loss against the safe one. */
    static DesignedScheme finish(DesignedScheme code) {
        List<Precision> offered = code.modem().precisions(code.design());
        DesignedScheme safe = code.withPrecision(offered.get(offered.size() - 1));
        int frames = (int) Math.min(MOST_FRAMES, Effort.frames(code, USUAL_FRAMES));
        if (offered.size() == 1 || frames < LEAST_FRAMES) {
            return safe;
        }
        double noiseVariance = code.noiseVariance(code.channel().hasSnr() ? noisySnrDb(safe) : 0);
        long safeErrors = errors(safe, noiseVariance, frames, frames);
        if (safeErrors < LEAST_ERRORS || safeErrors > frames - LEAST_ERRORS) {
            return safe;
        }
        int allowed = (int) (safeErrors * (1 + TOLERANCE));
        return offered.stream()
                .limit(Math.min(MOST_TRIES, offered.size() - 1))
                .map(code::withPrecision)
                .filter(faster -> errors(faster, noiseVariance, frames, allowed) <= allowed)
                .findFirst()
                .orElse(safe);
    }

    /** A code with the format of a similar one, which spares a search a trial for each of its candidates. */
    static DesignedScheme borrow(DesignedScheme code, DesignedScheme similar) {
        List<Precision> offered = code.modem().precisions(code.design());
        Precision wanted = similar.design().precision();
        return offered.stream()
                .filter(precision -> precision.bits() == wanted.bits())
                .min(Comparator.comparingDouble(precision -> Math.abs(precision.scale() - wanted.scale())))
                .map(code::withPrecision)
                .orElse(code);
    }

    private static double noisySnrDb(DesignedScheme code) {
        try (ThreadedBench bench = new ThreadedBench(1)) {
            long seed = DesignSeed.PRECISION.of(code.scheme());
            return Calibration.snrDb(bench, code, seed, FER, Calibration.noisyGuessDb(code), PROBE_FRAMES);
        }
    }

    /** The errors in the first frames; the count may stop anywhere above {@code enough}. */
    private static long errors(DesignedScheme code, double noiseVariance, int frames, int enough) {
        Link link = new Link(code);
        long seed = DesignSeed.PRECISION.of(code.scheme());
        long errors = 0;
        for (int first = 0; first < frames && errors <= enough; first += link.batchSize()) {
            errors += link.send(seed, noiseVariance, first, Math.min(link.batchSize(), frames - first))
                    .frameErrors();
        }
        return errors;
    }
}
