package io.polarshape.engine.modem.rare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Bits;
import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Distributions;
import io.polarshape.api.Fields;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Modem;
import io.polarshape.api.ModemContext;
import io.polarshape.api.ModemDesign;
import io.polarshape.api.Plugin;
import io.polarshape.engine.modem.Codes;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Ends;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.theory.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

/** Error rates that have a closed form, each from a few replicas. */
class DescentTest {
    private static final Catalog CATALOG = Catalog.of(
            new Plugin("laplace", "Heavy tails", Laplace.class) {},
            new Plugin("impulses", "Rare flips", Impulses.class) {},
            new Plugin("flawed", "Has a floor", Flawed.class) {});
    private static final String REED_MULLER = "constellation: bpsk, construction: {type: polarization-weight, beta: 1},"
            + " decoder: {type: scl, list: 2, lane-bits: 16}, design-snr: 4, ";
    private static final String ONE_BIT = REED_MULLER + "length: 1, data-bits: 1";

    /** Laplacian noise from an exponential number and a sign, so only large draws harm. */
    public record Laplace(Constellation points) implements Channel.Replayable {
        @Override
        public int outputWidth() {
            return 1;
        }

        @Override
        public void send(int point, double variance, RandomGenerator random, double[] output) {
            double noise = Math.sqrt(variance / 2) * random.nextExponential();
            output[0] = points.real(point) + (random.nextBoolean() ? noise : -noise);
        }

        @Override
        public double logLikelihood(double[] output, int point, double variance) {
            return -Math.abs(output[0] - points.real(point));
        }
    }

    /** Gaussian noise, but one symbol in 10⁹ is flipped without any. It draws less for that symbol. */
    public record Impulses(Constellation points) implements Channel.Replayable {
        @Override
        public int outputWidth() {
            return 1;
        }

        @Override
        public void send(int point, double variance, RandomGenerator random, double[] output) {
            output[0] = random.nextDouble() < 1e-9
                    ? -points.real(point)
                    : points.real(point) + Math.sqrt(variance) * random.nextGaussian();
        }

        @Override
        public double logLikelihood(double[] output, int point, double variance) {
            return output[0] * points.real(point);
        }
    }

    /** Sends one bit four times, but in one frame of 8,192 its receiver heeds one copy alone. */
    public record Flawed(FrameFormat format) implements Modem {
        @Override
        public ModemDesign design(ModemContext context) {
            return ModemDesign.of(Distributions.uniform(2), Fields.NONE);
        }

        @Override
        public Transmitter transmitter(ModemDesign design) {
            return (data, seed, points) -> Arrays.fill(points, Bits.get(data, 0));
        }

        @Override
        public Receiver receiver(ModemDesign design) {
            return (logLikelihoods, seed, data) -> {
                double llr = 0;
                for (int copy = 0; copy < (seed % 8192 == 0 ? 1 : 4); copy++) {
                    llr += logLikelihoods[0][copy] - logLikelihoods[1][copy];
                }
                Bits.set(data, 0, llr < 0 ? 1 : 0);
                return true;
            };
        }
    }

    private static double tail(double x) {
        return Erf.erfc(x / Math.sqrt(2)) / 2;
    }

    /** The SNR at which BPSK's points are so many standard deviations from 0. */
    private static double snrDb(double deviations) {
        return 20 * Math.log10(deviations);
    }

    private static Estimate estimate(DesignedScheme code, double snrDb, long seed, int replicas) {
        Descent descent = new Descent(code, Ends.of(code), snrDb);
        Start start = descent.start(seed);
        assertFalse(start.countsPlainly());
        Replicas sums = Replicas.NONE;
        for (int number = 0; number < replicas; number++) {
            sums = sums.plus(descent.replica(start, seed, number));
        }
        return Estimate.of(start, sums);
    }

    private static Estimate assertRate(double fer, String keys, double snrDb) {
        Estimate estimate = estimate(Codes.of(CATALOG, keys), snrDb, 1, 8);
        assertEquals(Estimate.Verdict.SOUND, estimate.verdict());
        assertEquals(1, estimate.fer() / fer, 0.35, estimate::toString);
        return estimate;
    }

