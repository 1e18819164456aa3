package io.polarshape.engine.modem.multilevel;

import static io.polarshape.engine.modem.multilevel.PaperCodes.ASK8;
import static io.polarshape.engine.modem.multilevel.PaperCodes.PAM4;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Distributions;
import io.polarshape.engine.Counts;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shapers and matchers with the real decoder. */
class ShapedLinkTest {
    private static final String QAM = "constellation: {type: qam, order: 16}, length: 32, rate: 2.5, ";

    private static Counts send(String keys, double snrDb, int frames) {
        return new Link(PaperCodes.draft(keys)).run(1, snrDb, 0, frames);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ASK8 + "shaper: uniform, frozen: dynamic, crc: crc7",
                ASK8 + "shaper: {type: hy, verify: true}, frozen: dynamic",
                ASK8 + "shaper: {type: hy, list: 1}, crc: crc11",
                ASK8 + "shaper: {type: hy, encoding: randomized}",
                ASK8 + "shaper: {type: pas, matcher: {type: hy, list: 4}}, crc: crc7",
                ASK8 + "shaper: ccdm, labeling: gray",
                ASK8 + "shaper: ccdm, labeling: natural",
                PAM4 + "shaper: {type: hy, distribution: [0.5, 0.3, 0.2, 0]}",
                PAM4 + "shaper: {type: ccdm, distribution: optimal}",
                QAM + "shaper: hy",
                QAM + "shaper: ccdm",
                QAM + "shaper: ccdm, labeling: gray, channel: rayleigh",
                "constellation: bpsk, length: 16, rate: 0.5, shaper: {type: pas, matcher: hy}",
                "constellation: ook, length: 1, rate: 1, shaper: hy",
                "constellation: {type: ask, order: 4}, length: 64, rate: 2, shaper: hy",
                "constellation: {type: ask, order: 16}, length: 32, data-bits: 3, shaper: ccdm",
                "constellation: {type: ask, order: 256}, length: 4, rate: 5, shaper: hy"
            })
    void withoutNoiseAllDataComesBack(String keys) {
        assertEquals(new Counts(50, 0, 0), send(keys + ", decoder: {type: ca-scl, list: 4}, design-snr: 12", 90, 50));
    }

    @Test
    void ccdmIsPasWithTheCcdmMatcher() {
        String keys = ASK8 + "design-snr: 8, decoder: {type: scl, list: 4}, shaper: {kappa: -0.6, type: ";
        Counts counts = send(keys + "ccdm}", 11, 300);
        assertTrue(counts.frameErrors() > 20);
        assertEquals(counts, send(keys + "pas, matcher: ccdm}", 11, 300));
    }

    @Test
    void theTypeCheckSavesFrames() {
        String keys = ASK8 + "design-snr: 8, shaper: {type: ccdm, kappa: -0.6, type-check: ";
        assertTrue(1.3 * send(keys + "true}", 11.5, 1500).frameErrors()
                < send(keys + "false}", 11.5, 1500).frameErrors());
    }

    @Test
    void encodingAgainSavesFrames() {
        String keys = ASK8 + "design-snr: 13, shaper: {type: hy, shaping-bits: 23, verify: ";
        assertTrue(1.3 * send(keys + "true}", 11.5, 1500).frameErrors()
                < send(keys + "false}", 11.5, 1500).frameErrors());
    }

    @Test
    void randomizedEncodingSendsItsTargetIfOnlyFairBitsCarryData() {
        DesignedScheme code = PaperCodes.draft(
                "constellation: {type: pam, order: 4}, length: 256, rate: 0.5, design-snr: 8, decoder: sc,"
                        + " shaper: {type: hy, encoding: randomized, shaping-bits: 384, distribution: [0.5, 0.3, 0.15, 0.05]}");
        assertArrayEquals(new double[] {0.5, 0.3, 0.15, 0.05}, code.design().realized(), 0.01);
    }

    @Test
    void anAutomaticTargetHasEntropyForTheRateEvenAtALowDesignSnr() {
        for (String shaper : new String[] {"hy", "ccdm"}) {
            DesignedScheme code = PaperCodes.draft(ASK8 + "decoder: sc, design-snr: -5, shaper: " + shaper);
            assertTrue(Distributions.entropy(code.design().target()) > 2, shaper);
        }
    }
}
