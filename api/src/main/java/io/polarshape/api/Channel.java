package io.polarshape.api;

import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A channel: it sends points, and gives the log-likelihood of each point for an output. An output is a few numbers that
 * mean whatever the channel likes: a noisy coordinate, a coordinate and its fading gain, or the index of a discrete
 * symbol. A channel gets the constellation through its constructor.
 *
 * <p>Only the methods for one symbol are required. Those for many symbols may be overridden for speed. All threads
 * share one channel, so it keeps nothing from one call to the next, and draws only from the generator passed in.
 *
 * <p>Capacity and the other limits hold only if each symbol meets the channel on its own, and if the log-likelihoods
 * are those of the outputs really drawn. A channel for which that is not so says it with {@link #hasMemory} or
 * {@link #hasMismatchedMetric}. It is simulated like any other, and its limits are left out. The runner tries both
 * claims on a sample before it relies on them.
 */
public interface Channel {
    /** {@return whether the channel depends on an SNR; if not, it ignores every {@code noiseVariance}} */
    default boolean hasSnr() {
        return true;
    }

    /**
     * {@return whether the symbols of a frame depend on each other or on their place in it}
     * Examples are one gain for a block of symbols, bursts of noise and intersymbol interference. Such a channel
     * overrides {@link #sendAll}, and the runner promises it this:
     *
     * <ul>
     *   <li>Each call of {@code sendAll} is one whole frame, so {@code to - from} is the scheme's length. The generator
     *       is that frame's own. Frames come in any order and on any thread, and the arrays may hold other frames
     *       before {@code from} and from {@code to} on.
     *   <li>Each call of {@link #logLikelihoods} holds whole frames, one after the other from position 0. So it may
     *       use all of a frame's outputs, as an equalizer does. The constructor can ask for the {@link FrameFormat}.
     *   <li>Bits are ranked with {@link #send}, {@link #logLikelihood} and {@link #quadrature} alone. These describe
     *       one symbol whose surroundings are unknown: {@code send} draws a gain, or neighbours, for it alone.
     * </ul>
     *
     * <p>Memory never crosses frames: what happens to a frame depends on its own points and its own generator alone.
     * That is why counts are the same on any number of threads, resumed or not. A plugin that samples the scheme's
     * channel itself keeps these promises by way of {@link io.polarshape.api.support.SingleSymbols}.
     */
    default boolean hasMemory() {
        return false;
    }

    /**
     * {@return whether the log-likelihoods are on purpose not those of the outputs that are drawn}
     * Examples are a receiver that takes impulsive noise for Gaussian, one with a wrong estimate of the noise variance,
     * and one that rounds or clips. Codes are designed for, and decoded with, the metric as it is given.
     */
    default boolean hasMismatchedMetric() {
        return false;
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
     * Sends a run of symbols, and touches no position outside it. Unless the channel {@linkplain #hasMemory has memory},
     * the outputs are those that {@link #send} would give one by one from the same generator.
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
     * Gives {@link #logLikelihood} for many outputs. The free term may differ from that method's. The values may differ
     * too if the channel declares memory or a mismatched metric, but a frame's never depend on another frame.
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
     * {@return a rule for averaging over what {@link #send} draws; without one, mutual information is sampled}
     *
     * @param point the input
     * @param noiseVariance as for {@link #send}
     */
    default Optional<Quadrature> quadrature(int point, double noiseVariance) {
        return Optional.empty();
    }

    /**
     * A channel that also serves {@linkplain Constellation#isAxis one axis} of a large QAM. Any other is refused there.
     * When it is given an axis, this holds:
     *
     * <ul>
     *   <li>In a run of {@link #sendAll}, the positions {@code from + 2i} and {@code from + 2i + 1} are the I and the Q of
     *       one complex symbol. The noise variance is that of one axis, and the {@link FrameFormat} counts both.
     *   <li>Number 0 of an output belongs to its axis. Any further numbers, such as a gain, are the same for both.
     *       Given those, the axes are independent and alike. Sharing them is not {@linkplain #hasMemory memory}.
     *   <li>{@link #send}, {@link #logLikelihood} and {@link #quadrature} describe one axis on its own. The nodes of the
     *       quadrature have the same values of the shared numbers for every point.
     * </ul>
     *
     * <p>So a channel that only adds circular Gaussian noise needs no further code, and one with a gain draws it in
     * {@code sendAll} for every other position. One that turns the phase cannot be split.
     */
    interface Separable extends Channel {}

    /**
     * A channel that allows {@code estimator: rare}, which needs no further code. The estimator hands {@link #sendAll} a
     * generator that replays numbers of its own choice. It makes errors common by pushing them towards both ends of
     * their range, and weighs each frame to undo that. The channel promises this:
     *
     * <ul>
     *   <li>It draws its noise and its gains with {@code nextGaussian}, {@code nextExponential}, {@code nextDouble} or
     *       {@code nextFloat}. Any other draw, such as {@code nextBoolean} for a sign, is made as usual and then kept.
     *   <li>Whatever is rare and harmful comes from very large or very small draws, as in {@code nextDouble() < 1e-6}.
     *       A rare event in the middle of a draw's range stays as rare as it is, and may be missed.
     *   <li>A draw has the same meaning in every frame, so the calls do not depend on what was drawn before. A channel
     *       that breaks this rule gets right estimates, but slowly.
     * </ul>
     */
    interface Replayable extends Channel {
        /**
         * {@return whether each {@code nextExponential} is a power gain, which harms only when it is small}
         * The estimator then pushes those draws towards 0 alone, which a code of low rate needs.
         */
        default boolean drawsGains() {
            return false;
        }
    }

    /**
     * A channel without memory whose {@link #quadrature} lists every output with its exact probability. It allows
     * {@code estimator: rare}, which then takes the outputs from that list and does not call {@link #send}.
     */
    interface Discrete extends Channel {}

    /**
     * Outputs with weights, such that the weighted sum of a smooth function of the output is its mean.
     *
     * @param weights one for each node, summing to 1
     * @param outputs {@code [node][number]}
     */
    record Quadrature(double[] weights, double[][] outputs) {}
}
