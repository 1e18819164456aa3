package io.polarshape.decoders.plain;

/**
 * ln(1 + e^−|x|) by cubic Hermite interpolation, within 3e-11. It is many times faster than {@link StrictMath}, and
 * like it gives the same result on every machine.
 */
final class Softplus {
    private static final int STEPS_A_UNIT = 64;
    private static final int RANGE = 40;
    /** Four coefficients for each step, and a last step of zeros for all that lies beyond. */
    private static final double[] CUBICS = cubics();

    private Softplus() {}

    static double tail(double x) {
        double place = Math.min(Math.abs(x), RANGE) * STEPS_A_UNIT;
        int step = (int) place;
        double t = place - step;
        int at = 4 * step;
        return CUBICS[at] + t * (CUBICS[at + 1] + t * (CUBICS[at + 2] + t * CUBICS[at + 3]));
    }

    /** P(0) of a bit with this LLR. */
    static double logistic(double llr) {
        return 1 / (1 + StrictMath.exp(-llr));
    }

    private static double[] cubics() {
        double[] cubics = new double[4 * (RANGE * STEPS_A_UNIT + 1)];
        for (int step = 0; step < RANGE * STEPS_A_UNIT; step++) {
            double from = (double) step / STEPS_A_UNIT;
            double to = (step + 1.0) / STEPS_A_UNIT;
            double start = StrictMath.log1p(StrictMath.exp(-from));
            double rise = StrictMath.log1p(StrictMath.exp(-to)) - start;
            double startSlope = -logistic(-from) / STEPS_A_UNIT;
            double endSlope = -logistic(-to) / STEPS_A_UNIT;
            cubics[4 * step] = start;
            cubics[4 * step + 1] = startSlope;
            cubics[4 * step + 2] = 3 * rise - 2 * startSlope - endSlope;
            cubics[4 * step + 3] = startSlope + endSlope - 2 * rise;
        }
        return cubics;
    }
}
