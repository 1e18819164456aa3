package io.polarshape.api;

/**
 * Takes what a {@link Decoder.SoftSearch} has learnt about one frame, in one of two forms. A decoder that weighs whole
 * words calls {@link #candidate} at least once and {@link #leftOut} once, in any order. A decoder that
 * weighs single bits calls {@link #bitwise} once. Every array is read during the call only.
 *
 * <p>The probability of a word u is its prior times its likelihood, where a {@link BitRole#DRAWN} bit has the prior 1.
 * All of a frame's probabilities may share any factor. The decoder knows nothing of the CRC or of a shaper's checks:
 * the receiver applies them.
 */
public interface Beliefs {
    /**
     * Reports a word that obeys the task. No word is reported twice.
     *
     * @param bits all mN bits of u
     * @param logProbability the natural logarithm of its probability; −∞ may occur
     */
    void candidate(long[] bits, double logProbability);

    /**
     * Reports the words that obey the task and are no candidates. Without them a list is far too sure of itself.
     *
     * @param logProbability the natural logarithm of an estimate of their total probability; −∞ may occur
     * @param uLlrs for each bit of u, ln P(0)/P(1) among those words alone; 0 where nothing is known
     * @param xLlrs likewise for the code bits x
     */
    void leftOut(double logProbability, double[] uLlrs, double[] xLlrs);

    /**
     * Reports the LLR, ln P(0)/P(1), of each bit, given all that is known: channel, prior and code. It may be infinite.
     * The LLRs of bits of u that are not {@link BitRole#FREE} need only have the right sign.
     *
     * @param uLlrs one for each of the mN bits of u, level after level
     * @param xLlrs likewise for the code bits x, the {@link PolarTransform} of each level's u
     */
    void bitwise(double[] uLlrs, double[] xLlrs);
}
