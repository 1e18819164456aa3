package io.polarshape.engine.modem.multilevel;

import io.polarshape.api.Distributions;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Mapping;
import io.polarshape.api.RateMatching;
import io.polarshape.api.support.Snr;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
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
    private final RateMatching matching;
    private final int decodedBits;

    Waterfall(MultilevelModem modem, Mapping mapping, double[] target) {
        this.modem = modem;
        this.mapping = mapping;
        this.target = target;
        FrameFormat format = modem.format();
        matching = modem.rateMatching(mapping);
        int bits = matching.sent() * mapping.levels();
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
    double errorBound(double snrDb) {
        double[] erasures = Arrays.stream(modem.information().equivocations(mapping, target, snrDb))
                .flatMap(equivocation -> bitChannels(Math.max(0, Math.min(1, equivocation))))
                .toArray();
        Arrays.sort(erasures);
        double sum = 0;
        for (int i = 0; i < decodedBits; i++) {
            sum += erasures[i];
        }
        return sum / 2;
    }

    /** The erasure probability of each usable bit of a level. */
    private DoubleStream bitChannels(double erasure) {
        double unsent = matching.shortens() ? 0 : 1;
        double[] erasures = new double[matching.length()];
        Arrays.setAll(erasures, position -> matching.isSent(position) ? erasure : unsent);
        for (int span = erasures.length / 2; span > 0; span /= 2) {
            for (int lower = span; lower < erasures.length; lower = (lower + 1) | span) {
                double upper = erasures[lower - span];
                erasures[lower - span] = upper + erasures[lower] * (1 - upper);
                erasures[lower] *= upper;
            }
        }
        return Arrays.stream(erasures, matching.firstSent(), matching.firstSent() + matching.sent());
    }
}
