package io.polarshape.api.support;

/** A quick ln x in plain arithmetic, so that it gives the same bits everywhere. It is within 10⁻¹² of the truth. */
public final class Logarithm {
    private static final int STEP_BITS = 8;
    private static final int STEPS = 1 << STEP_BITS;
    private static final int FRACTION_BITS = 52;
    private static final long ONE = Double.doubleToRawLongBits(1);
    private static final double LN_2 = StrictMath.log(2);

    /** For each step of the mantissa, the reciprocal of its start and the logarithm of its start. */
    private static final double[] TABLE = new double[2 * STEPS];

    static {
        for (int step = 0; step < STEPS; step++) {
            TABLE[2 * step] = (double) STEPS / (STEPS + step);
            TABLE[2 * step + 1] = StrictMath.log1p((double) step / STEPS);
        }
    }

    private Logarithm() {}

    /**
     * {@return ln x; about −709 for 0, about 710 for +∞, and exactly 0 for 1}
     *
     * @param x not negative
     */
    public static double of(double x) {
        long bits = Double.doubleToRawLongBits(x);
        int step = (int) (bits >>> (FRACTION_BITS - STEP_BITS)) & (STEPS - 1);
        double mantissa = Double.longBitsToDouble((bits & ((1L << FRACTION_BITS) - 1)) | ONE);
        double rest = mantissa * TABLE[2 * step] - 1;
        double series = rest * (1 + rest * (-0.5 + rest * (1.0 / 3 - rest * 0.25)));
        return (int) ((bits >> FRACTION_BITS) - Double.MAX_EXPONENT) * LN_2 + TABLE[2 * step + 1] + series;
    }
}
