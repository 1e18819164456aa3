package io.polarshape.engine.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.polarshape.api.Distributions;
import io.polarshape.api.support.Snr;
import io.polarshape.engine.plugin.AssembledScheme;
import io.polarshape.engine.theory.information.Signals;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomCodingUnionTest {
    private static final double[] HALVES = {0.5, 0.5};
    private static final double[] SHAPED_ASK = {.0252, .0828, .1673, .2247, .2247, .1673, .0828, .0252};

    private static double bound(AssembledScheme parts, double[] input, double snrDb, int length, int dataBits) {
        double noiseVariance = Snr.noiseVariance(
                Distributions.mean(input, parts.constellation().energies()), snrDb);
        return RandomCodingUnion.frameErrorRate(parts.channel(), false, input, noiseVariance, length, dataBits);
    }

    /** With t flips, a rival wins or ties if it is within t of the output. */
    @ParameterizedTest
    @CsvSource({"0.11, 128, 40", "0.11, 512, 200", "0.02, 64, 32", "0.01, 512, 256", "0.05, 16, 4"})
    void onTheBscItIsTheBinomialSum(double crossover, int length, int dataBits) {
        BinomialDistribution flips = new BinomialDistribution(length, crossover);
        BinomialDistribution distance = new BinomialDistribution(length, 0.5);
        double exact = 0;
        double within = 0;
        for (int t = 0; t <= length; t++) {
            within += distance.probability(t);
            exact += flips.probability(t) * Math.min(1, (Math.pow(2, dataBits) - 1) * within);
        }
        assertEquals(
                1,
                bound(Signals.of("bpsk", "{type: bsc, crossover: " + crossover + "}"), HALVES, 0, length, dataBits)
                        / exact,
                0.1);
    }

    /** With t erasures, a rival ties if it agrees on all other bits. */
    @ParameterizedTest
    @CsvSource({"0.5, 128, 48", "0.3, 1024, 600", "0, 32, 16", "0.5, 1, 1"})
    void onTheBecItIsTheBinomialSum(double erasure, int length, int dataBits) {
        BinomialDistribution erasures = new BinomialDistribution(length, erasure);
        double exact = IntStream.rangeClosed(0, erasure > 0 ? length : 0)
                .mapToDouble(t -> (erasure > 0 ? erasures.probability(t) : 1)
                        * Math.min(1, (Math.pow(2, dataBits) - 1) * Math.pow(2, t - length)))
                .sum();
        assertEquals(
                1,
                bound(Signals.of("bpsk", "{type: bec, erasure: " + erasure + "}"), HALVES, 0, length, dataBits) / exact,
                0.1);
    }

    @ParameterizedTest
    @CsvSource({"12, 1.81e-2", "12.5, 4.27e-3", "13, 7.24e-4", "13.5, 8.48e-5"})
    void shapedAskMatchesASeparateImplementation(double snrDb, double reference) {
        assertEquals(1, bound(Signals.of(Signals.ASK_8, "awgn"), SHAPED_ASK, snrDb, 64, 112) / reference, 0.15);
    }

    @Test
    void withoutNoiseOnlyEqualCodewordsAreConfused() {
        AssembledScheme parts = Signals.of(Signals.PAM_4, "awgn");
        double[] threePoints = {1 / 3.0, 1 / 3.0, 1 / 3.0, 0};
        assertEquals(1, bound(parts, threePoints, 300, 64, 80) / (Math.pow(2, 80) / Math.pow(3, 64)), 1e-6);
        assertEquals(1, bound(parts, threePoints, -30, 64, 80), 1e-9);
    }

    @Test
    void qpskIsBpskOfTwiceTheLength() {
        double real = bound(Signals.of("bpsk", "awgn"), HALVES, 3, 128, 64);
        assertEquals(
                1, bound(Signals.of("{type: qam, order: 4}", "awgn"), Distributions.uniform(4), 3, 64, 64) / real, 0.1);
    }
}
