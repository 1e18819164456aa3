package io.polarshape.api;

import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A memoryless channel: it sends points, and gives the log-likelihood of each point for an output. An output is a few
 * numbers that mean whatever the channel likes: a noisy coordinate, a coordinate and its fading gain, or the index of a
 * discrete symbol. A channel gets the constellation through its constructor.
 *
 * <p>Only the methods for one symbol are required. Those for many symbols may be overridden for speed.
 */
public interface Channel {
    /** {@return whether the channel depends on an SNR; if not, it ignores every {@code noiseVariance}} */
    default boolean hasSnr() {
        return true;
    }

    /** {@return how many numbers make up one output} */
    int outputWidth();

    /**
     * Sends one symbol.
     *
     * @param point the input
     * @param noiseVariance on the constellation's own scale; for complex points the total of both dimensions
     * @param random the only source of randomness
     * @param output receives {@code outputWidth()} numbers
     */
    void send(int point, double noiseVariance, RandomGenerator random, double[] output);

    /**
     * {@return ln p(output | point), up to a term that is the same for all points; it may be −∞, but never NaN or +∞}
     *
     * @param output {@code outputWidth()} numbers
     * @param point the supposed input
     * @param noiseVariance as for {@link #send}
     */
    double logLikelihood(double[] output, int point, double noiseVariance);

    /**
     * Sends a run of symbols, as {@link #send} would one by one.
     *
     * @param points the inputs
     * @param from the first position
     * @param to the position after the last
     * @param noiseVariance as for {@link #send}
     * @param random the only source of randomness
     * @param outputs receives {@code [number][position]}
     */
    default void sendAll(
            int[] points, int from, int to, double noiseVariance, RandomGenerator random, double[][] outputs) {
        double[] output = new double[outputWidth()];
        for (int position = from; position < to; position++) {
            send(points[position], noiseVariance, random, output);
            for (int number = 0; number < output.length; number++) {
                outputs[number][position] = output[number];
            }
        }
    }

    /**
     * Gives {@link #logLikelihood} for many outputs. The free term may differ from that method's.
     *
     * @param outputs {@code [number][position]}
     * @param count the positions in use
     * @param noiseVariance as for {@link #send}
     * @param logLikelihoods receives {@code [point][position]}
     */
    default void logLikelihoods(double[][] outputs, int count, double noiseVariance, float[][] logLikelihoods) {
        double[] output = new double[outputWidth()];
        for (int position = 0; position < count; position++) {
            for (int number = 0; number < output.length; number++) {
                output[number] = outputs[number][position];
            }
            for (int point = 0; point < logLikelihoods.length; point++) {
                logLikelihoods[point][position] = (float) logLikelihood(output, point, noiseVariance);
            }
        }
    }

    /**
     * {@return a rule for averaging over the outputs of one input; without one, mutual information is sampled}
     *
     * @param point the input
     * @param noiseVariance as for {@link #send}
     */
    default Optional<Quadrature> quadrature(int point, double noiseVariance) {
        return Optional.empty();
    }

    /**
     * Outputs with weights, such that the weighted sum of a smooth function of the output is its mean.
     *
     * @param weights one for each node, summing to 1
     * @param outputs {@code [node][number]}
     */
    record Quadrature(double[] weights, double[][] outputs) {}
}
