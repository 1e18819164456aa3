package io.polarshape.engine.theory;

import static io.polarshape.engine.theory.Subjects.fer;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.engine.SeededRandom;
import io.polarshape.engine.theory.information.Signals;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeClassUnionTest {
    private static final int[] BITS = {0, 1};
    private static final int[] AMPLITUDES = {3, 2, 1, 0, 0, 1, 2, 3};

    /** A rival of the same weight wins or ties if it has as many of the output's ones as the word sent. */
    private static double constantWeight(int length, int weight, int dataBits, double fall, double rise) {
        BinomialDistribution lost = new BinomialDistribution(null, weight, fall);
        BinomialDistribution gained = new BinomialDistribution(null, length - weight, rise);
        double sum = 0;
        for (int down = 0; down <= Math.min(weight, 100); down++) {
            for (int up = 0; up <= (rise > 0 ? Math.min(length - weight, 100) : 0); up++) {
                double rival = new HypergeometricDistribution(null, length, weight - down + up, weight)
                        .upperCumulativeProbability(weight - down);
                sum += lost.probability(down)
                        * (rise > 0 ? gained.probability(up) : 1)
                        * Math.min(1, (Math.pow(2, dataBits) - 1) * rival);
            }
        }
        return sum;
    }

    @ParameterizedTest
    @CsvSource({
        "bsc, 0.05, 32, 8, 8",
        "bsc, 0.02, 128, 32, 60",
        "bsc, 0.02, 600, 150, 300",
        "z, 0.1, 64, 24, 30",
        "z, 0.1, 600, 270, 340"
    })
    void onBinaryChannelsItIsTheSumOverConstantWeightWords(
            String channel, double crossover, int length, int weight, int dataBits) {
        double exact = constantWeight(length, weight, dataBits, crossover, channel.equals("z") ? 0 : crossover);
        Bound.Subject code = Subjects.ofType(
                "bpsk",
                "{type: " + channel + ", crossover: " + crossover + "}",
                dataBits,
                BITS,
                length - weight,
                weight);
        assertEquals(1, fer(Bound.RCU, code, 0) / exact, 0.05);
    }

    /** The class has 15 · 64 words of 4-ASK, and each is tried as a rival. */
    @ParameterizedTest
    @CsvSource({"8", "12"})
    void onGaussianNoiseItIsTheCountOfBetterRivals(double snrDb) {
        int[][] words = IntStream.range(0, 1 << 12)
                .mapToObj(word -> IntStream.range(0, 6)
                        .map(k -> 2 * (word >> 2 * k & 3) - 3)
                        .toArray())
                .filter(word -> Arrays.stream(word).map(x -> x * x).sum() == 4 + 2 * 9)
                .toArray(int[][]::new);
        double deviation = Math.sqrt(22 / 6.0 / Math.pow(10, snrDb / 10));
        SeededRandom random = new SeededRandom(1);
        int frames = 10_000;
        double sum = 0;
        for (int frame = 0; frame < frames; frame++) {
            double[] y = Arrays.stream(words[0])
                    .mapToDouble(x -> x + deviation * random.nextGaussian())
                    .toArray();
            double own = correlation(words[0], y);
            long rivals = Arrays.stream(words)
                    .filter(word -> correlation(word, y) >= own)
                    .count();
            sum += Math.min(1, 31.0 * rivals / words.length);
        }
        Bound.Subject code = Subjects.ofType("{type: ask, order: 4}", "awgn", 5, new int[] {1, 0, 0, 1}, 4, 2);
        assertEquals(1, fer(Bound.RCU, code, snrDb) / (sum / frames), 0.35);
    }

    private static double correlation(int[] word, double[] y) {
        double sum = 0;
        for (int k = 0; k < word.length; k++) {
            sum += word[k] * y[k];
        }
        return sum;
    }

    @Test
    void withoutNoiseOnlyEqualCodewordsAreConfused() {
        Bound.Subject code = Subjects.ofType(Signals.ASK_8, "awgn", 10, AMPLITUDES, 4, 2, 1, 1);
        assertEquals(1, fer(Bound.RCU, code, 300) / (1023.0 / (840 * 256)), 1e-3);
        assertEquals(1, fer(Bound.RCU, code, -300), 1e-3);
    }

    @Test
    void aLongCodesThreeLimitsAgree() {
        Bound.Subject code = Subjects.ofType(Signals.ASK_8, "awgn", 7168, AMPLITUDES, 1856, 1344, 704, 192);
        double achieved = fer(Bound.RCU, code, 10.6);
        double converse = fer(Bound.CONVERSE, code, 10.6);
        assertEquals(1, fer(Bound.NORMAL, code, 10.6) / achieved, 0.2);
        assertTrue(converse < achieved && converse > achieved / 2);
    }
}
