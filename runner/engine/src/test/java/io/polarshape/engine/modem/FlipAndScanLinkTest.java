package io.polarshape.engine.modem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The decoders {@code sc-flip} and {@code scan} in whole schemes. */
class FlipAndScanLinkTest {
    private static final String BPSK = "constellation: bpsk, shaper: uniform, rate: 0.5, crc: crc8, ";
    private static final String ASK = "constellation: {type: ask, order: 4}, rate: 1, crc: crc8, ";
    private static final String HY = "shaper: {type: hy, nu: 0.1, shaping-bits: 4, list: 4}, ";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4 | " + BPSK + "length: 64, frozen: pac",
                "4 | " + BPSK + "length: 48, rate-matching: shorten, systematic: true",
                "4 | " + BPSK + "length: 56, rate-matching: puncture",
                "9 | " + ASK + HY + "length: 32, frozen: dynamic",
                "9 | " + ASK + HY + "length: 28, rate-matching: shorten",
                "9 | " + ASK + "length: 32, shaper: {type: ccdm, nu: 0.1}"
            })
    void flipsMendFramesThatScLosesAndScanKeepsUpWithIt(double snrDb, String scheme) {
        long[] errors = new long[3];
        String[] decoders = {"sc, lane-bits: 16", "sc-flip, lane-bits: 16", "scan"};
        for (int at = 0; at < decoders.length; at++) {
            Link link = new Link(Codes.of(scheme + ", construction: gaussian, design-snr: " + snrDb
                    + ", decoder: {type: " + decoders[at] + "}"));
            errors[at] = link.run(1, snrDb, 0, 1500).frameErrors();
            for (double more : new double[] {12, 40, 200}) {
                assertEquals(
                        0, link.run(1, snrDb + more, 0, 64).frameErrors(), decoders[at] + ", " + more + " dB higher");
            }
        }

        assertTrue(errors[0] > 40, errors[0] + " errors show nothing");
        assertTrue(errors[1] < 0.7 * errors[0], errors[1] + " with flips against " + errors[0]);
        assertTrue(errors[2] < 1.6 * errors[0], errors[2] + " with scan against " + errors[0]);
    }
}
