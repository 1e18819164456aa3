package io.polarshape.api.support;

/** A quick e^x in plain arithmetic, so that it gives the same bits everywhere. Its relative error is below 10⁻⁸. */
public final class Exponential {
    private static final double LIMIT = 650;
    private static final int STEP_BITS = 6;
    private static final int STEPS = 1 << STEP_BITS;
    private static final double STEP = StrictMath.log(2) / STEPS;
    private static final double STEPS_PER_UNIT = 1 / STEP;
    private static final long[] POWERS = new long[STEPS];

    static {
        for (int step = 0; step < STEPS; step++) {
            POWERS[step] = Double.doubleToRawLongBits(StrictMath.exp(step * STEP));
        }
    }

    private Exponential() {}

    /**
     * {@return e^x; 0 below −650 and for NaN, and e^650 above 650}
     *
     * @param x the exponent
     */
    public static double of(double x) {
        if (!(x > -LIMIT)) {
            return 0;
        }
        double bounded = x < LIMIT ? x : LIMIT;
        int steps = (int) (bounded * STEPS_PER_UNIT);
        double rest = bounded - steps * STEP;
        double power = Double.longBitsToDouble(POWERS[steps & (STEPS - 1)] + ((long) (steps >> STEP_BITS) << 52));
        return power * (1 + rest * (1 + rest * (0.5 + rest * (1.0 / 6))));
    }
}
