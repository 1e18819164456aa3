package io.polarshape.shapers.uniform;

import io.polarshape.api.Bits;
import io.polarshape.api.Crc;
import io.polarshape.api.Design;
import io.polarshape.api.Distributions;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.PolarTransform;
import io.polarshape.api.Shaper;
import java.util.SplittableRandom;

/**
 * The exact distribution of a linear code's points. The word at each position is uniform over a subspace, which is
 * usually all words. It is smaller where a whole level is frozen, or where the CRC fixes a parity of the word.
 */
final class WordSpans {
    /** So many random codewords miss a dimension at some position with a probability below 2⁻⁶⁴. */
    private static final int CODEWORDS = 96;

    private WordSpans() {}

    static double[] realized(Design design, Shaper.Coder coder, FrameFormat format, Crc crc) {
        int levels = design.layout().levels();
        int length = design.layout().length();
        int firstSent = design.layout().rateMatching().firstSent();
        SplittableRandom random = new SplittableRandom(0);
        long[] payload = Bits.allocate(format.payloadBits());
        long[] bits = Bits.allocate(levels * length);
        int[] words = new int[length];
        int[][] bases = new int[format.length()][levels];
        int missing = levels * format.length();
        for (int codeword = 0; codeword < CODEWORDS && missing > 0; codeword++) {
            Bits.randomize(payload, format.dataBits(), random);
            crc.append(payload, format.dataBits());
            coder.encode(payload, 0, bits);
            PolarTransform.apply(bits, length);
            PolarTransform.toWords(bits, levels, length, words, 0);
            for (int position = 0; position < format.length(); position++) {
                missing -= extend(bases[position], words[firstSent + position]) ? 1 : 0;
            }
        }
        if (missing == 0) {
            return design.target();
        }
        double[] weights = new double[1 << levels];
        for (int[] basis : bases) {
            // Each word of the span comes up equally often among these sums; they follow a Gray code.
            int word = 0;
            for (int sum = 1; sum <= weights.length; sum++) {
                weights[design.mapping().point(word)]++;
                word ^= basis[Integer.numberOfTrailingZeros(sum) % levels];
            }
        }
        return Distributions.normalized(weights);
    }

    /** Adds a word to a basis that is indexed by lowest set bit, and returns whether it was outside the span. */
    private static boolean extend(int[] basis, int word) {
        for (int rest = word; rest != 0; ) {
            int lowest = Integer.numberOfTrailingZeros(rest);
            if (basis[lowest] == 0) {
                basis[lowest] = rest;
                return true;
            }
            rest ^= basis[lowest];
        }
        return false;
    }
}
