package io.polarshape.engine.design;

import io.polarshape.api.Precision;
import io.polarshape.engine.code.Code;
import io.polarshape.engine.link.Receiver;
import io.polarshape.engine.link.Traffic;
import io.polarshape.engine.link.Transmitter;
import java.util.Comparator;
import java.util.List;

/**
 * Chooses the receiver's number format. The safe format and a faster one decode the same noisy frames, at an SNR where
 * errors are common. Most frames then fare alike under both, so a few hundred show a loss of some hundredths of a dB.
 */
public final class PrecisionTrial {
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

    private final Code code;
    private final Receiver safe;
    private final Transmitter transmitter;
    private final long seed;

    private PrecisionTrial(Code code) {
        this.code = code;
        safe = new Receiver(code);
        transmitter = new Transmitter(code);
        seed = DesignSeed.PRECISION.of(code.parts().scheme());
    }

    /** A code that has the safe format, with the fastest one that shows no loss. */
    public static Code finish(Code code) {
        List<Precision> offered = code.parts().decoder().precisions(code.receiverTask());
        int frames = (int) Math.min(MOST_FRAMES, Effort.frames(code, USUAL_FRAMES));
        if (offered.size() == 1 || frames < LEAST_FRAMES) {
            return code;
        }
        return new PrecisionTrial(code).choose(offered.subList(0, Math.min(MOST_TRIES, offered.size() - 1)), frames);
    }

    /** A code with the format of a similar one, which spares a search a trial for each of its candidates. */
    public static Code borrow(Code code, Code similar) {
        List<Precision> offered = code.parts().decoder().precisions(code.receiverTask());
        Precision wanted = similar.receiverPrecision();
        return offered.stream()
                .filter(precision -> precision.bits() == wanted.bits())
                .min(Comparator.comparingDouble(precision -> Math.abs(precision.scale() - wanted.scale())))
                .map(code::withReceiverPrecision)
                .orElse(code);
    }

    private Code choose(List<Precision> faster, int frames) {
        double noiseVariance = code.noiseVariance(code.parts().channel().hasSnr() ? noisySnrDb() : 0);
        int safeErrors = errors(safe, noiseVariance, frames, frames);
        if (safeErrors < LEAST_ERRORS || safeErrors > frames - LEAST_ERRORS) {
            return code;
        }
        int allowed = (int) (safeErrors * (1 + TOLERANCE));
        for (Precision precision : faster) {
            Code candidate = code.withReceiverPrecision(precision);
            if (errors(new Receiver(candidate), noiseVariance, frames, allowed) <= allowed) {
                return candidate;
            }
        }
        return code;
    }

    private double noisySnrDb() {
        return Calibration.snrDb(Bench.PLAIN, code, seed, FER, Calibration.noisyGuessDb(code), PROBE_FRAMES);
    }

    /** The errors in the first frames; the count may stop anywhere above {@code enough}. */
    private int errors(Receiver receiver, double noiseVariance, int frames, int enough) {
        Traffic traffic = new Traffic(code, transmitter, receiver.capacity());
        int errors = 0;
        for (int first = 0; first < frames && errors <= enough; first += receiver.capacity()) {
            traffic.encode(seed, first, Math.min(receiver.capacity(), frames - first));
            traffic.send(noiseVariance);
            errors += traffic.decode(receiver);
        }
        return errors;
    }
}
