package io.polarshape.engine.modem.bicm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Bits;
import io.polarshape.api.support.Snr;
import io.polarshape.engine.modem.Codes;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.SoftReceiverEnd;
import io.polarshape.engine.modem.TransmitterEnd;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BicmSoftReceiverTest {
    /** The wrong bits, and those that their LLRs predict, among the doubtful bits and among the others. */
    private record Tally(double[] wrong, double[] predicted) {}

    private static Tally send(String keys, double snrDb, int frames) {
        DesignedScheme code = Codes.of(keys);
        TransmitterEnd transmitter = new TransmitterEnd(code);
        SoftReceiverEnd receiver = new SoftReceiverEnd(code);
        int length = code.format().length();
        double variance = Snr.noiseVariance(code.energy(), snrDb);
        double[][] outputs = new double[code.channel().outputWidth()][length];
        SplittableRandom noise = new SplittableRandom(1);
        Tally tally = new Tally(new double[2], new double[2]);
        for (int frame = 0; frame < frames; frame++) {
            code.channel().sendAll(transmitter.encodeRandom(1, frame, 1), 0, length, variance, noise, outputs);
            code.channel().logLikelihoods(outputs, length, variance, receiver.logLikelihoods());
            float[] llrs = receiver.decodeLikelihoods(frame);
            for (int bit = 0; bit < llrs.length; bit++) {
                double doubt = 1 / (1 + Math.exp(Math.abs(llrs[bit])));
                int bin = doubt > 0.1 ? 0 : 1;
                tally.predicted()[bin] += doubt;
                tally.wrong()[bin] += Bits.get(transmitter.frames().data(0), bit) ^ (llrs[bit] < 0 ? 1 : 0);
            }
        }
        return tally;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: qam, order: 16}, rate: 4, code: none, modem: {type: bicm, interleaver: random} | 10 | 1.2
            bpsk, data-bits: 24, code: none, crc: crc8                                            | 5  | 1.3
            bpsk, data-bits: 16, code: nr-ldpc                                                    | 1  | 2
            {type: ask, order: 4}, data-bits: 32, code: nr-ldpc, crc: crc8                        | 9  | 2
            {type: ask, order: 8}, rate: 1.75, code: nr-ldpc, shaper: {type: ccdm, nu: 0.05}      | 13 | 2.5
            """)
    void aboutAsManyBitsAreWrongAsTheirLlrsSay(String keys, double snrDb, double factor) {
        Tally tally = send("length: 32, constellation: " + keys, snrDb, 1000);
        for (int bin = 0; bin < 2; bin++) {
            assertTrue(tally.wrong()[bin] > 30, "too few errors to judge");
            assertEquals(0, Math.log(tally.wrong()[bin] / tally.predicted()[bin]), Math.log(factor));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bpsk, length: 16001, data-bits: 4001, code: nr-ldpc
            bpsk, length: 1000, data-bits: 10, code: nr-ldpc
            {type: qam, order: 1024}, length: 20, rate: 5, code: nr-ldpc, crc: crc16
            {type: qam, order: 64}, length: 50, rate: 3.5, code: nr-ldpc, shaper: {type: ccdm, nu: 0.05}
            """)
    void aCleanFrameIsSureAndRightAcrossBlocksRepeatsAndAxes(String keys) {
        Tally tally = send("constellation: " + keys, 60, 2);
        assertEquals(0, tally.wrong()[0] + tally.wrong()[1]);
        assertEquals(0, tally.predicted()[0] + tally.predicted()[1], 1e-6);
    }
}
