package io.polarshape.decoders.construction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Construction;
import io.polarshape.api.MultilevelChannel;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RankingTest {
    private static final Construction MONTE_CARLO = new MonteCarlo(new MonteCarlo.Settings(OptionalInt.empty()));
    private static final Construction WEIGHT = new PolarizationWeight(new PolarizationWeight.Settings(1.189207115));

    private static BitChannels rank(Construction construction, MultilevelChannel channel, int length) {
        return construction.rank(channel, length, new SplittableRandom(1));
    }

    @ParameterizedTest
    @CsvSource({"-30, 1024", "0, 65536", "12, 1024", "25, 1024", "60, 1024"})
    void settingABitOfAnIndexAlwaysGivesABetterChannel(double snrDb, int length) {
        for (Construction construction : List.of(MONTE_CARLO, new Gaussian(), WEIGHT)) {
            int[] order =
                    rank(construction, Amplitudes.ask(2, 0, snrDb), length).mostReliableFirst();
            int[] places = new int[length];
            for (int place = 0; place < length; place++) {
                places[order[place]] = place;
            }
            for (int index = 0; index < length; index++) {
                for (int bit = 1; bit < length; bit *= 2) {
                    assertTrue(
                            places[index | bit] <= places[index],
                            construction.getClass().getSimpleName());
                }
            }
        }
    }

    @Test
    void polarizationKeepsEachLevelsEntropy() {
        Amplitudes channel = Amplitudes.ask(8, 0.05, 11);
        for (Construction construction : List.of(MONTE_CARLO, new Gaussian(), WEIGHT)) {
            BitChannels found = rank(construction, channel, 256);
            for (int level = 0; level < 3; level++) {
                assertEquals(channel.equivocation(level), mean(found.equivocations(), level), 0.015);
                assertEquals(channel.sourceEntropy(level), mean(found.sourceEntropies(), level), 0.015);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-40, -10, 0, 6, 15})
    void theGaussianCurveIsTheEquivocationOfBpsk(double snrDb) {
        double exact = Amplitudes.ask(2, 0, snrDb).equivocation(0);
        double odds = GaussianCurve.ENTROPY.odds(Math.log(2 * Math.pow(10, snrDb / 10)));
        assertEquals(Math.log(exact / (1 - exact)), odds, 0.002);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-30, 1e4, 1e9})
    void phiFollowsItsAsymptotes(double mean) {
        double expected = mean < 1 ? Math.log(2 / mean) : Math.log(Math.PI / mean) / 2 - mean / 4;
        assertEquals(expected, GaussianCurve.PHI.odds(Math.log(mean)), 0.005);
        assertEquals(Math.log(mean), GaussianCurve.PHI.logMean(expected), 0.005);
    }

    @Test
    void theGaussianApproximationIsCloseToAGenieOnBpsk() {
        Amplitudes channel = Amplitudes.ask(2, 0, 1);
        assertArrayEquals(
                Genie.entropies(channel, 16, 10_000),
                rank(new Gaussian(), channel, 16).equivocations(),
                0.025);
    }

    @Test
    void polarizationWeightsOrderSixteenBitsAsTheirSumsDo() {
        assertArrayEquals(
                new int[] {15, 14, 13, 11, 7, 12, 10, 9, 6, 5, 3, 8, 4, 2, 1, 0},
                rank(WEIGHT, new Erasures(), 16).mostReliableFirst());
    }

    private static double mean(double[] entropies, int level) {
        return Arrays.stream(entropies, 256 * level, 256 * (level + 1)).sum() / 256;
    }
}
