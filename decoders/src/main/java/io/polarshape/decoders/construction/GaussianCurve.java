package io.polarshape.decoders.construction;

import java.util.function.DoubleUnaryOperator;

/**
 * The mean F of some function of an LLR that is Gaussian with mean m and variance 2m, as the odds ln(F / (1 − F))
 * against ln m.
 *
 * <p>For small m the odds tend to −ln m, and for large m to −m/4 − (ln m)/2, each plus a constant. The table holds the
 * odds plus m/4, which is thus a straight line past both of its ends: no mean is too small or too large.
 */
final class GaussianCurve {
    private static final double FIRST_LOG_MEAN = -10;
    private static final double STEP = 0.05;
    private static final int POINTS = 441;

    /** F is the equivocation of the bit. */
    static final GaussianCurve ENTROPY = new GaussianCurve(Density::entropyAt);

    /** F is φ = 1 − E[tanh(L/2)] (Chung, Richardson and Urbanke 2001), which here equals E[1 / cosh²(L/2)]. */
    static final GaussianCurve PHI = new GaussianCurve(llr -> 2 / (1 + StrictMath.cosh(llr)));

    private final double[] table = new double[POINTS];

    private GaussianCurve(DoubleUnaryOperator ofMagnitude) {
        for (int point = 0; point < POINTS; point++) {
            double mean = StrictMath.exp(FIRST_LOG_MEAN + point * STEP);
            double logScaled = StrictMath.log(scaledMean(ofMagnitude, mean));
            table[point] = logScaled - StrictMath.log(-StrictMath.expm1(logScaled - mean / 4));
        }
    }

    /** F·e^(m/4) by the trapezoidal rule: |L| has the density 2·cosh(L/2)·e^(−L²/4m − m/4) / √(4πm). */
    private static double scaledMean(DoubleUnaryOperator ofMagnitude, double mean) {
        double deviation = Math.sqrt(2 * mean);
        double step = Math.min(0.75, deviation / 2);
        double sum = ofMagnitude.applyAsDouble(0);
        for (double llr = step; llr < Math.min(50, 9 * deviation); llr += step) {
            double weight = 2 * StrictMath.cosh(llr / 2) * StrictMath.exp(-llr * llr / (4 * mean));
            sum += weight * ofMagnitude.applyAsDouble(llr);
        }
        return sum * step / Math.sqrt(4 * Math.PI * mean);
    }

    double odds(double logMean) {
        int point = segment(logMean);
        double offset = logMean - (FIRST_LOG_MEAN + point * STEP);
        return table[point] + offset * slope(point) - StrictMath.exp(logMean) / 4;
    }

    /** The inverse of {@link #odds}, by Newton's method. */
    double logMean(double odds) {
        double logMean = odds > 0 ? -odds : StrictMath.log(1 - 4 * odds);
        for (int round = 0; round < 20; round++) {
            double change = (odds(logMean) - odds) / (StrictMath.exp(logMean) / 4 - slope(segment(logMean)));
            logMean += change;
            if (Math.abs(change) < 1e-9) {
                break;
            }
        }
        return logMean;
    }

    private double slope(int point) {
        return (table[point + 1] - table[point]) / STEP;
    }

    private static int segment(double logMean) {
        return (int) Math.max(0, Math.min(POINTS - 2, (logMean - FIRST_LOG_MEAN) / STEP));
    }
}
