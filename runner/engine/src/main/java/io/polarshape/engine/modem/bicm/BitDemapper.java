package io.polarshape.engine.modem.bicm;

import io.polarshape.api.Code;
import io.polarshape.api.Mapping;
import io.polarshape.api.support.Exponential;
import io.polarshape.api.support.Logarithm;
import java.util.Arrays;

/**
 * The bit metric: each bit's LLR sums prior × likelihood over the points, with no knowledge of the other bits. The sums
 * go by halving the labels, which takes three steps a point however many bits a label has. Each step runs along a row of
 * many symbols, in plain float arithmetic that the JIT vectorises. One thread uses a demapper at a time.
 */
final class BitDemapper {
    private static final int SYMBOLS_AT_ONCE = 512;

    /** A point that a measurement never saw may still be sent. */
    private static final double LEAST_PRIOR = 1e-6;

    /** A term that is smaller than the other by so many nats leaves a float as it is. */
    private static final float NEGLIGIBLE_NATS = 20;

    /** ln 2 · (1 − d / REACH)⁴ is within 0.014 of ln(1 + e^−d). */
    private static final float REACH = 5.8f;

    private static final float LN_2 = (float) StrictMath.log(2);

    private final Mapping mapping;
    private final int[] placement;
    private final int bits;
    private final int length;
    private final boolean inOrder;
    private final boolean exact;
    private final float[] logPriors;

    /** ln prior × likelihood, as {@code [label][symbol]}. */
    private final float[][] rows;

    private final float[] zeros = new float[SYMBOLS_AT_ONCE];
    private final float[] ones = new float[SYMBOLS_AT_ONCE];

    BitDemapper(BicmFrame frame, double[] prior, boolean exact) {
        this.exact = exact;
        mapping = frame.signals().mapping();
        placement = frame.placement();
        bits = frame.signals().bits();
        length = placement.length / bits;
        inOrder = frame.isInOrder();
        double greatest = Arrays.stream(prior).max().orElseThrow();
        logPriors = new float[mapping.order()];
        for (int label = 0; label < logPriors.length; label++) {
            logPriors[label] = (float) StrictMath.log(Math.max(prior[mapping.point(label)], LEAST_PRIOR) / greatest);
        }
        rows = new float[mapping.order()][SYMBOLS_AT_ONCE];
    }

    /**
     * Gives the LLRs of some frames.
     *
     * @param logLikelihoods as {@code [point][frame * N + position]}
     * @param llrs receives {@code [frame][bit of the codeword]}
     */
    void demap(float[][] logLikelihoods, int frames, float[][] llrs) {
        if (bits == 1 && inOrder) {
            for (int frame = 0; frame < frames; frame++) {
                binary(logLikelihoods[mapping.point(0)], logLikelihoods[mapping.point(1)], frame * length, llrs[frame]);
            }
            return;
        }
        for (int first = 0; first < frames * length; first += SYMBOLS_AT_ONCE) {
            int count = Math.min(SYMBOLS_AT_ONCE, frames * length - first);
            for (int label = 0; label < rows.length; label++) {
                System.arraycopy(logLikelihoods[mapping.point(label)], first, rows[label], 0, count);
                weigh(rows[label], logPriors[label], count);
            }
            for (int bit = bits - 1; bit >= 0; bit--) {
                int half = 1 << bit;
                sum(0, half, zeros, count);
                sum(half, half, ones, count);
                scatter(bit, first, count, llrs);
                for (int label = 0; bit > 0 && label < half; label++) {
                    add(rows[label], rows[label + half], count);
                }
            }
        }
    }

    private void binary(float[] ofZero, float[] ofOne, int first, float[] llrs) {
        float prior = logPriors[0] - logPriors[1];
        for (int symbol = 0; symbol < llrs.length; symbol++) {
            llrs[symbol] = bounded(ofZero[first + symbol] - ofOne[first + symbol] + prior);
        }
    }

    /** NaN comes of two impossible points, which tell nothing. */
    private static float bounded(float llr) {
        if (Math.abs(llr) <= Code.CERTAIN) {
            return llr;
        }
        return Float.isNaN(llr) ? 0 : Math.copySign(Code.CERTAIN, llr);
    }

    private static void weigh(float[] row, float logPrior, int count) {
        for (int symbol = 0; symbol < count; symbol++) {
            row[symbol] = Math.max(row[symbol] + logPrior, -Code.CERTAIN);
        }
    }

    private void sum(int firstLabel, int labels, float[] sums, int count) {
        System.arraycopy(rows[firstLabel], 0, sums, 0, count);
        for (int label = firstLabel + 1; label < firstLabel + labels; label++) {
            add(sums, rows[label], count);
        }
    }

    /** sums = ln(e^sums + e^terms). */
    private void add(float[] sums, float[] terms, int count) {
        if (exact) {
            addExactly(sums, terms, count);
        } else {
            addQuickly(sums, terms, count);
        }
    }

    private static void addExactly(float[] sums, float[] terms, int count) {
        for (int symbol = 0; symbol < count; symbol++) {
            float gap = Math.abs(sums[symbol] - terms[symbol]);
            double tail = gap < NEGLIGIBLE_NATS ? Logarithm.of(1 + Exponential.of(-gap)) : 0;
            sums[symbol] = (float) (Math.max(sums[symbol], terms[symbol]) + tail);
        }
    }

    private static void addQuickly(float[] sums, float[] terms, int count) {
        for (int symbol = 0; symbol < count; symbol++) {
            float half = 0.5f - Math.abs(sums[symbol] - terms[symbol]) * (0.5f / REACH);
            float near = half + Math.abs(half);
            float square = near * near;
            sums[symbol] = Math.max(sums[symbol], terms[symbol]) + LN_2 * square * square;
        }
    }

    private void scatter(int bit, int first, int count, float[][] llrs) {
        for (int done = 0; done < count; ) {
            float[] ofFrame = llrs[(first + done) / length];
            int position = (first + done) % length;
            int end = Math.min(count, done + length - position);
            for (int slot = position * bits + bit; done < end; done++, slot += bits) {
                ofFrame[placement[slot]] = bounded(zeros[done] - ones[done]);
            }
        }
    }
}
