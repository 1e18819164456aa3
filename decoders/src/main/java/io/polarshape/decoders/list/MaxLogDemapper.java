package io.polarshape.decoders.list;

import io.polarshape.api.Batch;
import io.polarshape.api.DecodingTask;

/**
 * The integer LLR of every level, for every value of the earlier levels, at every position of a batch. A path then
 * demaps by looking its own earlier decisions up. The loops are plain enough for the JIT to vectorise, and use only
 * operations that IEEE 754 fixes to the bit.
 */
public final class MaxLogDemapper {
    /** Stands for ln 0, so that the difference of two impossible words is 0 rather than NaN. */
    public static final float IMPOSSIBLE = -3e38f;

    /** Adding this rounds a float to a whole number, and leaves that number in its lowest 16 bits. */
    private static final float ROUNDER = 0x1.8p23f;

    private final FixedPoint format;
    private final int length;
    private final float[] logPrior;
    /** Row {@code 2^level + earlier}. The rows below {@code 2^level} hold running maxima until their turn. */
    private float[][] rows;
    /** Zero on the prior alone, where one column serves every position. */
    private int columnMask = -1;

    public MaxLogDemapper(DecodingTask task, FixedPoint format) {
        this.format = format;
        length = task.length();
        logPrior = new float[task.prior().length];
        for (int word = 0; word < logPrior.length; word++) {
            logPrior[word] = Math.max(IMPOSSIBLE, (float) StrictMath.log(task.prior()[word]));
        }
        rows = new float[logPrior.length][1];
    }

    public void load(Batch batch, int frames) {
        if (batch.hasLikelihoods()) {
            if (rows[0].length < frames * length) {
                rows = new float[logPrior.length][batch.capacity() * length];
            }
            for (int word = 0; word < rows.length; word++) {
                addPrior(batch.logLikelihoods()[word], logPrior[word], rows[word], frames * length);
            }
            reduce(frames * length);
            columnMask = -1;
        } else if (columnMask != 0) {
            for (int word = 0; word < rows.length; word++) {
                rows[word][0] = logPrior[word];
            }
            reduce(1);
            columnMask = 0;
        }
    }

    /** The LLRs of a level given the earlier levels' bits, to be read with {@link #llr}. */
    public float[] row(int level, int earlier) {
        return rows[(1 << level) + earlier];
    }

    /** The LLR in a row at {@code frame * N + position}. */
    public short llr(float[] row, int column) {
        return (short) Float.floatToRawIntBits(row[column & columnMask]);
    }

    private void reduce(int count) {
        for (int half = rows.length / 2; half > 0; half /= 2) {
            for (int earlier = 0; earlier < half; earlier++) {
                compare(rows[earlier], rows[half + earlier], count, format.scale(), format.limit());
            }
        }
    }

    private static void addPrior(float[] logLikelihoods, float logPrior, float[] row, int count) {
        for (int i = 0; i < count; i++) {
            row[i] = Math.max(logLikelihoods[i] + logPrior, IMPOSSIBLE);
        }
    }

    /** Leaves the greater of two log-probabilities in {@code zero}, and their LLR in {@code one}. */
    private static void compare(float[] zero, float[] one, int count, float scale, float limit) {
        for (int i = 0; i < count; i++) {
            float a = zero[i];
            float b = one[i];
            zero[i] = Math.max(a, b);
            one[i] = Math.max(Math.min((a - b) * scale, limit), -limit) + ROUNDER;
        }
    }
}
