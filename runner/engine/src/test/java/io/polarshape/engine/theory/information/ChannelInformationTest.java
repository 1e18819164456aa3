package io.polarshape.engine.theory.information;

import static io.polarshape.engine.theory.information.Signals.ASK_8;
import static io.polarshape.engine.theory.information.Signals.PAM_4;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Channel;
import io.polarshape.api.Distributions;
import io.polarshape.api.Information;
import io.polarshape.api.Mapping;
import io.polarshape.engine.plugin.AssembledScheme;
import java.util.Arrays;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelInformationTest {
    private static final double[] HALVES = {0.5, 0.5};

    /** A channel that hides its quadrature. */
    private record Sampled(Channel channel) implements Channel {
        @Override
        public int outputWidth() {
            return channel.outputWidth();
        }

        @Override
        public void send(int point, double noiseVariance, RandomGenerator random, double[] output) {
            channel.send(point, noiseVariance, random, output);
        }

        @Override
        public double logLikelihood(double[] output, int point, double noiseVariance) {
            return channel.logLikelihood(output, point, noiseVariance);
        }
    }

    private static double bestNu(AssembledScheme parts, double snrDb) {
        return parts.information().bestNu(parts.constellation().energies(), snrDb);
    }

    private static double[] randomDistribution(int order, Random random) {
        return Distributions.normalized(random.doubles(order).toArray());
    }

    /** E[log₂(1 + e^−L)] for the Gaussian LLR of BPSK, by a fine sum over L. */
    private static double bpskEquivocation(double snrDb) {
        double mean = 2 * Math.pow(10, snrDb / 10);
        double step = 0.01;
        double sum = 0;
        for (double llr = -100; llr < 200; llr += step) {
            sum += Math.exp(-Math.pow(llr - mean, 2) / (4 * mean)) * Math.log1p(Math.exp(-llr));
        }
        return sum * step / Math.sqrt(4 * Math.PI * mean) / Math.log(2);
    }

    @ParameterizedTest
    @CsvSource({
        "bpsk, awgn, 0.187",
        "bpsk, rayleigh, 1.83",
        "'{type: qam, order: 4}', awgn, 0.187",
        "'{type: psk, order: 4}', rayleigh, 1.83"
    })
    void aBinaryDimensionCarriesHalfABitAtThePublishedSnr(String constellation, String channel, double snrDb) {
        AssembledScheme parts = Signals.of(constellation, channel);
        int order = parts.constellation().order();
        assertEquals(order / 4.0, parts.information().mutualInformation(Distributions.uniform(order), snrDb), 4e-4);
    }

    @ParameterizedTest
    @CsvSource({"-30, 1e-9", "0, 1e-9", "10, 1e-5", "15, 1e-3", "20, 0.03", "25, 0.3"})
    void equivocationsKeepTheirRelativeAccuracyWhenTiny(double snrDb, double tolerance) {
        AssembledScheme parts = Signals.of("bpsk", "awgn");
        assertEquals(
                1,
                parts.information().equivocations(parts.part(Mapping.class), HALVES, snrDb)[0]
                        / bpskEquivocation(snrDb),
                tolerance);
    }

    @Test
    void theLevelsOfAnyInputAddUpByTheChainRule() {
        Random random = new Random(1);
        for (AssembledScheme parts : new AssembledScheme[] {
            Signals.of(ASK_8, "awgn"),
            Signals.of("{type: psk, order: 8}", "rayleigh"),
            Signals.of(PAM_4, Signals.ASYMMETRIC_DMC)
        }) {
            double[] weights = randomDistribution(parts.constellation().order(), random);
            weights[1] = 0;
            double[] input = Distributions.normalized(weights);
            double sum = Arrays.stream(parts.information().equivocations(parts.part(Mapping.class), input, 9))
                    .sum();
            assertEquals(Distributions.entropy(input) - parts.information().mutualInformation(input, 9), sum, 1e-4);
        }
    }

    @Test
    void squareQamInTwoPartsHasTheLevelsOfAsk() {
        AssembledScheme ask = Signals.of("{type: ask, order: 4}", "awgn");
        Mapping halves = new Mapping(2, IntStream.range(0, 16).toArray());
        assertArrayEquals(
                ask.information().equivocations(ask.part(Mapping.class), Distributions.uniform(4), 8),
                Signals.of("{type: qam, order: 16}", "awgn")
                        .information()
                        .equivocations(halves, Distributions.uniform(16), 8),
                1e-5);
    }

    @Test
    void thePapersDesignsHaveTheReferenceNu() {
        assertEquals(0.04934, bestNu(Signals.of(ASK_8, "awgn"), 12), 5e-5);
        assertEquals(0.08475, bestNu(Signals.of(ASK_8, "awgn"), 7.4), 2e-4);
        assertEquals(0.0588, bestNu(Signals.of(PAM_4, "awgn"), 17.2), 1e-4);
    }

    @Test
    void nuScalesWithThePoints() {
        assertEquals(
                bestNu(Signals.of(PAM_4, "awgn"), 11),
                100 * bestNu(Signals.of("{type: points, values: [0, 10, 20, 30]}", "awgn"), 11),
                1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-100, -30, 40, 300})
    void whereShapingGainsNothingTheBestInputIsNearlyUniform(double snrDb) {
        AssembledScheme parts = Signals.of(ASK_8, "awgn");
        assertEquals(
                3,
                Distributions.entropy(
                        Distributions.boltzmann(parts.constellation().energies(), bestNu(parts, snrDb))),
                0.02);
    }

    @Test
    void nuIsNegativeWhereTheDearerPointIsTheSaferOne() {
        assertEquals(
                -Math.log(1.5), bestNu(Signals.of("ook", "{type: dmc, transitions: [[0.5, 0.5], [0, 1]]}"), 0), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"awgn, 0", "awgn, 10", "rayleigh, 12"})
    void noNearbyOrRandomInputBeatsTheOptimalOne(String channel, double snrDb) {
        Information information = Signals.of(PAM_4, channel).information();
        double[] best = information.bestDistribution(new int[] {0, 1, 2, 3}, snrDb);
        double most = information.mutualInformation(best, snrDb);
        Random random = new Random(2);
        for (int trial = 0; trial < 100; trial++) {
            double[] nearby = Distributions.normalized(Arrays.stream(best)
                    .map(p -> p * Math.exp(0.05 * random.nextGaussian()))
                    .toArray());
            assertTrue(information.mutualInformation(nearby, snrDb) <= most + 1e-6);
            assertTrue(information.mutualInformation(randomDistribution(4, random), snrDb) <= most + 1e-6);
        }
    }

    @Test
    void classesOfUnequalSizeAreHeldEqualAndMatchAScan() {
        Information information = Signals.of(PAM_4, "awgn").information();
        double[] best = information.bestDistribution(new int[] {0, 1, 1, 1}, 8);
        assertEquals(best[1], best[3], 1e-15);
        double scanned = IntStream.range(1, 333)
                .mapToDouble(step -> step / 1000.0)
                .map(p -> information.mutualInformation(new double[] {1 - 3 * p, p, p, p}, 8))
                .max()
                .orElseThrow();
        assertEquals(scanned, information.mutualInformation(best, 8), 1e-5);
    }

    @Test
    void aChannelWithoutQuadratureIsSampledRepeatably() {
        AssembledScheme parts = Signals.of(ASK_8, "awgn");
        double[] input = Distributions.boltzmann(parts.constellation().energies(), 0.05);
        ChannelInformation sampled = new ChannelInformation(parts.constellation(), new Sampled(parts.channel()));
        double bits = sampled.mutualInformation(input, 10);
        assertEquals(parts.information().mutualInformation(input, 10), bits, 0.01);
        assertEquals(bits, sampled.mutualInformation(input, 10));
    }
}
