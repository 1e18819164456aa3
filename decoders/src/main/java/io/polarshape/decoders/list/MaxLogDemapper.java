package io.polarshape.decoders.list;

import io.polarshape.api.Batch;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.RateMatching;
import java.util.Arrays;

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
    private final FrameScale frameScale;
    /** Row {@code 2^level + earlier}. The rows below {@code 2^level} hold running maxima until their turn. */
    private float[][] rows;
    /** For each column the steps a nat of its frame. */
    private float[] scales;
    /** Whether the rows hold the prior alone, for one frame that stands for all. */
    private boolean priorOnly;

    private RateMatching matching;

    public MaxLogDemapper(DecodingTask task, FixedPoint format) {
        this.format = format;
        length = task.length();
        logPrior = new float[task.prior().length];
        for (int word = 0; word < logPrior.length; word++) {
            logPrior[word] = Math.max(IMPOSSIBLE, (float) StrictMath.log(task.prior()[word]));
        }
        rows = new float[logPrior.length][length];
        scales = new float[length];
        frameScale = new FrameScale(task, format);
        matching = RateMatching.whole(length);
    }

    public void load(Batch batch, int frames) {
        if (!batch.rateMatching().equals(matching)) {
            matching = batch.rateMatching();
            priorOnly = false;
        }
        if (batch.isReceived()) {
            if (rows[0].length < frames * length) {
                rows = new float[logPrior.length][batch.capacity() * length];
                scales = new float[batch.capacity() * length];
            }
            for (int word = 0; word < rows.length; word++) {
                addPrior(batch.logLikelihoods()[word], logPrior[word], rows[word], frames * length);
            }
            reduce(frames * length);
            for (int frame = 0; frame < frames; frame++) {
                setScale(frame * length, frameScale.of(batch, rows, frame * length));
            }
            quantize(frames * length);
            priorOnly = false;
        } else if (!priorOnly) {
            for (int word = 0; word < rows.length; word++) {
                Arrays.fill(rows[word], 0, length, logPrior[word]);
            }
            reduce(length);
            // Saved codes encode at the format's own scale.
            setScale(0, format.scale());
            quantize(length);
            priorOnly = true;
        }
    }

    /** The LLRs of a level given the earlier levels' bits, to be read with {@link #llr}. */
    public float[] row(int level, int earlier) {
        return rows[(1 << level) + earlier];
    }

    /** Where a frame starts in a row. */
    public int column(int frame) {
        return priorOnly ? 0 : frame * length;
    }

    /** The LLR that an element of a row holds. */
    public static short llr(float demapped) {
        return (short) Float.floatToRawIntBits(demapped);
    }

    private void reduce(int count) {
        for (int half = rows.length / 2; half > 0; half /= 2) {
            for (int earlier = 0; earlier < half; earlier++) {
                compare(rows[earlier], rows[half + earlier], count);
                if (format.corrected() && half > 1) {
                    correct(rows[earlier], rows[half + earlier], count, format.scale());
                }
            }
        }
    }

    /** These LLRs are set here, since likelihoods cannot cancel a prior of 0. */
    private void setUnsent(int count) {
        float llr = matching.shortens() ? -IMPOSSIBLE : 0;
        for (int row = 1; row < rows.length && !matching.isWhole(); row++) {
            for (int first = matching.firstUnsent(); first < count; first += length) {
                Arrays.fill(rows[row], first, first + matching.unsent(), llr);
            }
        }
    }

    private void setScale(int column, float scale) {
        if (scales[column] != scale) {
            Arrays.fill(scales, column, column + length, scale);
        }
    }

    private void quantize(int count) {
        setUnsent(count);
        for (int row = 1; row < rows.length; row++) {
            round(rows[row], scales, count, format.limit());
        }
    }

    private static void round(float[] llrs, float[] scales, int count, float limit) {
        for (int i = 0; i < count; i++) {
            llrs[i] = Math.max(Math.min(llrs[i] * scales[i], limit), -limit) + ROUNDER;
        }
    }

    /** Turns the greater of two log-probabilities into the log of their sum, from their LLR. */
    private static void correct(float[] greater, float[] llrs, int count, float scale) {
        float natsASquare = 1 / (scale * (1 << FixedPoint.CORRECTION_SHIFT));
        for (int i = 0; i < count; i++) {
            float near = Math.max(FixedPoint.CORRECTION_REACH - Math.abs(llrs[i] * scale + ROUNDER - ROUNDER), 0);
            greater[i] += near * near * natsASquare;
        }
    }

    private static void addPrior(float[] logLikelihoods, float logPrior, float[] row, int count) {
        for (int i = 0; i < count; i++) {
            row[i] = Math.max(logLikelihoods[i] + logPrior, IMPOSSIBLE);
        }
    }

    /** Leaves the greater of two log-probabilities in {@code zero}, and their LLR in {@code one}. */
    private static void compare(float[] zero, float[] one, int count) {
        for (int i = 0; i < count; i++) {
            float a = zero[i];
            float b = one[i];
            zero[i] = Math.max(a, b);
            one[i] = a - b;
        }
    }
}
