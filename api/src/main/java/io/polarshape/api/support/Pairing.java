package io.polarshape.api.support;

import io.polarshape.api.Mapping;
import io.polarshape.api.Matcher;
import io.polarshape.api.SettingException;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Splits an axis into pairs: x and −x if it is symmetric, as ASK is, and otherwise neighbours, as for PAM. The matcher
 * picks the pair, its <em>amplitude</em>, and the code picks the member, its <em>sign</em>.
 *
 * @param mapping how words select points
 * @param flip the bits in which the two words of every pair differ
 * @param words for each amplitude, from the lowest, the word of its first member
 * @param amplitudes for each word its amplitude
 * @param energies for each amplitude the mean x² of its members
 */
public record Pairing(Mapping mapping, int flip, int[] words, int[] amplitudes, double[] energies) {
    /**
     * {@return the pairs of an axis}
     *
     * @param axis the real symbols with their words
     * @throws SettingException if the labels of the pairs do not all differ in the same bits
     */
    public static Pairing of(RealSymbols axis) {
        int count = axis.words().length / 2;
        boolean symmetric = axis.isSymmetric();
        int[] words = new int[count];
        int[] amplitudes = new int[2 * count];
        double[] energies = new double[count];
        int flip = 0;
        for (int amplitude = 0; amplitude < count; amplitude++) {
            int first = symmetric ? count - 1 - amplitude : 2 * amplitude;
            int second = symmetric ? count + amplitude : first + 1;
            int difference = axis.words()[first] ^ axis.words()[second];
            if (amplitude > 0 && difference != flip) {
                throw new SettingException(
                        "labeling",
                        "PAS cannot work with this labeling: going from "
                                + (symmetric ? "a point to its negative" : "a point to the neighbour in its pair")
                                + " must flip the same bits of every label, or the signs form no linear code;"
                                + " use set-partition or gray, or the shaper hy");
            }
            flip = difference;
            words[amplitude] = axis.words()[first];
            amplitudes[axis.words()[first]] = amplitude;
            amplitudes[axis.words()[second]] = amplitude;
            double low = axis.coordinates()[first];
            double high = axis.coordinates()[second];
            energies[amplitude] = (low * low + high * high) / 2;
        }
        return new Pairing(axis.mapping(), flip, words, amplitudes, energies);
    }

    /** {@return the number of amplitudes} */
    public int count() {
        return words.length;
    }

    /**
     * {@return whether a sign changes the bit of a level}
     *
     * @param level from 0
     */
    public boolean flips(int level) {
        return ((flip >>> level) & 1) != 0;
    }

    /** {@return for each point the mean |x|² over its signs} */
    public double[] pointCosts() {
        return IntStream.range(0, mapping.order())
                .mapToDouble(point -> amplitudesOf(point)
                        .mapToDouble(amplitude -> energies[amplitude])
                        .reduce(0, Double::sum))
                .toArray();
    }

    /** {@return for each point a number that it shares with those that differ from it in signs alone} */
    public int[] pointClasses() {
        return IntStream.range(0, mapping.order())
                .map(point -> amplitudesOf(point).reduce(0, (number, amplitude) -> number * count() + amplitude))
                .toArray();
    }

    /**
     * {@return the probability of each point, for independent amplitudes and fair signs}
     *
     * @param amplitudeDistribution the probability of each amplitude
     */
    public double[] pointDistribution(double[] amplitudeDistribution) {
        return IntStream.range(0, mapping.order())
                .mapToDouble(point -> amplitudesOf(point)
                        .mapToDouble(amplitude -> amplitudeDistribution[amplitude] / 2)
                        .reduce(1, (product, factor) -> product * factor))
                .toArray();
    }

    /**
     * {@return the probability of each amplitude}
     *
     * @param pointDistribution the probability of each point
     */
    public double[] amplitudeDistribution(double[] pointDistribution) {
        double[] ofWords = mapping.wordDistribution(pointDistribution);
        return IntStream.of(words)
                .mapToDouble(word -> ofWords[word] + ofWords[word ^ flip])
                .toArray();
    }

    /**
     * {@return a matcher's goal for a frame}
     *
     * @param symbols N, which on a square grid gives twice as many amplitudes
     * @param target the probability of each point
     * @param seed as in the goal
     * @param state as in the goal
     */
    public Matcher.Goal goal(int symbols, double[] target, long seed, Map<String, String> state) {
        return new Matcher.Goal(symbols * mapping.parts(), amplitudeDistribution(target), energies, seed, state);
    }

    private IntStream amplitudesOf(int point) {
        return IntStream.range(0, mapping.parts()).map(part -> amplitudes[mapping.word(point, part)]);
    }
}
