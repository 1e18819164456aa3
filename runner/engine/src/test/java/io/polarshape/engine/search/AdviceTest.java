package io.polarshape.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.engine.modem.Codes;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdviceTest {
    private static final String CODE =
            "constellation: bpsk, length: 256, rate: 0.5, construction: polarization-weight, ";

    private static List<String> advice(String keys) {
        List<String> notices = new ArrayList<>();
        new Designer(Codes.CATALOG, notices::add).design(Codes.scheme(Codes.CATALOG, CODE + keys));
        return notices.stream()
                .filter(notice -> notice.contains("this code loses"))
                .toList();
    }

    /** Under a list, a polar code is limited by its least distance, which a CRC raises (Tal and Vardy 2015). */
    @Test
    void aListWithNothingToCheckGainsMostFromACrc() {
        List<String> advice = advice("decoder: {type: ca-scl, list: 8}");

        assertEquals(1, advice.size());
        assertTrue(advice.get(0).matches(".*adding \"crc: crc\\d+\" gains most.* with frozen: .*"), advice::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"crc: none", "frozen: zero", "decoder: sc", "design-snr: 3"})
    void thereIsNoneIfTheUserHasChosenOrNothingCouldHelp(String keys) {
        assertEquals(List.of(), advice(keys));
    }
}
