package io.polarshape.api;

import java.util.random.RandomGenerator;

/** A channel as a multilevel code sees it: independent words go in. One thread uses it at a time. */
public interface MultilevelChannel {
    /** {@return the probability of each of the 2<sup>m</sup> words} */
    double[] prior();

    /** {@return m} */
    default int levels() {
        return Integer.numberOfTrailingZeros(prior().length);
    }

    /**
     * {@return which positions of the code go through this channel}
     * A construction that ignores it ranks as if all did, which gives a working but poorer code.
     *
     * @param length N, as the construction was given it
     */
    default RateMatching rateMatching(int length) {
        return RateMatching.whole(length);
    }

    /**
     * Draws words from the prior and sends them.
     *
     * @param random the only source of randomness
     * @param words receives as many words as it holds
     * @param logLikelihoods receives {@code [word][position]}, without the prior; −∞ may occur
     */
    void sample(RandomGenerator random, int[] words, float[][] logLikelihoods);

    /**
     * {@return H(B | earlier levels, Y) of a level's code bit B}
     *
     * @param level from 0
     */
    double equivocation(int level);

    /**
     * {@return H(B | earlier levels) of a level's code bit B}
     *
     * @param level from 0
     */
    default double sourceEntropy(int level) {
        double[] prior = prior();
        double[] before = new double[1 << level];
        double[] after = new double[2 << level];
        for (int word = 0; word < prior.length; word++) {
            before[word % before.length] += prior[word];
            after[word % after.length] += prior[word];
        }
        return Math.max(0, Math.min(1, Distributions.entropy(after) - Distributions.entropy(before)));
    }

    /**
     * {@return a channel whose output tells nothing, for codes that only shape}
     *
     * @param prior the probability of each word
     */
    static MultilevelChannel silent(double[] prior) {
        return new SilentChannel(prior);
    }
}
