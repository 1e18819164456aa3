package io.polarshape.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoftOutputTest {
    private static final Polarshape POLARSHAPE = Polarshape.create().withThreads(2);
    private static final String BPSK = "constellation: bpsk, shaper: uniform, ";
    private static final String ASK = "constellation: {type: ask, order: 4}, ";
    private static final String HY = "shaper: {type: hy, nu: 0.1, shaping-bits: 2";

    private final Random random = new Random(15);

    /** The list holds every word that obeys the frozen bits, so nothing is left to estimate. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                BPSK + "length: 16, data-bits: 6",
                BPSK + "length: 16, data-bits: 2, crc: crc4",
                BPSK + "length: 16, data-bits: 6, frozen: dynamic",
                BPSK + "length: 16, data-bits: 6, frozen: pac",
                BPSK + "length: 16, data-bits: 6, systematic: true",
                BPSK + "length: 11, data-bits: 5, rate-matching: shorten",
                BPSK + "length: 11, data-bits: 5, rate-matching: puncture",
                ASK + "length: 8, data-bits: 6, shaper: uniform",
                ASK + "length: 8, data-bits: 4, " + HY + "}",
                ASK + "length: 8, data-bits: 4, frozen: dynamic, " + HY + ", verify: true}",
                ASK + "length: 6, data-bits: 4, rate-matching: puncture, " + HY + "}",
                ASK + "length: 4, data-bits: 4, shaper: {type: ccdm, composition: [3, 1]}"
            })
    void aListOfAllWordsGivesTheTruePosterior(String scheme) {
        PolarCode code = design("decoder: {type: ca-scl, list: 64, arithmetic: exact}, " + scheme);
        FrameCodec codec = code.newCodec();
        int count = code.dataBits();
        double[][] codewords = new double[1 << count][];
        Arrays.setAll(codewords, data -> codec.encode(binary(data, count)));
        for (double snrDb : new double[] {-5, 0, 3, 6}) {
            double[] received = noisy(code, codewords[random.nextInt(codewords.length)], snrDb);
            double[][] sums = new double[2][count];
            for (int data = 0; data < codewords.length; data++) {
                double distance = 0;
                for (int i = 0; i < received.length; i++) {
                    distance += Math.pow(received[i] - codewords[data][i], 2);
                }
                for (int bit = 0; bit < count; bit++) {
                    sums[(data >> bit) & 1][bit] += Math.exp(-distance / (2 * code.noiseVariance(snrDb)));
                }
            }
            float[] llrs = codec.decodeSoft(received, snrDb);
            for (int bit = 0; bit < count; bit++) {
                assertEquals(Math.log(sums[0][bit] / sums[1][bit]), llrs[bit], 1e-3, "bit " + bit + " at " + snrDb);
            }
        }
    }

    /** Most of the errors here are in frames whose word the list has dropped. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 | " + BPSK + "length: 32, rate: 0.5, decoder: sc",
                "1 | " + BPSK + "length: 32, rate: 0.5, decoder: scan",
                "1 | " + BPSK + "length: 32, rate: 0.5, systematic: true, decoder: scan",
                "6 | " + ASK + "length: 16, rate: 1, decoder: scan, " + HY + "}",
                "1 | " + BPSK + "length: 32, rate: 0.5, crc: crc4, decoder: {type: adaptive-scl, list: 4}",
                "0 | " + BPSK + "length: 64, data-bits: 24, code: nr-polar, decoder: {type: ca-scl, list: 2}",
                "6 | " + ASK + "length: 16, rate: 1, decoder: {type: scl, list: 2}, " + HY + "}",
                "6 | " + ASK + "length: 16, rate: 1, decoder: {type: scl, list: 2}, " + HY + ", encoding: randomized}",
                "6 | " + ASK + "length: 16, rate: 1, decoder: {type: scl, list: 2}, shaper: {type: ccdm, nu: 0.1}"
            })
    void aShortListIsWrongAboutAsOftenAsItSays(double snrDb, String scheme) {
        PolarCode code = design(scheme);
        BatchCodec codec = code.newBatchCodec();
        byte[] bits = bits(3000 * code.dataBits());
        float[] llrs = codec.decodeSoft(noisy(code, codec.encode(bits), snrDb), snrDb);
        double[] said = new double[2];
        double[] wrong = new double[2];
        for (int bit = 0; bit < bits.length; bit++) {
            double probability = 1 / (1 + Math.exp(Math.abs(llrs[bit])));
            int range = probability < 0.1 ? 0 : 1;
            said[range] += probability;
            wrong[range] += (llrs[bit] < 0 ? 1 : 0) ^ bits[bit];
        }
        for (int range = 0; range < 2; range++) {
            assertTrue(said[range] > 50, "too few errors to tell: " + said[range]);
            assertEquals(0, Math.log(wrong[range] / said[range]), Math.log(2), "range " + range);
        }
    }

    @Test
    void aBatchAFrameAndGivenLikelihoodsAgree() {
        PolarCode code = design(ASK + "length: 16, rate: 1, decoder: sc, " + HY + ", encoding: randomized}");
        BatchCodec codec = code.newBatchCodec();
        double[] received = noisy(code, codec.encode(bits(20 * 16)), 6);
        float[] llrs = codec.decodeSoft(received, 6);
        assertArrayEquals(
                Arrays.copyOfRange(llrs, 7 * 16, 8 * 16),
                codec.startingAt(7).decodeSoft(Arrays.copyOfRange(received, 7 * 16, 8 * 16), 6));
        double[] points = code.points();
        double[] given = new double[received.length * 4];
        Arrays.setAll(given, at -> 1e6 - Math.pow(received[at / 4] - points[at % 4], 2) / (2 * code.noiseVariance(6)));
        assertArrayEquals(llrs, codec.decodeLikelihoodsSoft(given), 1e-3f);
    }

    @Test
    void certaintyGivesGreatLlrsAndSilenceSmallOnes() {
        PolarCode code = design(BPSK + "length: 32, rate: 0.5, crc: crc8, decoder: {type: ca-scl, list: 4}");
        BatchCodec codec = code.newBatchCodec();
        byte[] bits = bits(16);
        double[] sent = codec.encode(bits);
        double[] given = new double[64];
        Arrays.setAll(given, at -> sent[at / 2] == code.points()[at % 2] ? 0 : Double.NEGATIVE_INFINITY);
        for (float[] llrs : new float[][] {codec.decodeLikelihoodsSoft(given), codec.decodeSoft(sent, 100)}) {
            for (int bit = 0; bit < bits.length; bit++) {
                assertEquals(600 * (1 - 2 * bits[bit]), llrs[bit], 10);
            }
        }
        assertArrayEquals(new float[16], codec.decodeLikelihoodsSoft(new double[64]), 0.3f);
    }

    @Test
    void aDecoderWithoutSoftOutputIsNamed() {
        for (String modem : new String[] {"crc: crc4", "code: nr-polar"}) {
            PolarCode code = design(BPSK + "length: 64, data-bits: 24, decoder: sc-flip, " + modem);
            String message = assertThrows(
                            InvalidInputException.class, () -> code.newCodec().decodeSoft(new double[64], 3))
                    .getMessage();
            assertTrue(message.contains("the decoder \"sc-flip\"") && message.contains("no soft output"), message);
            assertThrows(InvalidInputException.class, () -> code.newBatchCodec().decodeSoft(new double[64], 3));
        }
    }

    private static PolarCode design(String scheme) {
        return POLARSHAPE.design("{design-snr: 5, " + scheme + "}");
    }

    private static byte[] binary(int number, int count) {
        byte[] bits = new byte[count];
        for (int bit = 0; bit < count; bit++) {
            bits[bit] = (byte) ((number >> bit) & 1);
        }
        return bits;
    }

    private byte[] bits(int count) {
        byte[] bits = new byte[count];
        for (int bit = 0; bit < count; bit++) {
            bits[bit] = (byte) random.nextInt(2);
        }
        return bits;
    }

    private double[] noisy(PolarCode code, double[] sent, double snrDb) {
        double deviation = Math.sqrt(code.noiseVariance(snrDb));
        return Arrays.stream(sent)
                .map(x -> x + deviation * random.nextGaussian())
                .toArray();
    }
}
