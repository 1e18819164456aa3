package io.polarshape.engine.modem.rare;

import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;

/**
 * Turns a standard Gaussian number into one of another distribution, keeping its quantile. Q is the Gaussian tail. The
 * library's Q takes far longer than a decoder does for a symbol, so ln Q is interpolated, to within 1e-10.
 */
final class Quantiles {
    /** Here Q is 6e-300, and any larger number is taken for this one. */
    private static final int REACH = 37;

    private static final int STEPS_PER_UNIT = 64;
    private static final PolynomialFunction[] LOG_TAIL = pieces();

    private Quantiles() {}

    /** A number above 0 and below 1. */
    static double uniform(double normal) {
        double tail = StrictMath.exp(logTail(Math.abs(normal)));
        return normal < 0 ? tail : Math.min(1 - tail, Math.nextDown(1.0));
    }

    /** An exponential number of mean 1. */
    static double exponential(double normal) {
        double logTail = logTail(Math.abs(normal));
        return normal < 0 ? -StrictMath.log1p(-StrictMath.exp(logTail)) : -logTail;
    }

    /** An exponential number of mean 1 that falls as the Gaussian one grows in size. */
    static double gain(double normal) {
        double tails = 2 * StrictMath.exp(logTail(Math.abs(normal)));
        return -StrictMath.log1p(-Math.min(tails, Math.nextDown(1.0)));
    }

    /** The size that a Gaussian number exceeds with some probability, in either direction. */
    static double size(double probability) {
        double logTail = StrictMath.log(Math.min(1, probability) / 2);
        if (logTail <= logTail(REACH)) {
            return Double.POSITIVE_INFINITY;
        }
        return logTail >= logTail(0) ? 0 : new BrentSolver(1e-13).solve(1000, x -> logTail(x) - logTail, 0, REACH);
    }

    private static double logTail(double size) {
        double steps = Math.min(size, REACH) * STEPS_PER_UNIT;
        return LOG_TAIL[(int) steps].value(steps - (int) steps);
    }

    /** For each step the cubic that has the value and the slope of ln Q at both ends. */
    private static PolynomialFunction[] pieces() {
        PolynomialFunction[] pieces = new PolynomialFunction[REACH * STEPS_PER_UNIT + 1];
        double[] left = valueAndSlope(0);
        for (int step = 0; step < pieces.length; step++) {
            double[] right = valueAndSlope((step + 1.0) / STEPS_PER_UNIT);
            double rise = right[0] - left[0];
            pieces[step] = new PolynomialFunction(
                    new double[] {left[0], left[1], 3 * rise - 2 * left[1] - right[1], left[1] + right[1] - 2 * rise});
            left = right;
        }
        return pieces;
    }

    private static double[] valueAndSlope(double x) {
        double tail = Erf.erfc(x / Math.sqrt(2)) / 2;
        double density = StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
        return new double[] {StrictMath.log(tail), -density / tail / STEPS_PER_UNIT};
    }
}
