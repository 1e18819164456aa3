package io.polarshape.codes.nrpolar;

import io.polarshape.api.Batch;
import io.polarshape.api.Code;

/** Undoes the rate matching: from the LLRs of a block's sent bits to the log-likelihoods of its mother code. */
final class RateRecovery {
    private final int[] sources;
    /** ln p(1)/p(0) of each bit of the mother code before anything is received. */
    private final float[] unheard;

    RateRecovery(PolarRateMatching matching) {
        sources = matching.sources();
        unheard = new float[matching.length()];
        for (int bit : matching.shortened()) {
            unheard[bit] = -Code.CERTAIN;
        }
    }

    /** Only differences count, so the row of the bit value 0 stays zero. Repeated bits add up. */
    void combine(float[] llrs, PolarBlock block, Batch batch, int frame) {
        float[] ones = batch.logLikelihoods()[1];
        int column = frame * unheard.length;
        System.arraycopy(unheard, 0, ones, column, unheard.length);
        int first = block.span().firstSent();
        for (int bit = 0; bit < sources.length; bit++) {
            ones[column + sources[bit]] -= llrs[first + bit];
        }
    }
}
