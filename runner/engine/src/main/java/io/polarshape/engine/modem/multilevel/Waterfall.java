package io.polarshape.engine.modem.multilevel;

import io.polarshape.api.Distributions;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Mapping;
import io.polarshape.api.support.Snr;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Where a code's error rate falls, by analysis alone. Each level stands in as an erasure channel of its equivocation,
 * whose bit channels follow in closed form (Arıkan 2009). That flatters successive cancellation by about as much as a
 * list gains over it.
 */
final class Waterfall {
    private static final double LOWEST_DB = -60;
    private static final double HIGHEST_DB = 90;

    private static final double STRIDE_DB = 6;
    private static final double ACCURACY_DB = 0.02;
    private static final int MOST_EVALUATIONS = 100;

    private final MultilevelModem modem;
    private final Mapping mapping;
    private final double[] target;
    private final int length;
    private final int decodedBits;

    Waterfall(MultilevelModem modem, Mapping mapping, double[] target) {
        this.modem = modem;
        this.mapping = mapping;
        this.target = target;
        FrameFormat format = modem.format();
        length = format.length() * mapping.parts();
        int bits = length * mapping.levels();
        long shapingBits = Math.round(bits - format.length() * Distributions.entropy(target));
        decodedBits = (int) Math.max(1, Math.min(bits, format.payloadBits() + shapingBits));
    }

    /** The SNR at which the estimate of the frame error rate is {@code fer}, or the limit of the range if none is. */
    double snrDb(double fer) {
        DoubleUnaryOperator excess = snrDb -> StrictMath.log((errorBound(snrDb) + Double.MIN_NORMAL) / fer);
        double rate = Math.max(1, modem.format().payloadBits())
                / (double) modem.format().length();
        double near = Snr.shannonLimitDb(rate, modem.constellation().isComplex());
        double stride = Math.copySign(STRIDE_DB, excess.applyAsDouble(near));
        while (excess.applyAsDouble(near + stride) * stride > 0) {
            near += stride;
            if (near <= LOWEST_DB || near >= HIGHEST_DB) {
                return Math.max(LOWEST_DB, Math.min(HIGHEST_DB, near));
            }
        }
        return new BrentSolver(ACCURACY_DB)
                .solve(
                        MOST_EVALUATIONS,
                        excess::applyAsDouble,
                        Math.min(near, near + stride),
                        Math.max(near, near + stride));
    }

    /** The union bound over the best bit channels; an erased bit is guessed right half the time. */
    private double errorBound(double snrDb) {
        double[] equivocations = modem.information().equivocations(mapping, target, snrDb);
        double[] erasures = new double[length * equivocations.length];
        for (int level = 0; level < equivocations.length; level++) {
            int first = level * length;
            erasures[first] = Math.max(0, Math.min(1, equivocations[level]));
            for (int size = 1; size < length; size *= 2) {
                for (int i = first; i < first + size; i++) {
                    double erasure = erasures[i];
                    erasures[i] = erasure * (2 - erasure);
                    erasures[i + size] = erasure * erasure;
                }
            }
        }
        Arrays.sort(erasures);
        double sum = 0;
        for (int i = 0; i < decodedBits; i++) {
            sum += erasures[i];
        }
        return sum / 2;
    }
}
