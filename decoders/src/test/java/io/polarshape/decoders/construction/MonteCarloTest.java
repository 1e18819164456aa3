package io.polarshape.decoders.construction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Layout;
import io.polarshape.api.MultilevelChannel;
import io.polarshape.api.support.Exponential;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonteCarloTest {
    private static BitChannels rank(MultilevelChannel channel, int length, long seed) {
        return new MonteCarlo(new MonteCarlo.Settings(OptionalInt.empty()))
                .rank(channel, length, new SplittableRandom(seed));
    }

    @Test
    void entropiesAreThoseOfAGenieAidedDecoderFrameByFrame() {
        Amplitudes channel = Amplitudes.ask(8, 0.06, 9);
        BitChannels found = rank(channel, 16, 1);
        // Both sides are sampled, and polarization magnifies their noise to about 0.004.
        assertArrayEquals(Genie.entropies(channel, 16, 20_000), found.equivocations(), 0.015);
        assertArrayEquals(
                Genie.entropies(MultilevelChannel.silent(channel.prior()), 16, 20_000), found.sourceEntropies(), 0.015);
    }

    @Test
    void theErasureChannelFollowsItsClosedFormFarIntoTheTail() {
        double[] found = rank(new Erasures(), 1024, 1).equivocations();
        for (int index = 0; index < 1024; index++) {
            double erasure = 0.5;
            for (int bit = 512; bit > 0; bit /= 2) {
                erasure = (index & bit) == 0 ? erasure * (2 - erasure) : erasure * erasure;
            }
            assertEquals(erasure, found[index], 1e-9 * erasure + 1e-300, "bit " + index);
        }
    }

    @Test
    void twoBiasedBitsSplitIntoTheirSumAndTheRest() {
        double sum = Genie.binaryEntropy(2 * 0.11 * 0.89);
        BitChannels found = rank(MultilevelChannel.silent(new double[] {0.89, 0.11}), 2, 1);
        assertArrayEquals(new double[] {sum, 2 * Genie.binaryEntropy(0.11) - sum}, found.sourceEntropies(), 0.002);
        assertArrayEquals(found.sourceEntropies(), found.equivocations());
    }

    @ParameterizedTest
    @CsvSource({
        "8, 0.04934, 13, 119, 23, 46/18/0 4/60/0 0/41/23",
        "8, 0, 13, 119, 0, 58/6/0 15/49/0 0/64/0",
        "4, 0.0588, 18.1, 80, 24, 23/34/7 1/46/17",
        "4, 0, 19.25, 80, 0, 42/22/0 6/58/0"
    })
    void everySeedGivesTheDesignOfAnIndependentModel(
            int order, double nu, double snrDb, int payloadBits, int shapingBits, String expected) {
        Amplitudes channel = order == 8 ? Amplitudes.ask(order, nu, snrDb) : Amplitudes.pam(order, nu, snrDb);
        for (int seed = 1; seed <= 5; seed++) {
            assertEquals(expected, split(Layout.of(rank(channel, 64, seed), 64, payloadBits, shapingBits)));
        }
    }

    @Test
    void aLevelTooReliableToSampleStillHasItsEquivocation() {
        Amplitudes channel = Amplitudes.ask(8, 0.05, 16);
        double exact = channel.equivocation(2);
        assertTrue(exact < 1e-12);
        assertEquals(exact, rank(channel, 1, 1).equivocations()[2], 0.02 * exact);
    }

    @Test
    void pointsOfProbabilityZeroLeaveTheirLevelNoEntropy() {
        Amplitudes channel = new Amplitudes(new double[] {0, 1, 2, 3}, new double[] {0.5, 0.5, 0, 0}, 0.4);
        BitChannels found = rank(channel, 4, 1);
        assertArrayEquals(new double[] {1, 1, 1, 1, 0, 0, 0, 0}, found.sourceEntropies(), 1e-12);
        assertArrayEquals(new double[4], Arrays.copyOfRange(found.equivocations(), 4, 8), 1e-12);
    }

    @Test
    void theQuickExponentialKeepsEightDigits() {
        new SplittableRandom(1)
                .doubles(10_000, -640, 640)
                .forEach(x -> assertEquals(1, Exponential.of(x) / Math.exp(x), 1e-8));
        assertEquals(0, Exponential.of(Double.NEGATIVE_INFINITY));
    }

    private static String split(Layout layout) {
        return IntStream.range(0, layout.levels())
                .mapToObj(level -> Arrays.stream(Layout.Use.values())
                        .map(use -> Arrays.stream(layout.bits(use))
                                .filter(bit -> bit / layout.length() == level)
                                .count())
                        .map(String::valueOf)
                        .collect(Collectors.joining("/")))
                .collect(Collectors.joining(" "));
    }
}
