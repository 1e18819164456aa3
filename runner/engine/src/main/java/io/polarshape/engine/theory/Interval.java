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
