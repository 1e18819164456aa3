package io.polarshape.decoders.construction;

import io.polarshape.api.MultilevelChannel;
import java.util.random.RandomGenerator;

/** A binary erasure channel that erases every other symbol, so that a sample of it has no noise. */
record Erasures() implements MultilevelChannel {
    @Override
    public double[] prior() {
        return new double[] {0.5, 0.5};
    }

    @Override
    public void sample(RandomGenerator random, int[] words, float[][] logLikelihoods) {
        for (int position = 0; position < words.length; position++) {
            words[position] = random.nextInt(2);
            logLikelihoods[words[position]][position] = 0;
            logLikelihoods[1 - words[position]][position] = position % 2 == 0 ? 0 : Float.NEGATIVE_INFINITY;
        }
    }

    @Override
    public double equivocation(int level) {
        return 0.5;
    }
}
