package io.polarshape.engine.modem.bicm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.engine.Counts;
import io.polarshape.engine.InputException;
import io.polarshape.engine.config.Experiment;
import io.polarshape.engine.config.ExperimentReader;
import io.polarshape.engine.config.ExperimentWriter;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.text.Mutations;
import io.polarshape.engine.modem.Codes;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Link;
import io.polarshape.engine.modem.SavedCode;
import io.polarshape.engine.modem.TransmitterEnd;
import io.polarshape.engine.plugin.Readings;
import io.polarshape.engine.search.Designer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Parity-check matrices as people save them. */
class MatrixFileTest {
    /** The (7, 4) Hamming code. */
    private static final String ALIST = """
            7 3
            3 4
            2 2 2 3 1 1 1
            4 4 4
            1 2 0
            1 3 0
            2 3 0
            1 2 3
            1 0 0
            2 0 0
            3 0 0
            1 2 4 5
            1 3 4 6
            2 3 4 7
            """;

    private static final String QC = """
            6 3 5

            0 1 3 0 -1 -1
            2 -1 4 0 0 -1
            1 3 -1 -1 0 0

            1 1 1 1 1 0
            """;

    private static final int[][] HAMMING = {{0, 1, 3, 4}, {0, 2, 3, 5}, {1, 2, 3, 6}};

    @TempDir
    Path folder;

    private DesignedScheme code(byte[] content, String keys) throws IOException {
        Files.write(folder.resolve("h.txt"), content);
        String yaml = "{code: {type: ldpc, path: h.txt, arithmetic: exact}, " + keys + "}";
        Scheme scheme = new ExperimentReader(Codes.CATALOG)
                .parse(yaml, "x.yaml", folder)
                .schemes()
                .get(0);
        return new Designer(Codes.CATALOG, notice -> {}).design(scheme);
    }

    private DesignedScheme code(String text, String keys) throws IOException {
        return code(text.getBytes(StandardCharsets.UTF_8), keys);
    }

    private static String binary(int length) {
        return "constellation: bpsk, length: " + length;
    }

    private static Set<List<Integer>> codewords(DesignedScheme code) {
        TransmitterEnd transmitter = new TransmitterEnd(code);
        Set<List<Integer>> words = new HashSet<>();
        for (long data = 0; data < 1 << code.format().dataBits(); data++) {
            int[] points = transmitter.encode(new long[][] {{data}}, new long[1]);
            words.add(Arrays.stream(points, 0, code.format().length()).boxed().toList());
        }
        return words;
    }

    private static void assertHamming(DesignedScheme code) {
        assertEquals(16, codewords(code).size());
        for (List<Integer> word : codewords(code)) {
            Arrays.stream(HAMMING)
                    .forEach(row ->
                            assertEquals(0, Arrays.stream(row).map(word::get).sum() % 2));
        }
    }

