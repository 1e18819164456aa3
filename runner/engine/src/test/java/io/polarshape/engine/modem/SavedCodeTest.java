package io.polarshape.engine.modem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.polarshape.engine.InputException;
import java.io.IOException;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedCodeTest {
    private static final String SAVED = Codes.json(Codes.of(Codes.SHAPED));

    private static DesignedScheme read(String json) {
        return SavedCode.parse(json, "code.json").open(Codes.CATALOG);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Codes.SHAPED + ", frozen: dynamic, name: 'a \"name\": ü'",
                "constellation: {type: qam, order: 16}, shaper: {type: ccdm, nu: 0.1}, length: 16, rate: 2.5,"
                        + " design-snr: 9, decoder: {type: scl, list: 2}",
                "constellation: bpsk, channel: {type: bsc, crossover: 0.1}, length: 4, data-bits: 2, decoder: sc,"
                        + " roles: [{frozen: [0, 2], data: [1, 3], shaping: []}]"
            })
    void aSavedCodeGivesTheSameCountsAndTheSameFileAgain(String keys) {
        DesignedScheme code = Codes.of(keys);
        String json = Codes.json(code);
        DesignedScheme again = read(json);
        assertEquals(json, Codes.json(again));
        assertEquals(code.design().state(), again.design().state());
        var counts = new Link(code).run(1, 5, 0, 200);
        assertTrue(counts.frameErrors() > 0);
        assertEquals(counts, new Link(again).run(1, 5, 0, 200));
    }

    @Test
    void theEightFourCodeIsSavedWithTheFrozenBitsOfTheReedMullerCode() throws IOException {
        JsonNode saved = new ObjectMapper()
                .readTree(Codes.json(Codes.of("constellation: bpsk, length: 8, data-bits: 4, design-snr: 2")));
        assertEquals(1, saved.get("format").intValue());
        assertEquals(
                "[{\"frozen\":[0,1,2,4],\"data\":[3,5,6,7],\"shaping\":[]}]",
                saved.get("levels").toString());
        assertEquals("[0.5,0.5]", saved.get("realized").toString());
        assertEquals(1, saved.get("energy").doubleValue());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"format\": 1|\"format\": 2|has format 2, and this program reads format 1",
                "\"format\": 1|\"format\": 1.5|format: expected a whole number",
                "\"format\": 1,|\"format\": 1, \"format\": 1,|code.json:2:",
                "\"realized\"|\"realised\"|realized: this field is missing",
                "\"frozen\":[0,|\"frozen\":[1,|levels: level 1 lists 32 bits, so it must have each index from 0 to 31 once; the index 1",
                "\"frozen\":[0,|\"frozen\":[32,|the index 32 under frozen",
                "\"frozen\":[0,|\"frozen\":[|levels: ",
                "\"labels\":[0,|\"labels\":[1,|mapping: a labeling must be a bijection",
                "\"target\": [0.|\"target\": [1.|target distribution must hold probabilities",
                "\"data_bits\": 32|\"data_bits\": 33|data_bits: it is 33, but the rest of the file makes it 32",
                "[[-3.0,|[[-4.0,|points[0][0]: it is -4, but the rest of the file makes it -3",
                "encoder-scale|encoder-scales|plugins cannot use this code",
                "\"type\":\"hy\"|\"type\":\"hv\"|unknown shaper \"hv\""
            })
    void aDamagedFileIsRefusedWithThePlaceAndTheCause(String good, String bad, String expected) {
        String damaged = SAVED.replace(good, bad);
        assertNotEquals(SAVED, damaged);
        String message = assertThrows(InputException.class, () -> read(damaged)).getMessage();
        assertTrue(message.startsWith("code.json") && message.contains(expected), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[]", "{}", "null", "length: 64", "{\"format\": 1"})
    void anotherKindOfFileIsCalledNoSavedCode(String text) {
        assertTrue(assertThrows(InputException.class, () -> read(text))
                .getMessage()
                .contains("no saved code"));
    }

    @Test
    void aFileWithOneCharacterChangedIsRefusedAsBadInputOrStillDecodes() {
        SplittableRandom random = new SplittableRandom(1);
        String characters = "0123456789-,[]\"e.";
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            StringBuilder text = new StringBuilder(SAVED);
            text.setCharAt(
                    random.nextInt(SAVED.indexOf("source_entropies")),
                    characters.charAt(random.nextInt(characters.length())));
            try {
                assertEquals(1, new Link(read(text.toString())).run(1, 9, 0, 1).frames());
            } catch (InputException refusal) {
                refused++;
            }
        }
        assertTrue(refused > 200, refused + " refused");
    }
}
