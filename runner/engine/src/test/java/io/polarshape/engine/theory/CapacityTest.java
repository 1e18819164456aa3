package io.polarshape.engine.theory;

import static io.polarshape.engine.theory.InputFamily.BOLTZMANN;
import static io.polarshape.engine.theory.InputFamily.OPTIMAL;
import static io.polarshape.engine.theory.InputFamily.PAIRWISE;
import static io.polarshape.engine.theory.InputFamily.UNIFORM;
import static io.polarshape.engine.theory.information.Signals.ASK_8;
import static io.polarshape.engine.theory.information.Signals.PAM_4;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Distributions;
import io.polarshape.api.Mapping;
import io.polarshape.engine.plugin.AssembledScheme;
import io.polarshape.engine.theory.information.Signals;
import java.util.List;
import org.junit.jupiter.api.Test;

class CapacityTest {
    private static Capacity capacity(AssembledScheme parts) {
        return new Capacity(
                parts.constellation(),
                parts.channel(),
                parts.information(),
                parts.scheme().rate());
    }

    private static List<CapacityLimit> limits(String constellation, String channel, double rate) {
        return capacity(Signals.of(constellation, channel, rate)).limits();
    }

    private static double[] snrsDb(List<CapacityLimit> limits) {
        return limits.stream().mapToDouble(limit -> limit.snrDb().orElseThrow()).toArray();
    }

    @Test
    void eightAskHasThePapersLimitsAndStaysAboveShannons() {
        List<CapacityLimit> limits = limits(ASK_8, "awgn", 1.75);
        assertEquals(
                List.of(UNIFORM, BOLTZMANN, OPTIMAL),
                limits.stream().map(CapacityLimit::input).toList());
        double[] snrsDb = snrsDb(limits);
        assertEquals(10.841, snrsDb[0], 0.001);
        assertEquals(10.162, snrsDb[1], 0.001);
        assertTrue(snrsDb[2] <= snrsDb[1] && snrsDb[2] > 10 * Math.log10(Math.pow(2, 3.5) - 1));
    }

    @Test
    void pairsCostFourPamAThirdOfADecibel() {
        double[] snrsDb = snrsDb(limits(PAM_4, "awgn", 1.25));
        assertArrayEquals(new double[] {11.715, 10.187, 10.531}, new double[] {snrsDb[0], snrsDb[1], snrsDb[2]}, 0.001);
    }

    @Test
    void squareQamIsTwoAskSymbols() {
        assertArrayEquals(
                snrsDb(limits("{type: ask, order: 4}", "awgn", 1.25)),
                snrsDb(limits("{type: qam, order: 16}", "awgn", 2.5)),
                0.002);
    }

    @Test
    void discreteChannelsHaveTheirClosedForms() {
        double entropy = Distributions.entropy(new double[] {0.11, 0.89});
        assertEquals(
                1 - entropy,
                limits("bpsk", "{type: bsc, crossover: 0.11}", 0.25).get(1).rate(),
                1e-9);
        assertEquals(
                0.7, limits("bpsk", "{type: bec, erasure: 0.3}", 0.25).get(1).rate(), 1e-9);
        assertEquals(0, limits("bpsk", "{type: bec, erasure: 1}", 0.25).get(1).rate());
        CapacityLimit z = limits("ook", "{type: z, crossover: 0.5}", 0.25).get(1);
        assertEquals(Math.log(1.25) / Math.log(2), z.rate(), 1e-9);
        assertArrayEquals(new double[] {0.6, 0.4}, z.distribution(), 1e-5);
        assertTrue(z.snrDb().isEmpty());
    }

    @Test
    void shapingLiftsTheAsymmetricChannelAboveOneBit() {
        List<CapacityLimit> limits = limits(PAM_4, Signals.ASYMMETRIC_DMC, 0.5);
        assertEquals(0.8192, limits.get(0).rate(), 1e-4);
        assertEquals(1.0369, limits.get(1).rate(), 1e-4);
        assertArrayEquals(
                new double[] {0.4579, 0.4579, 0.0421, 0.0421}, limits.get(1).distribution(), 1e-4);
    }

    private static List<CapacityLimit> bitMetric(String constellation, String channel, double rate, int... labels) {
        AssembledScheme parts = Signals.of(constellation, channel, rate);
        return Capacity.ofBitMetric(parts.constellation(), parts.channel(), new Mapping(1, labels), rate)
                .limits();
    }

    /** The values come from integrating each bit's posterior with NumPy, and scanning ν in steps of 0.002. */
    @Test
    void theBitMetricLimitsOfEightAskDependOnTheLabels() {
        assertArrayEquals(
                new double[] {11.0876, 10.1752}, snrsDb(bitMetric(ASK_8, "awgn", 1.75, 0, 1, 3, 2, 6, 7, 5, 4)), 0.001);
        assertArrayEquals(
                new double[] {13.6031, 11.9808}, snrsDb(bitMetric(ASK_8, "awgn", 1.75, 0, 1, 2, 3, 4, 5, 6, 7)), 0.001);
    }

    @Test
    void bitMetricsLoseNothingOnBpskAndOnGrayQpsk() {
        assertArrayEquals(new double[] {0.187}, snrsDb(bitMetric("bpsk", "awgn", 0.5, 0, 1)), 0.001);
        assertArrayEquals(new double[] {1.83}, snrsDb(bitMetric("bpsk", "rayleigh", 0.5, 0, 1)), 0.005);
        assertArrayEquals(
                new double[] {0.187}, snrsDb(bitMetric("{type: qam, order: 4}", "awgn", 1, 0, 1, 2, 3)), 0.001);
    }

    /** Points 0 and 1 arrive alike, and so do 2 and 3. That one bit is lost too if no bit of the label tells it. */
    @Test
    void withoutAnSnrTheBitMetricLimitIsARate() {
        String pairs = "{type: dmc, transitions: [[1, 0], [1, 0], [0, 1], [0, 1]]}";
        assertEquals(1, bitMetric(PAM_4, pairs, 0.5, 0, 1, 2, 3).get(0).rate(), 1e-9);
        assertEquals(0, bitMetric(PAM_4, pairs, 0.5, 0, 3, 1, 2).get(0).rate(), 1e-9);
    }

    @Test
    void noSnrCarriesAllBitsOfALabel() {
        assertTrue(limits(PAM_4, "awgn", 2).stream()
                .allMatch(limit -> limit.snrDb().isEmpty()));
    }

    @Test
    void aCodeIsHeldAgainstTheNarrowestFamilyOfItsTarget() {
        Capacity capacity = capacity(Signals.of(PAM_4, "awgn", 1.25));
        assertEquals(UNIFORM, capacity.limitFor(Distributions.uniform(4)).input());
        assertEquals(
                PAIRWISE, capacity.limitFor(new double[] {0.4, 0.4, 0.1, 0.1}).input());
        assertEquals(
                BOLTZMANN,
                capacity.limitFor(Distributions.boltzmann(new double[] {0, 1, 4, 9}, 0.06))
                        .input());
        assertEquals(OPTIMAL, capacity.limitFor(new double[] {0.5, 0.2, 0.3, 0}).input());
    }
}