    static Stream<String> spellings() {
        return Stream.of(
                ALIST,
                ALIST.replace(" 0", ""),
                ALIST.replace(" ", "\t").replace("\n", "\t\r\n"),
                "\uFEFFHamming code (7, 4)\n# from a book\n" + ALIST.replace("4 4 4", "4 4 4 % rows\n\n") + "\u001A",
                ALIST.replace("\n", " ").strip(),
                ALIST.replace(" ", ",").replace("\n", ",,\r"),
                ALIST.replaceAll("\\d", "$0.000000000000000000e+00"),
                ALIST.replace("1 2 4 5", "5 4 2 1"),
                "3 7\n4 3\n4 4 4\n2 2 2 3 1 1 1\n1 2 4 5\n1 3 4 6\n2 3 4 7\n1 2\n1 3\n2 3\n1 2 3\n1\n2\n3",
                "7 3 1\n0 0 - 0 0 - -\n0 -1 0 0 -1 0 -1\n−1 0 0 0 −1 −1 0");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameCode(String text) throws IOException {
        Counts clean = new Link(code(ALIST, binary(7))).run(1, 3, 0, 500);

        DesignedScheme code = code(text, binary(7));

        assertHamming(code);
        assertEquals(clean, new Link(code).run(1, 3, 0, 500));
    }

    @Test
    void aSavedCodeNeedsTheFileNoMore() throws IOException {
        String json = Codes.json(code(ALIST.getBytes(StandardCharsets.UTF_16), binary(7)));
        Files.delete(folder.resolve("h.txt"));

        assertHamming(SavedCode.parse(json, "code.json").open(Codes.CATALOG));
    }

    @Test
    void aLongFileThatManySchemesShareIsWrittenOnceAndReadBackWhole() throws IOException {
        Files.writeString(folder.resolve("h.txt"), "# remark\n\n".repeat(20_000) + ALIST);
        String yaml =
                "{" + binary(7) + ", snr: 1, code: {type: ldpc, path: h.txt}, sweep: {code.iterations: [1, 2, 3, 4]}}";
        ExperimentReader reader = new ExperimentReader(Codes.CATALOG);

        String written = ExperimentWriter.yaml(reader.parse(yaml, "x.yaml", folder));

        assertEquals(20_000, written.split("remark").length - 1);
        assertEquals(written, ExperimentWriter.yaml(reader.parse(written, "resolved.yaml", folder)));
    }

    @Test
    void anAlistWithMoreChecksThanBitsIsTurnedOnlyIfTheUserSaysSo() throws IOException {
        // Three bits, which four checks hold equal.
        Files.writeString(folder.resolve("h.txt"), "3 4\n3 2\n3 3 2\n2 2 2 2\n1 3 4\n1 2 4\n2 3\n1 2\n2 3\n1 3\n1 2");
        String yaml = "{constellation: bpsk, snr: 1, code: {type: ldpc, path: h.txt%s}, length: %d}";
        ExperimentReader reader = new ExperimentReader(Codes.CATALOG);

        Experiment usual = reader.parse(yaml.formatted("", 3), "x.yaml", folder);
        Experiment turned = reader.parse(yaml.formatted(", rows-first: true", 4), "x.yaml", folder);

        assertEquals(1, usual.schemes().get(0).format().dataBits());
        assertTrue(Readings.of(usual, Codes.CATALOG).get(0).contains("read as 4 checks on 3 bits"));
        assertEquals(2, turned.schemes().get(0).format().dataBits());
    }

    @ParameterizedTest
    @CsvSource({"1 1 0 1¶0 1 1 1, all zeros and ones", "%%MatrixMarket matrix¶2 3 1¶1 1 1, MatrixMarket"})
    void anotherFormatIsRefusedByItsName(String text, String name) {
        String message = assertThrows(InputException.class, () -> code(text.replace('¶', '\n'), binary(4)))
                .getMessage();

        assertTrue(message.contains(name) && message.contains("as an alist"), message);
    }

    @Test
    void aColumnInNoCheckIsNamedAndSoAreTheColumnsOfTheInputs() throws IOException {
        DesignedScheme code = code("4 2 1\n0 -1 0 -1\n0 0 -1 -1", binary(4));

        assertTrue(Readings.of(List.of(code.scheme()), Codes.CATALOG).get(0).contains("column 4 is in no check"));
        assertTrue(SavedCode.of(code).summary().table().contains(List.of("columns of the inputs", "1 4")));
    }

    @Test
    void aDependentRowCostsNoDataBit() throws IOException {
        assertHamming(code("7 4 1\n0 0 -1 0 0 -1 -1\n0 -1 0 0 -1 0 -1\n-1 0 0 -1 0 0 -1\n-1 0 0 0 -1 -1 0", binary(7)));
    }

    @Test
    void aShiftTurnsItsBlockToTheRightAndAPuncturedColumnIsNotSent() throws IOException {
        DesignedScheme whole = code(QC.replace("1 1 1 1 1 0", ""), binary(30));
        DesignedScheme punctured = code(QC, binary(25));

        int[] word = new TransmitterEnd(whole).encodeRandom(1, 0, 1);

        assertEquals(15, punctured.format().dataBits());
        assertArrayEquals(
                Arrays.copyOf(word, 25), Arrays.copyOf(new TransmitterEnd(punctured).encodeRandom(1, 0, 1), 25));
        for (int i = 0; i < 5; i++) {
            assertEquals(0, word[i] ^ word[5 + (i + 1) % 5] ^ word[10 + (i + 3) % 5] ^ word[15 + i]);
            assertEquals(0, word[(i + 1) % 5] ^ word[5 + (i + 3) % 5] ^ word[20 + i] ^ word[25 + i]);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "constellation: bpsk, length: 25, crc: crc4 | 11",
                "constellation: bpsk, length: 22, data-bits: 12 | 12",
                "constellation: {type: ask, order: 8}, length: 9 | 15",
                "constellation: {type: ask, order: 4}, length: 13, data-bits: 10, shaper: ccdm | 10"
            })
    void aMatrixTakesACrcIsShortenedFillsTheLastSymbolAndServesPas(String keys, int dataBits) throws IOException {
        DesignedScheme code = code(QC, keys);

        assertEquals(dataBits, code.format().dataBits());
        assertEquals(0, new Link(code).run(1, 40, 0, 100).frameErrors());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "constellation: bpsk, length: 30 | write length: 25",
                "constellation: bpsk, length: 25, data-bits: 12 | shorten the code with length: 22",
                "constellation: bpsk, length: 25, data-bits: 16 | the matrix takes 15 bits",
                "constellation: {type: ask, order: 4}, length: 13, shaper: ccdm | give the key \"rate\"",
                "constellation: {type: ask, order: 8}, length: 9, rate: 1, shaper: ccdm | a code of a higher rate"
            })
    void aFrameThatDoesNotFitTheMatrixIsRefusedWithOneThatDoes(String keys, String advice) {
        String message =
                assertThrows(InputException.class, () -> code(QC, keys)).getMessage();

        assertTrue(message.contains(advice), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 3 4 7 | 2 3 4 | h.txt:14: the file ends before",
                "2 3 4 7 | 2 3 4 7 1 | h.txt:14: more numbers follow",
                "2 3 4 7 | 2 3 4 8 | h.txt:14: row 3 has the degree 4, but lists 8",
                "2 3 4 7 | 2 3 3 7 | h.txt:14: row 3 lists column 3 twice",
                "2 3 4 7 | 1 3 4 7 | h.txt:6: column 2 lists row 3, whose own list in line 14",
                "1 3 4 6 | 1 3 x 6 | h.txt:13: \"x\" is not a whole number",
                "1 3 4 6 | 1 3 4.5 6 | h.txt:13: \"4.5\" is not a whole number",
                "4 4 4 | 4 4 5 | h.txt:4: the degrees of the columns sum to 12",
                "4 4 4 | 4 4 -4 | h.txt:4: row 3 has the degree -4",
                "7 3 | 2000000000 3 | h.txt:1: the file states 2000000000 columns",
                "7 3 | 99999999999 3 | h.txt:1: \"99999999999\" is too large",
                "6 3 5 | 6 3 1000000 | h.txt:1: the file states 6000000 columns",
                "6 3 5 | 3 6 5 | h.txt:1: the columns come before the rows here, so write 6 3 5",
                "1 2 4 5 | 1 0 3 4 | if the file counts from 0",
                "6 3 5 | 6 5 5 | h.txt:7: the file ends after 4 of its 5 rows",
                "6 3 5 | 6 2 5 | h.txt:7: more lines follow",
                "2 -1 4 0 | 2 -2 4 0 | h.txt:4: -2 cannot stand here",
                "2 -1 4 0 | 2 4 0 | h.txt:4: the line has 5 numbers",
                "1 1 1 1 1 0 | 1 1 0 0 0 0 | h.txt:7: the code takes 15 bits, but only 10 are sent"
            })
    void damageIsRefusedWithItsLineAndItsCause(String piece, String damage, String expected) {
        String text = (ALIST.contains(piece) ? ALIST : QC).replace(piece, damage);

        String message =
                assertThrows(InputException.class, () -> code(text, binary(7))).getMessage();

        assertTrue(message.startsWith("x.yaml:1:") && message.contains(expected), message);
    }

    /** An alist says everything twice, so damage that is not refused cannot have changed the code. */
    @Test
    void noDamageCrashesTheReaderOrChangesAnAlistInSilence() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++) {
            try {
                if (trial % 2 == 0) {
                    assertHamming(code(Mutations.of(ALIST, random), binary(7)));
                } else {
                    new Link(code(Mutations.of(QC, random), binary(25))).run(1, 10, 0, 2);
                }
            } catch (InputException refusal) {
                assertTrue(refusal.getMessage().startsWith("x.yaml:1:"), refusal.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 750 && refused < 1480, refused + " refused");
    }
}