    /** A symbol of 16-QAM has three neighbours on average. An error changes one bit of a Gray label. */
    @Test
    void uncodedQamHasItsSymbolErrorRateAndOneWrongBit() {
        String keys = "constellation: {type: qam, order: 16}, code: none, length: 2, rate: 4";

        Estimate estimate = assertRate(2 * 3 * tail(7), keys, snrDb(7 * Math.sqrt(5)));

        assertEquals(estimate.fer(), estimate.wrongBits(), 1e-6 * estimate.fer());
    }

    @Test
    void aLongFrameHasTheSumOfItsBitsErrorRates() {
        assertRate(
                128 * tail(6),
                REED_MULLER.replace("type: scl, list: 2", "type: sc") + "length: 128, rate: 1",
                snrDb(6));
    }

    /** Maximum-ratio combining of L branches of SNR γ tends to C(2L − 1, L) / (4γ)^L. */
    @Test
    void fadingHasTheDiversityOfItsGains() {
        String keys = REED_MULLER + "length: 4, data-bits: 1, channel: ";

        assertRate(35 / Math.pow(4 * 500, 4), keys + "rayleigh", 30);
        assertRate(3 / Math.pow(4 * 1e5, 2), keys + "{type: block-fading, blocks: 2}", 50);
    }

    @Test
    void repetitionFailsInHalfTheFramesThatAreAllErased() {
        assertRate(
                Math.pow(0.3, 16) / 2, REED_MULLER + "length: 16, data-bits: 1, channel: {type: bec, erasure: 0.3}", 0);
    }

    @Test
    void aHarmfulOutputIsFoundInTheMiddleOfItsRow() {
        assertRate(
                1e-9,
                ONE_BIT
                        + ", channel: {type: dmc, transitions: [[0.5, 1e-9, 0.499999999, 0], [1e-9, 0.5, 0, 0.499999999]]}",
                0);
    }

    @Test
    void aPluginChannelNeedsOnlyToOptIn() {
        assertRate(Math.exp(-25) / 2, ONE_BIT + ", channel: laplace", snrDb(25 / Math.sqrt(2)));
        assertRate(1e-9 + tail(6), ONE_BIT + ", channel: impulses", snrDb(6));
    }

    /** At the start, one failure in 700 is the flaw's. At the point's SNR, all are. */
    @Test
    void aFloorWithASmallShareAtTheStartIsFoundOrDoubted() {
        DesignedScheme code = Codes.of(CATALOG, "modem: flawed, constellation: bpsk, length: 4, data-bits: 1");
        double fer = tail(4) / 8192 + tail(8);

        Estimate early = estimate(code, snrDb(4), 1, 14);
        Estimate late = estimate(code, snrDb(4), 1, 48);

        for (Estimate estimate : List.of(early, late)) {
            assertTrue(
                    estimate.interval().low() < fer && fer < estimate.interval().high(), estimate::toString);
        }
        assertEquals(Estimate.Verdict.THIN, early.verdict());
        assertEquals(1, late.fer() / fer, 0.5);
    }

    @Test
    void theIntervalHoldsTheTruthOnMostSeeds() {
        DesignedScheme code = Codes.of(CATALOG, ONE_BIT);

        List<Estimate> estimates = IntStream.range(0, 20)
                .mapToObj(seed -> estimate(code, snrDb(5), seed, 10))
                .toList();

        assertTrue(estimates.stream().allMatch(estimate -> estimate.precision() < 0.2));
        assertTrue(estimates.stream()
                        .map(Estimate::interval)
                        .filter(interval -> interval.low() < tail(5) && tail(5) < interval.high())
                        .count()
                >= 17);
    }

    @Test
    void aRateTooSmallToFollowGetsAnUpperLimit() {
        Estimate estimate = estimate(Codes.of(CATALOG, ONE_BIT), 300, 1, 8);

        assertEquals(Estimate.Verdict.TOO_DEEP, estimate.verdict());
        assertEquals(new Interval(0, 1e-40), estimate.interval());
    }

    @Test
    void commonErrorsAndImpossibleOnesAreCountedPlainly() {
        for (String channel : List.of("{type: bsc, crossover: 0.01}", "{type: bsc, crossover: 0}")) {
            DesignedScheme code = Codes.of(CATALOG, ONE_BIT + ", channel: " + channel);
            assertTrue(new Descent(code, Ends.of(code), 0).start(1).countsPlainly());
        }
    }
}
