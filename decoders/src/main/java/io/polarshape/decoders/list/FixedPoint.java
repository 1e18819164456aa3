package io.polarshape.decoders.list;

import io.polarshape.api.Precision;

/**
 * The integer arithmetic that both decoders follow to the bit.
 *
 * @param limit LLRs are clamped to ±limit, so that the sum of two still fits the lane
 * @param scale steps a nat
 */
public record FixedPoint(int limit, float scale) {
    /** Path metrics have 16 bits at either width. They saturate here, and a path that gets here stays. */
    public static final int METRIC_CAP = 16_383;

    /** Once the worst metric reaches this, the best one is subtracted from all. */
    public static final int REBASE_AT = 8192;

    /** A known subtree is charged this many rows at a time, so that its sum does not saturate every path. */
    public static final int ROWS_A_CHARGE = 64;

    public static final int BYTE_LIMIT = 63;
    public static final int SHORT_LIMIT = 8191;

    public static FixedPoint of(Precision precision) {
        return new FixedPoint(precision.bits() == Byte.SIZE ? BYTE_LIMIT : SHORT_LIMIT, (float) precision.scale());
    }
}
