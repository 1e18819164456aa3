package io.polarshape.api;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A source of words with no channel behind it. */
record SilentChannel(double[] prior) implements MultilevelChannel {
    @Override
    public void sample(RandomGenerator random, int[] words, float[][] logLikelihoods) {
        for (int position = 0; position < words.length; position++) {
            double rest = random.nextDouble();
            for (int word = 0; word < prior.length && rest >= 0; word++) {
                if (prior[word] > 0) {
                    words[position] = word;
                    rest -= prior[word];
                }
            }
        }
        for (float[] row : logLikelihoods) {
            Arrays.fill(row, 0, words.length, 0);
        }
    }

    @Override
    public double equivocation(int level) {
        return sourceEntropy(level);
    }
}
