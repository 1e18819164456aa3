package io.polarshape.channels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Channel;
import io.polarshape.api.Channel.Quadrature;
import io.polarshape.api.Constellation;
import io.polarshape.api.NumberTable;
import io.polarshape.api.SettingException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ChannelsTest {
    private static final Constellation BPSK = new Listed(new double[] {-1, 1}, new double[2]);
    private static final Constellation PAM = new Listed(new double[] {0, 1, 2, 3}, new double[4]);
    private static final Constellation QPSK = new Listed(new double[] {-1, -1, 1, 1}, new double[] {-1, 1, -1, 1});
    private static final double[][] WITH_ZEROS = {{1, 0, 0}, {0, 1, 0}, {0.2, 0, 0.8}, {0.35, 0.35, 0.3}};

    private record Listed(double[] reals, double[] imaginaries) implements Constellation {
        @Override
        public int order() {
            return reals.length;
        }

        @Override
        public double real(int point) {
            return reals[point];
        }

        @Override
        public double imaginary(int point) {
            return imaginaries[point];
        }
    }

    private static Dmc dmc(double[]... transitions) {
        return new Dmc(new Dmc.Settings(Optional.of(transitions), Optional.empty()), PAM);
    }

    static List<Channel> gaussianChannelsOfFourPoints() {
        return List.of(new Awgn(PAM), new Awgn(QPSK), new Rayleigh(PAM), new Rayleigh(QPSK));
    }

    static List<Channel> channelsOfFourPoints() {
        return List.of(new Awgn(PAM), new Awgn(QPSK), new Rayleigh(PAM), new Rayleigh(QPSK), dmc(WITH_ZEROS));
    }

    private static double[][] send(Channel channel, int[] points, double noiseVariance) {
        double[][] outputs = new double[channel.outputWidth()][points.length];
        channel.sendAll(points, 0, points.length, noiseVariance, new Random(1), outputs);
        return outputs;
    }

    private static float[][] receive(Channel channel, int order, double[][] outputs, double noiseVariance) {
        float[][] logLikelihoods = new float[order][outputs[0].length];
        channel.logLikelihoods(outputs, outputs[0].length, noiseVariance, logLikelihoods);
        return logLikelihoods;
    }

    private static double mean(Quadrature rule, ToDoubleFunction<double[]> function) {
        return IntStream.range(0, rule.weights().length)
                .mapToDouble(node -> rule.weights()[node] * function.applyAsDouble(rule.outputs()[node]))
                .sum();
    }

    /** How often the last point seems less likely than its mirror image in the Q axis. */
    private static double signErrorRate(Channel channel, int order, double noiseVariance) {
        int[] points = new int[200_000];
        Arrays.fill(points, order - 1);
        float[][] logLikelihoods = receive(channel, order, send(channel, points, noiseVariance), noiseVariance);
        return IntStream.range(0, points.length)
                        .filter(at -> logLikelihoods[order / 2 - 1][at] > logLikelihoods[order - 1][at])
                        .count()
                / (double) points.length;
    }

    @ParameterizedTest
    @MethodSource("channelsOfFourPoints")
    void manySymbolsAtOnceBehaveAsOneByOne(Channel channel) {
        int[] points = new Random(2).ints(77, 0, 4).toArray();
        for (double noiseVariance : new double[] {0.05, 1, 3000}) {
            double[][] outputs = send(channel, points, noiseVariance);
            float[][] logLikelihoods = receive(channel, 4, outputs, noiseVariance);
            Random random = new Random(1);
            double[] output = new double[channel.outputWidth()];
            for (int position = 0; position < points.length; position++) {
                channel.send(points[position], noiseVariance, random, output);
                int at = position;
                assertArrayEquals(
                        output,
                        Arrays.stream(outputs).mapToDouble(row -> row[at]).toArray());
                for (int point = 0; point < 4; point++) {
                    double exact = channel.logLikelihood(output, point, noiseVariance);
                    assertEquals(exact, logLikelihoods[point][at], 2e-6 * (1 + Math.min(1e3, -exact)));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("gaussianChannelsOfFourPoints")
    void withNextToNoNoiseTheSentPointWinsAndAllIsFinite(Channel channel) {
        int[] points = new Random(3).ints(64, 0, 4).toArray();
        for (double noiseVariance : new double[] {1e-6, 1e-30, 1e-300, 0}) {
            float[][] logLikelihoods = receive(channel, 4, send(channel, points, noiseVariance), noiseVariance);
            for (int position = 0; position < points.length; position++) {
                for (int point = 0; point < 4; point++) {
                    assertTrue(Float.isFinite(logLikelihoods[point][position]));
                    assertTrue(point == points[position]
                            || logLikelihoods[point][position] < logLikelihoods[points[position]][position]);
                }
            }
        }
    }

    @Test
    void theLlrOfBpskIsTwiceTheOutputOverTheVariance() {
        float[][] logLikelihoods = receive(new Awgn(BPSK), 2, new double[][] {{0.3}}, 0.5);
        assertEquals(1.2, logLikelihoods[1][0] - logLikelihoods[0][0], 1e-6);
    }

    @Test
    void hardDecisionsGiveTheClosedForms() {
        double ebn0 = 2;
        double gaussian = Erf.erfc(Math.sqrt(ebn0)) / 2;
        double fading = (1 - Math.sqrt(ebn0 / (1 + ebn0))) / 2;
        assertEquals(gaussian, signErrorRate(new Awgn(BPSK), 2, 0.5 / ebn0), 0.05 * gaussian);
        assertEquals(gaussian, signErrorRate(new Awgn(QPSK), 4, 1 / ebn0), 0.05 * gaussian);
        assertEquals(fading, signErrorRate(new Rayleigh(BPSK), 2, 0.5 / ebn0), 0.03 * fading);
        assertEquals(fading, signErrorRate(new Rayleigh(QPSK), 4, 1 / ebn0), 0.03 * fading);
    }

    @Test
    void quadraturesHaveTheMomentsOfTheChannel() {
        assertEquals(9.5, mean(new Awgn(PAM).quadrature(3, 0.5).orElseThrow(), y -> y[0] * y[0]), 1e-12);
        assertEquals(1.25, mean(new Awgn(QPSK).quadrature(3, 0.5).orElseThrow(), y -> y[1] * y[1]), 1e-12);
        Quadrature fading = new Rayleigh(QPSK).quadrature(3, 0.5).orElseThrow();
        assertEquals(1, mean(fading, y -> y[2] * y[2]), 5e-3);
        assertEquals(1.25, mean(fading, y -> y[1] * y[1]), 5e-3);
    }

    @Test
    void aMatrixIsSampledWithItsProbabilitiesAndNeverAtItsZeros() {
        int[] points = IntStream.range(0, 80_000).map(position -> position % 4).toArray();
        double[] outputs = send(dmc(WITH_ZEROS), points, 1)[0];
        int[][] counts = new int[4][3];
        for (int position = 0; position < points.length; position++) {
            counts[points[position]][(int) outputs[position]]++;
        }
        for (int point = 0; point < 4; point++) {
            for (int output = 0; output < 3; output++) {
                double probability = WITH_ZEROS[point][output];
                assertEquals(probability, counts[point][output] / 20_000.0, probability > 0 ? 0.012 : 0);
            }
        }
    }

    @Test
    void binaryChannelsHaveTheirMatrices() {
        double[] zero = {0};
        double[] one = {1};
        double[] erased = {2};
        assertEquals(
                Math.log(0.1),
                new BinarySymmetric(new BinarySymmetric.Settings(0.1), BPSK).logLikelihood(one, 0, 1),
                1e-15);
        Channel erasure = new BinaryErasure(new BinaryErasure.Settings(0.3), BPSK);
        assertEquals(erasure.logLikelihood(erased, 0, 1), erasure.logLikelihood(erased, 1, 1));
        assertEquals(Double.NEGATIVE_INFINITY, erasure.logLikelihood(zero, 1, 1));
        Channel z = new ZChannel(new ZChannel.Settings(0.2), BPSK);
        assertEquals(Math.log(0.2), z.logLikelihood(zero, 1, 1), 1e-15);
        assertEquals(Double.NEGATIVE_INFINITY, z.logLikelihood(one, 0, 1));
        assertThrows(SettingException.class, () -> new ZChannel(new ZChannel.Settings(0.2), PAM));
    }

    @Test
    void aFaultyMatrixIsRefusedWithItsRowAndCause() {
        double[] fine = {0.5, 0.5};
        assertRefused("row 3 sums to 0.9", fine, fine, new double[] {0.5, 0.4}, fine);
        assertRefused("row 2 has 1 numbers", fine, new double[] {1}, fine, fine);
        assertRefused("row 1 has a negative", new double[] {-1, 2}, fine, fine, fine);
        assertRefused("has 3 rows", fine, fine, fine);
        assertRefused("transpose", new double[] {1, 0, 0.2, 0.5}, new double[] {0, 1, 0.8, 0.5});
        NumberTable file = new NumberTable(
                "w.csv", List.of(new NumberTable.Row(2, fine), new NumberTable.Row(4, new double[] {1, 1})), List.of());
        String message = assertThrows(
                        SettingException.class,
                        () -> new Dmc(new Dmc.Settings(Optional.empty(), Optional.of(file)), BPSK))
                .getMessage();
        assertTrue(message.startsWith("w.csv:4: row 2"), message);
    }

    private static void assertRefused(String cause, double[]... transitions) {
        String message =
                assertThrows(SettingException.class, () -> dmc(transitions)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
