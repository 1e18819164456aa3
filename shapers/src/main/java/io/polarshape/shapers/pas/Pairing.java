package io.polarshape.shapers.pas;

import io.polarshape.api.Mapping;
import io.polarshape.api.SettingException;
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
record Pairing(Mapping mapping, int flip, int[] words, int[] amplitudes, double[] energies) {
    static Pairing of(RealSymbols axis) {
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
                        "PC-PAS cannot work with this labeling: going from "
                                + (symmetric ? "a point to its negative" : "a point to the neighbour in its pair")
                                + " must flip the same bits of every label, or the signs form no linear code;"
                                + " use set-partition, or the shaper hy");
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

    /** Returns the number of amplitudes. */
    int count() {
        return words.length;
    }

    /** Returns whether a sign changes the bit of this level. */
    boolean flips(int level) {
        return ((flip >>> level) & 1) != 0;
    }

    /** Returns for each point the mean |x|² over its signs. */
    double[] pointCosts() {
        return IntStream.range(0, mapping.order())
                .mapToDouble(point -> amplitudesOf(point)
                        .mapToDouble(amplitude -> energies[amplitude])
                        .reduce(0, Double::sum))
                .toArray();
    }

    /** Returns for each point a number that it shares with those that differ from it in signs alone. */
    int[] pointClasses() {
        return IntStream.range(0, mapping.order())
                .map(point -> amplitudesOf(point).reduce(0, (number, amplitude) -> number * count() + amplitude))
                .toArray();
    }

    /** Returns the probability of each point, for independent amplitudes and fair signs. */
    double[] pointDistribution(double[] amplitudeDistribution) {
        return IntStream.range(0, mapping.order())
                .mapToDouble(point -> amplitudesOf(point)
                        .mapToDouble(amplitude -> amplitudeDistribution[amplitude] / 2)
                        .reduce(1, (product, factor) -> product * factor))
                .toArray();
    }

    /** Returns the probability of each amplitude. */
    double[] amplitudeDistribution(double[] pointDistribution) {
        double[] ofWords = mapping.wordDistribution(pointDistribution);
        return IntStream.of(words)
                .mapToDouble(word -> ofWords[word] + ofWords[word ^ flip])
                .toArray();
    }

    private IntStream amplitudesOf(int point) {
        return IntStream.range(0, mapping.parts()).map(part -> amplitudes[mapping.word(point, part)]);
    }
}
