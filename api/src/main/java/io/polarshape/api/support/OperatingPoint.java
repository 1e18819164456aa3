package io.polarshape.api.support;

import io.polarshape.api.Constellation;
import io.polarshape.api.Distributions;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Information;

/** What a code of some length and rate asks of the channel, whatever its design SNR. */
public final class OperatingPoint {
    /** Q⁻¹(1e-3). */
    private static final double DEVIATIONS = 3.09;

    private static final double LOG2_E = 1 / StrictMath.log(2);
    private static final double LOWEST_SNR_DB = -40;
    private static final double HIGHEST_SNR_DB = 80;
    private static final double SNR_TOLERANCE_DB = 0.05;

    private OperatingPoint() {}

    /**
     * {@return the mutual information, in bits a symbol, that a code needs for a frame error rate of 1e-3}
     * It is the normal approximation (Polyanskiy, Poor and Verdú 2010), with the dispersion of a Gaussian channel of the
     * same rate.
     *
     * @param format the scheme's
     * @param constellation the scheme's
     */
    public static double neededInformation(FrameFormat format, Constellation constellation) {
        int dimensions = constellation.isComplex() ? 2 : 1;
        int length = format.length();
        double dispersion = dimensions * (1 - StrictMath.pow(2, -4 * format.rate() / dimensions)) / 2;
        double backOff =
                LOG2_E * (DEVIATIONS * Math.sqrt(dispersion / length) - StrictMath.log(length) / (2.0 * length));
        double room = Integer.numberOfTrailingZeros(constellation.order()) - format.rate();
        // The dispersion vanishes as the constellation saturates, which the Gaussian channel's does not show.
        return format.rate() + Math.max(0, Math.min(backOff, 0.8 * room));
    }

    /**
     * {@return the Boltzmann input that gives some mutual information at the least SNR}
     *
     * @param targets the shaper's costs
     * @param bits the mutual information
     */
    public static double[] bestInput(TargetRule targets, double bits) {
        return targets.bestBoltzmann(snrDb(targets, bits));
    }

    /**
     * {@return the least SNR in dB at which a Boltzmann input gives some mutual information}
     *
     * @param targets the shaper's costs
     * @param bits the mutual information
     */
    public static double snrDb(TargetRule targets, double bits) {
        // The best input is a flat optimum, so one round of improving it is enough.
        double[] uniform = Distributions.uniform(targets.costs().length);
        double uniformSnrDb = leastSnrDb(targets.information(), uniform, bits, HIGHEST_SNR_DB);
        return leastSnrDb(targets.information(), targets.bestBoltzmann(uniformSnrDb), bits, uniformSnrDb);
    }

    private static double leastSnrDb(Information information, double[] input, double bits, double highestDb) {
        double low = LOWEST_SNR_DB;
        double high = highestDb;
        while (high - low > SNR_TOLERANCE_DB) {
            double middle = (low + high) / 2;
            if (information.mutualInformation(input, middle) >= bits) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
