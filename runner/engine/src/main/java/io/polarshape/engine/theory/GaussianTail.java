package io.polarshape.engine.theory;

import org.apache.commons.math3.special.Erf;

/** Q(x), the probability that a standard Gaussian exceeds x. */
final class GaussianTail {
    /** From here on the asymptotic series is good to 1e-6. */
    private static final double FAR = 20;

    /** Below this, Q is 1 to the last digit. */
    private static final double CERTAIN = -9;

    private GaussianTail() {}

    /** ln Q(x). */
    static double log(double x) {
        if (x < CERTAIN) {
            return 0;
        }
        return x < FAR
                ? StrictMath.log(Erf.erfc(x / Math.sqrt(2)) / 2)
                : -x * x / 2 + StrictMath.log((1 - (1 - 3 / (x * x)) / (x * x)) / (x * Math.sqrt(2 * Math.PI)));
    }
}
