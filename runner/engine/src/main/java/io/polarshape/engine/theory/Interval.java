package io.polarshape.engine.theory;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/** A two-sided 95 % confidence interval for an error rate. */
public record Interval(double low, double high) {
    private static final double TAIL = 0.025;

    /** Below this error rate the beta function loses digits in 1 − p, and its gamma limit is right to 11 of them. */
    private static final double RARE = 1e-5;

    /**
     * The exact interval of Clopper and Pearson (1934): the rates at which at least so many errors, and at most so many,
     * have probability 2.5 %.
     */
    public static Interval exact(long errors, long frames) {
        double low = errors == 0 ? 0 : betaQuantile(TAIL, errors, frames - errors + 1.0);
        double high = errors == frames ? 1 : betaQuantile(1 - TAIL, errors + 1.0, frames - errors);
        return new Interval(low, high);
    }

    /**
     * The gamma interval of Fay and Feuer (1997) for a sum of many rare, weighted events. Its upper end allows for one
     * more event of the largest weight. With equal weights it is the exact interval of a Poisson count.
     */
    public static Interval weighted(double sum, double variance, double largestWeight) {
        return new Interval(
                gammaQuantile(TAIL, sum, variance),
                Math.min(1, gammaQuantile(1 - TAIL, sum + largestWeight, variance + largestWeight * largestWeight)));
    }

    /** The fewest counted errors, to a thousandth, whose interval has a half-width of at most {@code precision} times the rate. */
    public static long errorsFor(double precision) {
        long errors = Math.max(1, (long) (1.95 * 1.95 / (precision * precision)));
        for (long step = 1 + errors / 1000; ; errors += step) {
            double width = gammaQuantile(1 - TAIL, errors + 1.0, errors + 1.0) - gammaQuantile(TAIL, errors, errors);
            if (width <= 2 * precision * errors) {
                return errors;
            }
        }
    }

    private static double gammaQuantile(double probability, double mean, double variance) {
        double shape = mean * mean / variance;
        double reach = 6 * StrictMath.sqrt(shape);
        return root(x -> Gamma.regularizedGammaP(shape, x) - probability, shape - reach, shape + reach + 3)
                * (variance / mean);
    }

    private static double betaQuantile(double probability, double a, double b) {
        if (a > b) {
            return 1 - betaQuantile(1 - probability, b, a);
        }
        double reach = 6 * StrictMath.sqrt(a);
        if (a < RARE * b) {
            // −(b + (a − 1)/2) ln(1 − p) is gamma distributed, up to terms of order (a/b)².
            double gamma = root(x -> Gamma.regularizedGammaP(a, x) - probability, a - reach, a + reach);
            return -StrictMath.expm1(-gamma / (b + (a - 1) / 2));
        }
        return root(
                p -> Beta.regularizedBeta(p, a, b) - probability,
                (a - reach) / (a + b),
                Math.min(1, (a + reach) / (a + b)));
    }

    private static double root(UnivariateFunction rising, double from, double to) {
        return new BrentSolver(1e-13, Double.MIN_NORMAL).solve(1000, rising, Math.max(0, from), to);
    }
}
