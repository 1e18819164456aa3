package io.polarshape.engine.modem.multilevel;

import io.polarshape.api.Batch;
import io.polarshape.api.Bits;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.PolarTransform;
import io.polarshape.api.RateMatching;
import java.util.Arrays;

/** Weighs the words that a candidate u would put on the sent positions. One thread uses it at a time. */
final class SentWords {
    private final int levels;
    private final double[] logPriors;
    private final long[] codeBits;
    private final int[] words;

    SentWords(DecodingTask task) {
        levels = task.levels();
        logPriors = Arrays.stream(task.prior()).map(StrictMath::log).toArray();
        codeBits = Bits.allocate(task.roles().length);
        words = new int[task.length()];
    }

    /** Makes these bits of u the candidate. */
    void read(long[] bits) {
        System.arraycopy(bits, 0, codeBits, 0, codeBits.length);
        PolarTransform.apply(codeBits, words.length);
        PolarTransform.toWords(codeBits, levels, words.length, words, 0);
    }

    double logPrior(RateMatching matching) {
        double sum = 0;
        for (int position = matching.firstSent(), end = position + matching.sent(); position < end; position++) {
            sum += logPriors[words[position]];
        }
        return sum;
    }

    double logLikelihood(Batch batch, int frame) {
        RateMatching matching = batch.rateMatching();
        float[][] rows = batch.logLikelihoods();
        double sum = 0;
        for (int position = matching.firstSent(), end = position + matching.sent(); position < end; position++) {
            sum += rows[words[position]][frame * words.length + position];
        }
        return sum;
    }
}
