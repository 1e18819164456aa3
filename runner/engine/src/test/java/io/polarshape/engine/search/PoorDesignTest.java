package io.polarshape.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.engine.InputException;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.modem.Codes;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.SavedCode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PoorDesignTest {
    private static final String ASK = "constellation: {type: ask, order: 8}, length: 64, design-snr: 10, ";

    private final List<String> notices = new ArrayList<>();
    private final Designer designer = new Designer(Codes.CATALOG, notices::add);

    private static Scheme scheme(String keys) {
        return Codes.scheme(
                Codes.CATALOG, "schemes: [{name: mine, " + (keys.startsWith("constellation") ? "" : ASK) + keys + "}]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rate: 1, decoder: {type: ca-scl, list: 4} | nothing to check | true
            rate: 1, decoder: sc-flip | nothing to check | true
            rate: 1, decoder: adaptive-scl, shaper: {type: hy, nu: 0.05, shaping-bits: 9} | nothing to check | true
            rate: 1, decoder: {type: ca-scl, list: 2}, shaper: {type: ccdm, nu: 0.25, type-check: false} | nothing to check | true
            rate: 1.25, decoder: sc, shaper: {type: pas, nu: 0.33} | signs for parity | true
            rate: 1, decoder: sc, shaper: {type: ccdm, nu: 0.02} | more than the 64 of a frame | true
            rate: 0.5, decoder: sc, shaper: {type: ccdm, nu: 2} | the matcher takes no bits | true
            rate: 1.5, decoder: sc, channel: rayleigh, shaper: {type: ccdm, nu: 0.05} | falls too slowly | false
            constellation: bpsk, length: 16, rate: 0.5, decoder: sc, design-snr: 3, shaper: hy | end of a range: shaper.shaping-bits is 0 | false
            """)
    void aPoorDesignSaysSoAndItsSavedCodeRemembers(String keys, String words, boolean cheap) {
        DesignedScheme code = designer.design(scheme(keys));

        assertTrue(warned(words), notices.toString());
        assertEquals(
                code.warnings(),
                SavedCode.parse(Codes.json(code), "").open(Codes.CATALOG).warnings());
        notices.clear();
        designer.check(scheme(keys));
        assertEquals(cheap, warned(words), notices.toString());
    }

    private boolean warned(String words) {
        return notices.stream().anyMatch(line -> line.startsWith("Warning: mine: ") && line.contains(words));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rate: 1.75, decoder: sc",
                "rate: 3, decoder: sc",
                "rate: 0.25, decoder: sc, channel: rayleigh",
                "rate: 1.75, decoder: {type: scl, list: 2}",
                "rate: 1.75, decoder: {type: ca-scl, list: 2}, crc: crc4",
                "rate: 1.75, decoder: {type: ca-scl, list: 2}, shaper: {type: ccdm, kappa: -0.6}",
                "rate: 1.75, decoder: {type: ca-scl, list: 2}, shaper: {type: hy, kappa: 2, shaping-bits: 23, verify: true}",
                "rate: 1, decoder: sc, channel: block-fading",
                "constellation: bpsk, length: 1, rate: 1, design-snr: 4",
                "constellation: bpsk, length: 32, rate: 0.5, decoder: sc, channel: {type: bsc, crossover: 0.2}"
            })
    void aSoundDesignGetsNoWarning(String keys) {
        assertEquals(List.of(), designer.design(scheme(keys)).warnings());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rate: 2.75, shaper: {type: ccdm, kappa: -6}",
                "rate: 2, shaper: {type: pas, nu: 0.3}",
                "constellation: {type: pam, order: 4}, length: 8, rate: 1, shaper: {type: hy, distribution: [1, 0, 0, 0]}, design-snr: 3",
                "constellation: bpsk, length: 4, data-bits: 3, roles: [{frozen: [0, 1], data: [2, 3]}]",
                "constellation: bpsk, length: 4, data-bits: 3, shaper: hy, roles: [{frozen: [0, 1], data: [2, 3]}]"
            })
    void checkRefusesInTheWordsOfADesign(String keys) {
        Scheme scheme = scheme(keys);

        assertEquals(
                assertThrows(InputException.class, () -> designer.design(scheme))
                        .getMessage(),
                assertThrows(InputException.class, () -> designer.check(scheme)).getMessage());
    }
}
