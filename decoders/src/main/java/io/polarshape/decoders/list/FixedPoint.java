package io.polarshape.decoders.list;

import io.polarshape.api.Precision;

/**
 * The integer arithmetic that both decoders follow to the bit.
 *
 * @param limit LLRs are clamped to ±limit, so that the sum of two still fits the lane
 * @param scale steps a nat; a strong received frame gets fewer, from {@link FrameScale}
 * @param corrected whether f and the demapper add the term that min-sum and max-log leave out
 */
public record FixedPoint(int limit, float scale, boolean corrected) {
    /** Path metrics have 16 bits at either width. They saturate here, and a path that gets here stays. */
    public static final int METRIC_CAP = 16_383;

    /** Once the worst metric reaches this, the best one is subtracted from all. */
    public static final int REBASE_AT = 8192;

    /** A known subtree is charged this many rows at a time, so that its sum does not saturate every path. */
    public static final int ROWS_A_CHARGE = 64;

    public static final int BYTE_LIMIT = 63;
    public static final int SHORT_LIMIT = 8191;

    /** The 16-bit format that is on offer. */
    public static final Precision WIDE = new Precision(Short.SIZE, 32);

    /**
     * In that format, ln(1 + e^−|x|) is close to max(0, {@code REACH} − |x|)² / 2^{@code SHIFT}: a parabola from ln 2
     * that touches 0 at 3.3 nats.
     */
    public static final int CORRECTION_REACH = 106;

    public static final int CORRECTION_SHIFT = 9;

    /** Up to this length plain min-sum loses next to nothing. Its loss grows with the depth of the tree. */
    private static final int LONGEST_UNCORRECTED = 1024;

    /** Saved codes encode by this rule, so it must not change for a format that has been on offer. */
    public static FixedPoint of(Precision precision, int length) {
        return new FixedPoint(
                precision.bits() == Byte.SIZE ? BYTE_LIMIT : SHORT_LIMIT,
                (float) precision.scale(),
                precision.equals(WIDE) && length > LONGEST_UNCORRECTED);
    }

    /** ln(1 + e^−alike) − ln(1 + e^−unlike), rounded. */
    public static int correction(int alike, int unlike) {
        int plus = Math.max(CORRECTION_REACH - alike, 0);
        int minus = Math.max(CORRECTION_REACH - unlike, 0);
        return (plus * plus - minus * minus + (1 << CORRECTION_SHIFT - 1)) >> CORRECTION_SHIFT;
    }

    /**
     * The most steps that a typical LLR of a code with this distance should take. The LLRs that part two codewords then
     * sum to about twice the limit, and saturation could change a decision only from about five times. The lower ends
     * keep rounding small, and keep a corrected format at its own scale wherever a long code still makes errors.
     */
    double steps(int distance) {
        return limit == BYTE_LIMIT
                ? Math.max(3, 160.0 / Math.max(4, distance))
                : Math.max(corrected ? 384 : 16, 16_384.0 / Math.max(8, distance));
    }
}
