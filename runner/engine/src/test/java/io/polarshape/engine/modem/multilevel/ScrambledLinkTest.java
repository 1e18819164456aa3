package io.polarshape.engine.modem.multilevel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.engine.Counts;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shaper's keys {@code scramble} and {@code rerank} with the real decoders. */
class ScrambledLinkTest {
    private static final String SHAPER =
            "design-snr: 12, shaper: {type: hy, nu: 0.25, verify: true, rerank: true, scramble: true}, ";
    private static final String PAM = "constellation: {type: pam, order: 4}, rate: 1, ";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "length: 64, frozen: zero | {type: scl, list: 4}",
                "length: 64, frozen: dynamic, crc: crc4 | {type: ca-scl, list: 4}",
                "length: 32, frozen: pac | {type: scl, list: 4, arithmetic: exact}",
                "length: 128, frozen: {type: pac, polynomial: 0o10000000000000001} | {type: scl, list: 2}",
                "length: 32, frozen: dynamic | sc",
                "length: 32, frozen: dynamic, crc: crc4 | {type: adaptive-scl, list: 8}",
                "length: 50, frozen: dynamic, rate-matching: shorten | {type: scl, list: 4}",
                "length: 50, frozen: pac, rate-matching: puncture | {type: scl, list: 4}",
                "length: 1 | sc"
            })
    void withoutNoiseAllDataComesBack(String keys, String decoder) {
        DesignedScheme code = PaperCodes.draft(PAM + SHAPER + keys + ", decoder: " + decoder);
        assertEquals(new Counts(50, 0, 0), new Link(code).run(1, 90, 0, 50));
    }

    @Test
    void scramblingSendsLessEnergyWithTheSameRoles() {
        String keys = PaperCodes.PAM4 + "design-snr: 18, decoder: {type: scl, list: 16},"
                + " shaper: {type: hy, nu: 0.25, shaping-bits: 25, scramble: ";
        double scrambled = PaperCodes.draft(keys + "true}").energy();
        double plain = PaperCodes.draft(keys + "false}").energy();
        assertTrue(scrambled < 0.99 * plain, scrambled + " against " + plain);
    }

    @Test
    void aPacGeneratorThatFillsTheRegisterIsRefused() {
        String keys = PAM + SHAPER + "length: 64, frozen: {type: pac, polynomial: 37654321765432171}";
        String message = String.valueOf(assertThrows(RuntimeException.class, () -> PaperCodes.draft(keys))
                .getMessage());
        assertTrue(message.contains("at most 48 bits, but this one has 49"), message);
    }
}
