package io.polarshape.decoders.construction;

import io.polarshape.api.Distributions;
import io.polarshape.api.MultilevelChannel;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Evenly spaced points, labelled by their index, in Gaussian noise: a plain model that owes nothing to the runner. */
record Amplitudes(double[] points, double[] prior, double sigma) implements MultilevelChannel {
    static Amplitudes ask(int order, double nu, double snrDb) {
        return of(IntStream.range(0, order).mapToDouble(i -> 2 * i + 1 - order).toArray(), nu, snrDb);
    }

    static Amplitudes pam(int order, double nu, double snrDb) {
        return of(IntStream.range(0, order).asDoubleStream().toArray(), nu, snrDb);
    }

    private static Amplitudes of(double[] points, double nu, double snrDb) {
        double[] energies = Arrays.stream(points).map(x -> x * x).toArray();
        double[] prior = Distributions.boltzmann(energies, nu);
        return new Amplitudes(points, prior, Math.sqrt(Distributions.mean(prior, energies) / Math.pow(10, snrDb / 10)));
    }

    @Override
    public void sample(RandomGenerator random, int[] words, float[][] logLikelihoods) {
        MultilevelChannel.silent(prior).sample(random, words, logLikelihoods);
        for (int position = 0; position < words.length; position++) {
            double received = points[words[position]] + sigma * random.nextGaussian();
            for (int word = 0; word < points.length; word++) {
                logLikelihoods[word][position] = (float) logLikelihood(received, word);
            }
        }
    }

    /** By the midpoint rule over the output. */
    @Override
    public double equivocation(int level) {
        double step = Math.max(sigma * Math.min(1, sigma) / 20, 1e-4);
        double nats = 0;
        for (double y = points[0] - 8 * sigma; y < points[points.length - 1] + 8 * sigma; y += step) {
            double[] joint = new double[2 << level];
            for (int word = 0; word < points.length; word++) {
                joint[word % joint.length] += prior[word] * Math.exp(logLikelihood(y, word));
            }
            for (int bits = 0; bits < joint.length; bits++) {
                double other = joint[bits ^ (1 << level)];
                nats += joint[bits] > 1e-300 ? joint[bits] * Math.log1p(other / joint[bits]) : 0;
            }
        }
        return nats * step / (sigma * Math.sqrt(2 * Math.PI)) / Math.log(2);
    }

    private double logLikelihood(double received, int word) {
        double distance = (received - points[word]) / sigma;
        return -distance * distance / 2;
    }
}
