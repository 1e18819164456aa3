package io.polarshape.engine.config.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlWriterTest {
    /** The expected texts are the labels that release 1 gave these swept values, and that run folders hold. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            path: p[1].txt | {path: p[1].txt}
            path: 12:30.txt | {path: 12:30.txt}
            path: p,a?.txt | {path: p,a?.txt}
            path: 'a b.txt' | {path: a b.txt}
            path: 'No' | {path: "No"}
            path: "a\\_b\\t.txt" | {path: "a\\u00A0b\\u0009.txt"}
            """)
    void aSweptValueKeepsItsLabel(String written, String label) {
        assertEquals(label, YamlReader.document(written, "x.yaml").written());
    }

    @Test
    void anyTextIsReadBackAsItWasWritten() {
        int[] alphabet = "aY1 -:#,[{\"'\\$\n\t\u0085\u00A0\u2028\uFEFF\u00E9\uD83D\uDE00"
                .codePoints()
                .toArray();
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2000; trial++) {
            int[] letters = random.ints(random.nextInt(6), 0, alphabet.length)
                    .map(i -> alphabet[i])
                    .toArray();
            String text = new String(letters, 0, letters.length);
            String yaml = YamlWriter.document(Map.of("list", List.of(Map.of("key", text))));

            Node list = ((Node.Mapping) YamlReader.document(yaml, "x.yaml")).require("list", "it");

            assertEquals(
                    text,
                    ((Node.Mapping) Values.items(list).get(0))
                            .require("key", "it")
                            .written(),
                    yaml);
        }
    }
}
