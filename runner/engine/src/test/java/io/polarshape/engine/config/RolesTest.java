package io.polarshape.engine.config;

import static io.polarshape.engine.config.Experiments.check;
import static io.polarshape.engine.config.Experiments.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.polarshape.api.support.NrPolarTables;
import io.polarshape.engine.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RolesTest {
    private static final String BINARY = "snr: 3\nconstellation: bpsk\nlength: 8\ndata-bits: 4\nroles: ";
    private static final String ASK = "snr: 9\nconstellation: {type: ask, order: 4}\nlength: 8\ndata-bits: 11\nroles: ";

    private static String listed(Experiment experiment, String use) {
        return experiment.schemes().get(0).roles().levels().stream()
                .map(level -> Arrays.toString(level.integers(use)))
                .toList()
                .toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [0, 1, 2, 4]                                         |
            [4 2 1 0]                                            |
            0, 1, 2, 4                                           |
            "0,1,2,4"                                            |
            {0, 1, 2, 4}                                         |
            [[0], [1], [2], [4]]                                 |
            array([0, 1, 2, 4], dtype=int32)                     |
            [np.int64(0), np.int64(1), np.int64(2), np.int64(4)] |
            [1; 2; 3; 5]                                         | the frozen bits, counted from 1
            [3, 5, 6, 7]                                         | the data bits, counted from 0
            [4 6 7 8]                                            | the data bits, counted from 1
            [1, 1, 1, 0, 1, 0, 0, 0]                             | 1 marks a frozen bit
            11101000                                             | 1 marks a frozen bit
            1110 1000                                            | 1 marks a frozen bit
            00010111                                             | 1 marks a data bit
            [0. 0. 0. 1. 0. 1. 1. 1.]                            | 1 marks a data bit
            [ True  True  True False  True False False False]    | 1 marks a frozen bit
            [true, true, true, false, true, false, false, false] | 1 marks a frozen bit
            logical([0 0 0 1 0 1 1 1])                           | 1 marks a data bit
            tensor([0., 0., 0., 1., 0., 1., 1., 1.])             | 1 marks a data bit
            [[0], [0], [0], [1], [0], [1], [1], [1]]             | 1 marks a data bit
            {frozen: 11101000}                                   |
            {data: [0, 0, 0, 1, 0, 1, 1, 1]}                     |
            {frozen: [1, 2, 3, 5], count-from: 1}                |
            """)
    void everyFormOfTheExtendedHammingCodeGivesIt(String roles, String assumption) {
        Experiment experiment = check(BINARY + roles);
        assertEquals("[[0, 1, 2, 4]]", listed(experiment, "frozen"));
        assertEquals(assumption == null ? 0 : 1, experiment.notices().size());
        assertTrue(experiment.notices().stream().allMatch(notice -> notice.contains(assumption)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[0, 1, 2, 4], [0]]",
                "[[4, 6, 7, 8], [2, 3, 4, 5, 6, 7, 8]]",
                "[0, 1, 2, 4, 8]",
                "[1, 2, 3, 5, 9]",
                "1110100010000000",
                "[11101000, 10000000]",
                "[0 0 0 1 0 1 1 1; 0 1 1 1 1 1 1 1]",
                "[1 1; 1 0; 1 0; 0 0; 1 0; 0 0; 0 0; 0 0]",
                "[[1, 1], [1, 0], [1, 0], [0, 0], [1, 0], [0, 0], [0, 0], [0, 0]]",
                "{frozen: [0, 1, 2, 4, 8]}",
                "{frozen: [[0, 1, 2, 4], [0]]}",
                "[{frozen: 11101000}, {data: 01111111}]",
                "{levels: [11101000, 10000000]}"
            })
    void levelsComeOneByOneOrAllInARow(String roles) {
        assertEquals("[[0, 1, 2, 4], [0]]", listed(check(ASK + roles), "frozen"));
    }

    @Test
    void theCountOfDataBitsRevealsALastLevelWithNoFrozenBit() {
        assertEquals("[[0, 1, 2, 4], []]", listed(check(ASK + "[0, 1, 2, 4]", "data-bits=12"), "frozen"));
        assertEquals("[[0, 1], [0]]", listed(check(ASK + "[[0, 1], [0]]", "data-bits=13"), "frozen"));
    }

    @Test
    void masksGiveShapingBitsToo() {
        Experiment shaped =
                check(ASK + "{frozen: 1110100000000000, shaping: 0000000000000011}", "shaper=hy", "data-bits=10");
        assertEquals("[[], [6, 7]]", listed(shaped, "shaping"));
        assertEquals("[[3, 5, 6, 7], [0, 1, 2, 3, 4, 5]]", listed(shaped, "data"));
    }

    @Test
    void aShortenedCodeFreezesItsBestBits() {
        assertEquals("[[3, 4, 5]]", listed(check(BINARY + "11100011", "length=6", "data-bits=3"), "data"));
    }

    @Test
    void theSetsOf5gAreReadRightInEveryConventionAtEveryRate() {
        for (int length : new int[] {4, 16, 64}) {
            int[] order = NrPolarTables.mostReliableFirst(length);
            for (int bits = 1; bits < length; bits++) {
                List<Integer> data =
                        Arrays.stream(order, 0, bits).sorted().boxed().toList();
                for (boolean marksData : new boolean[] {true, false}) {
                    List<Integer> marked = IntStream.range(0, length)
                            .filter(bit -> data.contains(bit) == marksData)
                            .boxed()
                            .toList();
                    for (List<?> roles : List.of(
                            marked,
                            marked.stream().map(bit -> bit + 1).toList(),
                            IntStream.range(0, length)
                                    .mapToObj(marked::contains)
                                    .toList())) {
                        Experiment experiment = read(BINARY + roles, "length=" + length, "data-bits=" + bits);
                        assertEquals("[" + data + "]", listed(experiment, "data"), roles::toString);
                    }
                }
            }
        }
    }

    @Test
    void namedIndicesCountFromZeroEvenWhereThatIsDoubtful() {
        Experiment experiment = check(BINARY + "{frozen: [1, 2, 3, 5]}");
        assertEquals("[[1, 2, 3, 5]]", listed(experiment, "frozen"));
        assertTrue(experiment.notices().get(0).contains("count-from: 1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [0, 1, 2]                          | 4 | then 5 bits carry data
            11111000                           | 5 | the worst bits would carry the data
            10010110                           | 4 | not clear whether 1 marks
            1110100                            | 4 | the mask has 7 entries
            [1, 1, 1, 0, 1, 0, 0]              | 4 | the mask has 7 entries
            [0, 1, 2, 2]                       | 4 | 2 is listed twice
            [0, 1, 2, 4, 3, 5, 6, 7]           | 4 | a reliability order
            [0, 1, 2, 400]                     | 4 | 400 is beyond
            [0, 1, ..., 4]                     | 4 | abridged
            [0, 1, 2.5, 4]                     | 4 | whole number
            [0, 1, [2, 4]]                     | 4 | the same form
            absent.txt                         | 4 | no such file
            {data: [4, 6, 7, 8]}               | 4 | add count-from: 1
            {frozen: [0, 1], count-from: 1}    | 4 | has the index 0
            """)
    void whatIsDoubtfulIsRefusedWithAdvice(String roles, int dataBits, String advice) {
        String message = assertThrows(InputException.class, () -> check(BINARY + roles, "data-bits=" + dataBits))
                .getMessage();
        assertTrue(message.startsWith("x.yaml:5:") && message.contains(advice), message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 1\n2 4\n",
                "frozen\nTRUE\nTRUE\nTRUE\nFALSE\nTRUE\nFALSE\nFALSE\nFALSE\n",
                ",0\n0,0\n1,1\n2,2\n3,4\n",
                "# a mask\n11101000\n",
                "1.000000000000000000e+00\n2.000000000000000000e+00\n3.0\n5.0\n",
                "F =\n\n  1×8 logical array\n\n  Columns 1 through 6\n\n   1   1   1   0   1   0\n\n  Columns 7 through 8\n\n   0   0\n"
            })
    void aFileIsReadOnceAndThenNoLongerNeeded(String text, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("frozen bits.txt"), text);
        String written = ExperimentWriter.yaml(check(BINARY + file));
        Files.delete(file);
        assertEquals("[[0, 1, 2, 4]]", listed(check(written), "frozen"));
    }

    @Test
    void sionnasArrayMarksTheDataBits() {
        Path file = Path.of(System.getProperty("polarshape.root", "."), "../shared/outside/P_256_128_Avec.npy");
        assumeTrue(Files.exists(file), () -> file + " is absent");
        Experiment experiment = check(BINARY + "{path: " + file + "}", "length=256", "data-bits=128");
        assertTrue(experiment.notices().get(0).contains("1 marks a data bit"));
        assertTrue(listed(experiment, "data").endsWith("254, 255]]"));
    }
}
