package io.polarshape.codes.propagation;

import io.polarshape.api.Code;
import io.polarshape.api.SettingException;
import io.polarshape.codes.graph.CodeBlock;
import java.util.stream.IntStream;

/**
 * Turns LLRs into 16-bit integers. Messages are bounded so that no belief can overflow, and so beliefs are never clipped.
 * A strong word gets a smaller scale: at a fixed one all its LLRs would saturate, decoding would turn into hard decisions,
 * and the curve would have a floor. One thread uses a quantizer at a time.
 */
final class Quantizer {
    static final int STEPS_A_NAT = 16;

    /** A check corrects its minimum if another magnitude is within so many nats of it. */
    private static final float REACH_NATS = 1.6f;

    private static final int GREATEST_BOUND = 4095;

    /** That is 16 nats. */
    private static final int LEAST_BOUND = 16 * STEPS_A_NAT;

    /** A word is judged by the third weakest of so many LLRs, which gets at most {@link #WEAK_STEPS}. */
    private static final int SAMPLES = 32;

    private static final int WEAK_STEPS = 64;

    private static final int WEAK_BITS = Float.floatToRawIntBits((float) WEAK_STEPS / STEPS_A_NAT);

    /** Adding this leaves a small float's nearest integer in the low bits of the sum. */
    static final float ROUNDER = 3 << 22;

    static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private final int bound;
    private final int channelBound;

    /** Spread evenly, and in step with no level of the symbols. */
    private final int[] samples;

    Quantizer(CodeBlock block) {
        int degree = block.graph().transposed().greatestDegree();
        bound = Math.min(GREATEST_BOUND, Short.MAX_VALUE / (degree + 2));
        if (bound < LEAST_BOUND) {
            throw new SettingException(
                    "arithmetic",
                    "a bit of this code is in " + degree + " checks, whose sum does not fit into 16 bits; the limit is "
                            + (Short.MAX_VALUE / LEAST_BOUND - 2) + ", so write arithmetic: exact");
        }
        // One check must be able to overrule the channel.
        channelBound = bound * 3 / 4;
        samples = IntStream.range(0, SAMPLES)
                .map(sample -> (int) (sample * GOLDEN_RATIO % 1 * block.received()))
                .toArray();
    }

    /** The greatest magnitude of a message. */
    int bound() {
        return bound;
    }

    /** The greatest magnitude of an LLR from the channel. */
    int channelBound() {
        return channelBound;
    }

    /** A word's steps a nat. Erased and certain bits tell nothing of its strength. */
    float scale(float[] llrs, int first) {
        return isWeak(llrs, first) ? STEPS_A_NAT : scaleOfAny(llrs, first);
    }

    /** The usual case, with no branch to guess. Magnitudes of floats are in the order of their bits. */
    private boolean isWeak(float[] llrs, int first) {
        int weak = 0;
        for (int sample = 0; sample < SAMPLES / 2; sample++) {
            int size = Float.floatToRawIntBits(llrs[first + samples[sample]]) & Integer.MAX_VALUE;
            weak += (-size & (size - WEAK_BITS)) >>> 31;
        }
        return weak >= 3;
    }

    private float scaleOfAny(float[] llrs, int first) {
        float weakest = Code.CERTAIN;
        float second = weakest;
        float third = weakest;
        for (int sample : samples) {
            float size = Math.abs(llrs[first + sample]);
            if (size < third && size > 0) {
                third = size < second ? second : size;
                second = size < weakest ? weakest : size < second ? size : second;
                weakest = size < weakest ? size : weakest;
            }
        }
        float weak = third < Code.CERTAIN ? third : weakest < Code.CERTAIN ? weakest : 0;
        return weak * STEPS_A_NAT > WEAK_STEPS ? WEAK_STEPS / weak : STEPS_A_NAT;
    }

    /** The distance of two magnitudes, in steps, up to which a check corrects its minimum. */
    static int reach(float scale) {
        return Math.round(REACH_NATS * scale);
    }

    /** An LLR in steps. Sums that are too large to round are in the right order as integers too, so they saturate. */
    int steps(float llr, float scale) {
        int bits = Float.floatToRawIntBits(llr * scale + ROUNDER);
        return Math.min(Math.max(bits, ROUNDER_BITS - channelBound), ROUNDER_BITS + channelBound) - ROUNDER_BITS;
    }
}
