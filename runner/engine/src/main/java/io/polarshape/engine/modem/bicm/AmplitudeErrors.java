package io.polarshape.engine.modem.bicm;

import io.polarshape.api.Bits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Finds out by trial what wrong amplitudes do to the matched bits. That depends on the matcher and on where the errors
 * fall: one early error may spoil nearly all bits, and a late one a few. One thread uses it at a time.
 */
final class AmplitudeErrors {
    private static final int TRIALS = 32;

    private final CodeInputs matcher;
    private final int[] amplitudeInputs;
    private final int[] spoiled;
    private final long[] sent;
    private final long[] received;
    private final long[] dematched;

    AmplitudeErrors(CodeInputs matcher, int inputs) {
        this.matcher = matcher;
        BitSet ofAmplitudes = new BitSet();
        ofAmplitudes.set(0, inputs);
        Arrays.stream(matcher.plainInputs()).forEach(ofAmplitudes::clear);
        amplitudeInputs = ofAmplitudes.stream().toArray();
        spoiled = new int[matcher.matchedBits()];
        sent = Bits.allocate(inputs);
        received = sent.clone();
        dematched = Bits.allocate(spoiled.length + matcher.plainInputs().length);
    }

    /** The mean number of wrong bits among the amplitudes', given the probability that each input is wrong. */
    double errors(double[] doubts) {
        return Arrays.stream(amplitudeInputs)
                .mapToDouble(input -> doubts[input])
                .sum();
    }

    /**
     * Matches a payload, and de-matches it again and again with errors. Each trial has one, drawn in proportion to the
     * doubts, and any other input is wrong with {@code scale} times its doubt.
     *
     * @return the probability that the matcher admits wrong amplitudes
     */
    double simulate(double[] doubts, double scale, long[] payload, long seed) {
        if (amplitudeInputs.length == 0) {
            return 1;
        }
        SplittableRandom random = new SplittableRandom(seed);
        matcher.fill(payload, sent);
        Arrays.fill(spoiled, 0);
        double errors = errors(doubts);
        int admitted = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            System.arraycopy(sent, 0, received, 0, sent.length);
            double left = errors * (trial + random.nextDouble()) / TRIALS;
            for (int input : amplitudeInputs) {
                boolean drawn = left >= 0 && left < doubts[input];
                left -= doubts[input];
                if (drawn || random.nextDouble() < scale * doubts[input]) {
                    Bits.set(received, input, Bits.get(sent, input) ^ 1);
                }
            }
            admitted += matcher.extract(received, dematched) ? 1 : 0;
            for (int bit = 0; bit < spoiled.length; bit++) {
                spoiled[bit] += Bits.get(payload, bit) ^ Bits.get(dematched, bit);
            }
        }
        return admitted == TRIALS ? 1 : frequency(admitted);
    }

    /** The probability that a matched bit is wrong if an amplitude is, by the last simulation. */
    double spoiled(int bit) {
        return frequency(spoiled[bit]);
    }

    /** Half a count keeps what no trial met from being impossible (Krichevsky and Trofimov). */
    private static double frequency(int count) {
        return (count + 0.5) / (TRIALS + 1);
    }
}
