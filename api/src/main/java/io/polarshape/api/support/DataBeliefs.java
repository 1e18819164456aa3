package io.polarshape.api.support;

import io.polarshape.api.Batch;
import io.polarshape.api.Beliefs;
import io.polarshape.api.BitRole;
import io.polarshape.api.Bits;
import io.polarshape.api.Code;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.PolarTransform;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Turns a decoder's {@link Beliefs} about u into the LLRs of the data that u carries. Each value of a data bit has the
 * probability of the codewords among the candidates that give it that value, plus its share of what the search left out
 * (Yuan, Duffy and Médard's soft-output list decoding). One thread uses it at a time.
 */
public final class DataBeliefs {
    /** A value that no word has gets this log-probability, against 0 for the likeliest word. */
    private static final double LEAST_LOG_PROBABILITY = -600;

    /**
     * The words that were left out resemble the likeliest candidate, even if that fails a check, so it gets this share of
     * their probability. Without it, the signs in a lost frame are wrong more often than that candidate's bits.
     */
    private static final double RESEMBLANCE = 0.1;

    private static final int NO_COPY = -1;

    /** What the receiver knows of a code, and its decoder does not. */
    public interface Codebook {
        /**
         * Reads the data from a word, even from one that is no codeword.
         *
         * @param bits all mN bits of u
         * @param data receives the packed data bits
         */
        void read(long[] bits, long[] data);

        /**
         * {@return the logarithm of how much more often a word is sent than the task's prior says}
         * It is −∞ for a word that fails a check. A word that passes a CRC of w bits is sent 2<sup>w</sup> times as often.
         *
         * @param bits all mN bits of u, which obey the task
         */
        double logGain(long[] bits);
    }

    private final DecodingTask task;
    private final Codebook codebook;
    private final Decoder.SoftSearch search;
    private final Beliefs collector = new Collector();
    private final long[] data;
    /** For each data bit the bit of u that it is, or mN plus the bit of x. A matcher's bits are neither. */
    private final int[] copies;
    /** The probability of each value of each data bit, as {@code [value][bit]}, over e to the {@link #scale}. */
    private final double[][] sums;
    /** The LLRs that a decoder gave for single bits, or NaN. */
    private final double[] given;

    private final long[] likeliest;

    private double logLikeliest;
    private double logLeftOut;
    private double scale;
    private long[] known = {};

    /**
     * Opens a decoder's soft search.
     *
     * @param decoder the scheme's
     * @param task the code to search
     * @param dataBits how many bits {@link Codebook#read} gives
     * @param codebook the way from u to the data, and the checks
     * @throws io.polarshape.api.NoSoftOutputException if the decoder has none
     */
    public DataBeliefs(Decoder decoder, DecodingTask task, int dataBits, Codebook codebook) {
        this.task = task;
        this.codebook = codebook;
        search = decoder.openSoft(task);
        data = Bits.allocate(dataBits);
        likeliest = Bits.allocate(task.roles().length);
        sums = new double[2][dataBits];
        given = new double[dataBits];
        copies = copies(task, dataBits, codebook);
    }

    /** Two bits that agree in 64 random words are the same bit, but for a chance of 2⁻⁶⁴. */
    private static int[] copies(DecodingTask task, int dataBits, Codebook codebook) {
        int size = task.roles().length;
        long[] ofCode = new long[2 * size];
        long[] ofData = new long[dataBits];
        long[] bits = Bits.allocate(size);
        long[] data = Bits.allocate(dataBits);
        SplittableRandom random = new SplittableRandom(0);
        for (int word = 0; word < Long.SIZE; word++) {
            Bits.randomize(bits, size, random);
            codebook.read(bits, data);
            shiftIn(data, ofData, 0, dataBits);
            shiftIn(bits, ofCode, 0, size);
            PolarTransform.apply(bits, task.length());
            shiftIn(bits, ofCode, size, size);
        }
        Map<Long, Integer> places = new HashMap<>();
        for (int place = 0; place < ofCode.length; place++) {
            places.putIfAbsent(ofCode[place], place);
        }
        return Arrays.stream(ofData)
                .mapToInt(history -> places.getOrDefault(history, NO_COPY))
                .toArray();
    }

    private static void shiftIn(long[] bits, long[] histories, int first, int count) {
        for (int bit = 0; bit < count; bit++) {
            histories[first + bit] = (histories[first + bit] << 1) | Bits.get(bits, bit);
        }
    }

    /**
     * Decodes one frame.
     *
     * @param batch holds it at place 0
     * @param llrs receives ln P(0)/P(1) of each data bit
     * @param offset the place in {@code llrs} of the first
     */
    public void decode(Batch batch, float[] llrs, int offset) {
        Arrays.fill(sums[0], 0);
        Arrays.fill(sums[1], 0);
        Arrays.fill(given, Double.NaN);
        scale = Double.NEGATIVE_INFINITY;
        known = batch.known(0);
        logLikeliest = Double.NEGATIVE_INFINITY;
        logLeftOut = Double.NEGATIVE_INFINITY;
        search.run(batch, collector);
        if (logLikeliest > Double.NEGATIVE_INFINITY) {
            add(likeliest, RESEMBLANCE * weight(logLeftOut));
        }
        double least = Exponential.of(LEAST_LOG_PROBABILITY);
        for (int bit = 0; bit < given.length; bit++) {
            double llr = Double.isNaN(given[bit])
                    ? Logarithm.of(sums[0][bit] + least) - Logarithm.of(sums[1][bit] + least)
                    : given[bit];
            llrs[offset + bit] = (float) Math.max(-Code.CERTAIN, Math.min(llr, Code.CERTAIN));
        }
    }

    private void add(long[] bits, double weight) {
        if (weight > 0) {
            codebook.read(bits, data);
            for (int bit = 0; bit < copies.length; bit++) {
                sums[Bits.get(data, bit)][bit] += weight;
            }
        }
    }

    /** A probability on the scale of the sums, which follows the greatest so far. */
    private double weight(double logProbability) {
        if (logProbability > scale) {
            double factor = Exponential.of(scale - logProbability);
            for (double[] row : sums) {
                for (int bit = 0; bit < row.length; bit++) {
                    row[bit] *= factor;
                }
            }
            scale = logProbability;
        }
        return Exponential.of(logProbability - scale);
    }

    /** The probability of the value 0 for a bit with this LLR. */
    private static double ofZero(double llr) {
        return 1 / (1 + Exponential.of(-llr));
    }

    private final class Collector implements Beliefs {
        @Override
        public void candidate(long[] bits, double logProbability) {
            if (logProbability > logLikeliest) {
                logLikeliest = logProbability;
                System.arraycopy(bits, 0, likeliest, 0, likeliest.length);
            }
            add(bits, weight(logProbability + codebook.logGain(bits)));
        }

        /** The checks need not be applied: what the few words that pass them gain, the others lose. */
        @Override
        public void leftOut(double logProbability, double[] uLlrs, double[] xLlrs) {
            logLeftOut = logProbability;
            double weight = (1 - RESEMBLANCE) * weight(logProbability);
            for (int bit = 0; bit < copies.length; bit++) {
                double llr = copies[bit] == NO_COPY ? 0 : llr(copies[bit], uLlrs, xLlrs);
                sums[0][bit] += weight * ofZero(llr);
                sums[1][bit] += weight * ofZero(-llr);
            }
        }

        @Override
        public void bitwise(double[] uLlrs, double[] xLlrs) {
            boolean matched = false;
            for (int bit = 0; bit < copies.length; bit++) {
                matched |= copies[bit] == NO_COPY;
                given[bit] = copies[bit] == NO_COPY ? Double.NaN : llr(copies[bit], uLlrs, xLlrs);
            }
            if (matched) {
                listTheSigns(uLlrs, xLlrs);
            }
        }

        /** A matcher's bits depend on the whole word, so the signs make a list of one, and all else is left out. */
        private void listTheSigns(double[] uLlrs, double[] xLlrs) {
            long[] bits = known.clone();
            double right = 1;
            double wrong = 0;
            for (int bit = 0; bit < uLlrs.length; bit++) {
                Bits.set(bits, bit, uLlrs[bit] < 0 ? 1 : 0);
                if (task.roles()[bit] == BitRole.FREE) {
                    wrong += right * ofZero(-Math.abs(uLlrs[bit]));
                    right *= ofZero(Math.abs(uLlrs[bit]));
                }
            }
            task.fillParities(bits);
            candidate(bits, Logarithm.of(right));
            leftOut(Logarithm.of(wrong), uLlrs, xLlrs);
        }

        private double llr(int place, double[] uLlrs, double[] xLlrs) {
            return place < uLlrs.length ? uLlrs[place] : xLlrs[place - uLlrs.length];
        }
    }
}
