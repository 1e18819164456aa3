package io.polarshape.decoders.construction;

import io.polarshape.api.MultilevelChannel;
import java.util.SplittableRandom;

/** The textbook estimate, frame by frame: each decision's binary entropy under genie-aided multistage SC decoding. */
final class Genie {
    private Genie() {}

    static double[] entropies(MultilevelChannel channel, int length, int frames) {
        double[] prior = channel.prior();
        double[] entropies = new double[channel.levels() * length];
        SplittableRandom random = new SplittableRandom(7);
        int[] words = new int[length];
        float[][] logLikelihoods = new float[prior.length][length];
        for (int frame = 0; frame < frames; frame++) {
            channel.sample(random, words, logLikelihoods);
            for (int level = 0; level < channel.levels(); level++) {
                double[] ratios = new double[length];
                for (int position = 0; position < length; position++) {
                    double[] rightAndWrong = new double[2];
                    for (int word = words[position] % (1 << level); word < prior.length; word += 1 << level) {
                        rightAndWrong[(word ^ words[position]) >> level & 1] +=
                                prior[word] * Math.exp(logLikelihoods[word][position]);
                    }
                    ratios[position] = rightAndWrong[1] / rightAndWrong[0];
                }
                decode(ratios);
                for (int index = 0; index < length; index++) {
                    entropies[level * length + index] += binaryEntropy(ratios[index] / (1 + ratios[index])) / frames;
                }
            }
        }
        return entropies;
    }

    static double binaryEntropy(double p) {
        return p <= 0 || p >= 1 ? 0 : -(p * Math.log(p) + (1 - p) * Math.log1p(-p)) / Math.log(2);
    }

    /** On P(wrong) / P(right), the decoder is a butterfly. */
    private static void decode(double[] ratios) {
        for (int span = ratios.length / 2; span > 0; span /= 2) {
            for (int index = 0; index < ratios.length; index++) {
                if ((index & span) == 0) {
                    double a = ratios[index];
                    double b = ratios[index + span];
                    ratios[index] = (a + b) / (1 + a * b);
                    ratios[index + span] = a * b;
                }
            }
        }
    }
}
