package io.polarshape.decoders.list;

import io.polarshape.api.Batch;
import io.polarshape.api.BitRole;
import io.polarshape.api.DecodingTask;
import java.util.Arrays;

/**
 * Chooses the steps a nat for one received frame. At a fixed scale the LLRs saturate as the SNR rises, and decoding
 * turns into hard decisions, which is an error floor. Min-sum does not care about a common factor, so a strong frame
 * gets a smaller scale.
 *
 * <p>The strength of a level is −4 ln Z, where Z is the frame's own estimate of the Bhattacharyya parameter. On a
 * Gaussian channel that is the mean LLR. Unlike the mean, it stays small when a few symbols have faded, and those are
 * the frames whose weak LLRs need fine steps. The level that is nearest to an error sets the scale. Erased and
 * unsent symbols are left out, since no scale can show anything in them.
 */
final class FrameScale {
    /** Beyond the greatest SNR of 300 dB, so that only infinite LLRs saturate here. */
    private static final float MOST_STRETCH = 0x1p110f;

    /** Where no LLR counts at all, each is at least so many times too strong. */
    private static final int LONGEST_LEAP = 30;

    /** A binary frame whose first so many symbols hold that many weak ones is judged by them alone, which saves time. */
    private static final int SAMPLE = 64;

    private static final int AMPLE_WEAK = 14;

    private final FixedPoint format;
    private final int length;
    /** For each level the least row weight of its free bits, or 0 if it has none. */
    private final int[] distances;
    /** For each level the share of weak LLRs from which the format's own scale is small enough. */
    private final double[] weakEnough;

    private final float[] llrs;
    private final float[] doubts;
    /** For each position the hard decisions of the levels so far. */
    private final int[] earlier;

    /** The frame's erased positions, and how many others it has. */
    private final int[] erased;

    private int heard;

    FrameScale(DecodingTask task, FixedPoint format) {
        this.format = format;
        length = task.length();
        distances = new int[task.levels()];
        Arrays.setAll(distances, level -> distance(task, level));
        weakEnough = Arrays.stream(distances)
                .mapToDouble(distance -> StrictMath.exp(-format.steps(distance) / format.scale() / 4))
                .toArray();
        llrs = new float[length];
        doubts = new float[length];
        earlier = new int[length];
        erased = new int[length];
    }

    private static int distance(DecodingTask task, int level) {
        int least = 0;
        for (int index = 0; index < task.length(); index++) {
            int weight = 1 << Integer.bitCount(index);
            if (task.roles()[level * task.length() + index] == BitRole.FREE && (least == 0 || weight < least)) {
                least = weight;
            }
        }
        return least;
    }

    /**
     * The scale of the frame that starts at {@code column}.
     *
     * @param batch holds the channel's log-likelihoods
     * @param rows the demapper's, which hold LLRs in nats
     */
    float of(Batch batch, float[][] rows, int column) {
        if (distances.length == 1 && length > SAMPLE && distances[0] > 0) {
            findErasures(batch, column, SAMPLE);
            System.arraycopy(rows[1], column, llrs, 0, SAMPLE);
            double weak = heard == SAMPLE ? weak(1, SAMPLE) : 0;
            if (weak >= Math.max(AMPLE_WEAK, distances[0] / 2.0)) {
                return (float) Math.min(format.scale(), format.steps(distances[0]) / strength(1, weak));
            }
        }
        findErasures(batch, column, length);
        double scale = 0;
        for (int level = 0; level < distances.length && scale < format.scale() && heard > 0; level++) {
            gather(rows, column, level);
            for (int at = 0; at < length - heard; at++) {
                llrs[erased[at]] = Float.POSITIVE_INFINITY;
            }
            if (distances[level] > 0) {
                scale = Math.max(scale, ofLevel(level, scale));
            }
        }
        return scale > 0 ? (float) Math.min(scale, format.scale()) : format.scale();
    }

    /** At an erased position all words are equally likely. */
    private void findErasures(Batch batch, int column, int positions) {
        float[][] logLikelihoods = batch.logLikelihoods();
        int firstSent = column + batch.rateMatching().firstSent();
        int endSent = firstSent + batch.rateMatching().sent();
        float[] first = logLikelihoods[0];
        float[] second = logLikelihoods[1];
        int count = 0;
        for (int at = column; at < column + positions; at++) {
            if (at < firstSent || at >= endSent || (first[at] == second[at] && areEqual(logLikelihoods, at))) {
                erased[count++] = at - column;
            }
        }
        heard = positions - count;
    }

    private boolean areEqual(float[][] logLikelihoods, int at) {
        for (int word = 2; word < 1 << distances.length; word++) {
            if (logLikelihoods[word][at] != logLikelihoods[0][at]) {
                return false;
            }
        }
        return true;
    }

    /** Replaces the LLRs of the level before by this level's, given the hard decisions. */
    private void gather(float[][] rows, int column, int level) {
        if (level == 0) {
            System.arraycopy(rows[1], column, llrs, 0, length);
            return;
        }
        int kept = (1 << level - 1) - 1;
        for (int position = 0; position < length; position++) {
            int bits = earlier[position] & kept | Float.floatToRawIntBits(llrs[position]) >>> 31 << level - 1;
            earlier[position] = bits;
            llrs[position] = rows[(1 << level) + bits][column + position];
        }
    }

    /**
     * The code corrects fewer weak symbols than half its distance with ease, so they must not set the scale. What counts
     * as weak is therefore stretched until there are that many. Any scale below {@code toBeat} may be returned as 0.
     */
    private double ofLevel(int level, double toBeat) {
        double needed = Math.min(distances[level], heard) / 2.0;
        double steps = format.steps(distances[level]);
        float stretch = 1;
        double weak = weak(stretch, length);
        if (weak >= Math.max(needed, heard * weakEnough[level])) {
            return format.scale();
        }
        while (weak < needed && stretch < MOST_STRETCH) {
            if (toBeat > 0 && steps < toBeat * strength(stretch, needed)) {
                return 0;
            }
            // The count grows at most as the fourth power of the stretch, so this leap passes over no answer.
            int leap = Math.max(1, Math.min(LONGEST_LEAP, Math.getExponent(needed / weak) / 4));
            stretch = Math.min(MOST_STRETCH, Math.scalb(stretch, leap));
            weak = weak(stretch, length);
        }
        return steps / strength(stretch, Math.max(weak, needed));
    }

    private double strength(float stretch, double weak) {
        return 4.0 * stretch * StrictMath.log(Math.max(1, heard / weak));
    }

    /**
     * Counts the weak LLRs, each by (1 + (L/4)²)⁻². That is close to 1/cosh(L/2), whose mean is Z. The first loop is
     * plain enough for the JIT to vectorise, and the second adds in a fixed order.
     */
    private float weak(float stretch, int positions) {
        float unit = 0.25f / stretch;
        for (int i = 0; i < positions; i++) {
            float near = llrs[i] * unit;
            float root = 1 + near * near;
            doubts[i] = 1 / (root * root);
        }
        float sum = 0;
        int i = 0;
        for (; i + 8 <= positions; i += 8) {
            sum += ((doubts[i] + doubts[i + 1]) + (doubts[i + 2] + doubts[i + 3]))
                    + ((doubts[i + 4] + doubts[i + 5]) + (doubts[i + 6] + doubts[i + 7]));
        }
        for (; i < positions; i++) {
            sum += doubts[i];
        }
        return sum;
    }
}
