package io.polarshape.engine.modem.multilevel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Bits;
import io.polarshape.api.IncomingFrames;
import io.polarshape.api.Mapping;
import io.polarshape.engine.SeededRandom;
import io.polarshape.engine.modem.Codes;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Link;
import io.polarshape.engine.modem.ReceiverEnd;
import io.polarshape.engine.modem.TransmitterEnd;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultilevelReceiverTest {
    private static final String BINARY = "constellation: bpsk, length: 64, data-bits: 24, design-snr: 2, ";

    private record Trip(long[][] sent, long[][] received, boolean[] passed) {}

    private static Trip trip(DesignedScheme code, double snrDb) {
        ReceiverEnd receiver = new ReceiverEnd(code);
        TransmitterEnd transmitter = new TransmitterEnd(code);
        int frames = Math.min(receiver.capacity(), transmitter.frames().capacity());
        int symbols = frames * code.format().length();
        SeededRandom random = new SeededRandom(5);
        long[][] sent = new long[frames][Bits.allocate(code.format().dataBits()).length];
        for (long[] data : sent) {
            Bits.randomize(data, code.format().dataBits(), random);
        }
        long[] seeds = random.longs(frames).toArray();
        double[][] outputs = new double[code.channel().outputWidth()][symbols];
        code.channel().sendAll(transmitter.encode(sent, seeds), 0, symbols, code.noiseVariance(snrDb), random, outputs);
        IncomingFrames received = receiver.decode(outputs, code.noiseVariance(snrDb), seeds, frames);
        long[][] data = IntStream.range(0, frames).mapToObj(received::data).toArray(long[][]::new);
        return new Trip(sent, data, Arrays.copyOf(received.passed(), frames));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "constellation: {type: ask, order: 8}, labeling: gray, crc: crc11, frozen: dynamic",
                "constellation: {type: pam, order: 8}, shaper: {type: hy, kappa: 0, shaping-bits: 9, verify: true}",
                "constellation: {type: ask, order: 8}, shaper: {type: hy, nu: 0.02, shaping-bits: 3, encoding: randomized}",
                "constellation: {type: ask, order: 8}, shaper: {type: ccdm, nu: 0.06}, crc: crc4",
                "constellation: {type: qam, order: 16}, shaper: {type: ccdm, nu: 0.1}",
                "constellation: {type: psk, order: 8}, channel: rayleigh"
            })
    void withLittleNoiseTheDataComesBackAndPasses(String keys) {
        Trip trip = trip(
                Codes.of(keys + ", length: 32, data-bits: 45, design-snr: 14, decoder: {type: ca-scl, list: 4}"), 60);
        assertArrayEquals(trip.sent(), trip.received());
        assertTrue(IntStream.range(0, trip.passed().length).allMatch(frame -> trip.passed()[frame]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sc", "{type: scl, list: 4}", "{type: ca-scl, list: 4}"})
    void underEveryDecoderOnlyRightFramesPassALongCrc(String decoder) {
        Trip trip = trip(Codes.of(BINARY + "crc: crc24a, decoder: " + decoder), 3);
        int passes = 0;
        for (int frame = 0; frame < trip.passed().length; frame++) {
            assertTrue(trip.sent()[frame][0] == trip.received()[frame][0] || !trip.passed()[frame]);
            passes += trip.passed()[frame] ? 1 : 0;
        }
        assertTrue(passes > 0 && passes < trip.passed().length);
    }

    @Test
    void ifNoCandidatePassesTheCrcTheBestOfAllIsTaken() {
        String keys = BINARY + "crc: crc24a, decoder: {list: 4, arithmetic: exact, type: ";
        Trip aided = trip(Codes.of(keys + "ca-scl}"), -10);
        assertArrayEquals(trip(Codes.of(keys + "scl}"), -10).received(), aided.received());
        assertArrayEquals(new boolean[aided.passed().length], aided.passed());
    }

    @Test
    void choosingByTheCrcLosesFewerFramesThanTakingTheBest() {
        String keys = BINARY + "crc: crc8, decoder: {list: 8, type: ";
        long aided = new Link(Codes.of(keys + "ca-scl}")).run(1, 1, 0, 1000).frameErrors();
        long plain = new Link(Codes.of(keys + "scl}")).run(1, 1, 0, 1000).frameErrors();
        assertTrue(aided < 0.7 * plain, aided + " against " + plain);
    }

    @Test
    void eachAxisOfQamIsDemappedAsAnAskSymbol() {
        DesignedScheme code =
                Codes.of("constellation: {type: qam, order: 16}, shaper: {type: ccdm, nu: 0.1}, length: 8,"
                        + " rate: 2, design-snr: 9, decoder: sc");
        Mapping mapping = Codes.shaped(code).mapping();
        double[] output = {0.4, -2.2};
        double noiseVariance = 0.8;
        float[][] byPoint = new float[16][1];
        code.channel().logLikelihoods(new double[][] {{output[0]}, {output[1]}}, 1, noiseVariance, byPoint);
        WordLikelihoods likelihoods = new WordLikelihoods(mapping, code.design().realized(), false, byPoint);
        likelihoods.update(1);
        float[][] byWord = likelihoods.byWord();

        double[] excess = new double[16];
        for (int point = 0; point < 16; point++) {
            double real = output[0] - code.constellation().real(point);
            double imaginary = output[1] - code.constellation().imaginary(point);
            excess[point] = byWord[mapping.word(point, 0)][0]
                    + byWord[mapping.word(point, 1)][1]
                    + (real * real + imaginary * imaginary) / noiseVariance;
            assertEquals(excess[0], excess[point], 1e-4);
        }
    }

    /** Noise that couples the axes makes one axis's likelihood depend on the prior of the other. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anAxisOfQamWeighsTheOtherAxisByItsPrior(boolean exact) {
        Mapping mapping = new Mapping(2, new int[] {0, 1, 2, 3});
        double[] distribution = {0.63, 0.27, 0.07, 0.03};
        float[][] byPoint = DoubleStream.of(0.1, 0.2, 0.6, 0.1)
                .mapToObj(likelihood -> new float[] {(float) Math.log(likelihood)})
                .toArray(float[][]::new);
        WordLikelihoods likelihoods = new WordLikelihoods(mapping, distribution, exact, byPoint);
        likelihoods.update(1);
        float[][] byWord = likelihoods.byWord();

        assertEquals(0.9 * 0.1 + (exact ? 0.1 * 0.6 : 0), Math.exp(byWord[0][0]), 1e-6);
        assertEquals(0.9 * 0.2 + (exact ? 0.1 * 0.1 : 0), Math.exp(byWord[1][0]), 1e-6);
        assertEquals(0.7 * 0.1 + (exact ? 0.3 * 0.2 : 0), Math.exp(byWord[0][1]), 1e-6);
        assertEquals(0.7 * 0.6 + (exact ? 0.3 * 0.1 : 0), Math.exp(byWord[1][1]), 1e-6);
    }
}
