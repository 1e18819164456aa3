package io.polarshape.engine.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.engine.InputException;
import io.polarshape.engine.config.text.Mutations;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of bare bits, for a code of four bits a frame. */
class BitFilesTest {
    private static final String FRAMES = "0100 1101 1110";

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    private String frames(String name, byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve(name), bytes);
        StringJoiner frames = new StringJoiner(" ");
        try (FrameSpool spool = new FrameSpool(4, () -> {})) {
            BitFormat.of(file).read(file, spool, notices::add);
            for (long frame = 0; frame < spool.frames(); frame++) {
                // Bit 0 is the leftmost.
                frames.add(new StringBuilder(Long.toBinaryString(16 + spool.next()[0]))
                        .reverse()
                        .substring(0, 4));
            }
        }
        return frames.toString();
    }

    private String frames(String text) throws IOException {
        return frames("b.txt", text.getBytes(StandardCharsets.UTF_8));
    }

    static List<String> spellings() {
        return List.of(
                "0100\n1101\n1110\n",
                "\uFEFF0 1 0 0\r\n\r\n1\t1\t0\t1\r\n1,1,1,0,",
                "0;1;0;0\r1;1;0;1\r1;1;1;0\r\u001A",
                "010011011110",
                "0100 1101 1110\n",
                "0\n1\n0\n0\n1\n1\n0\n1\n1\n1\n1\n0\n",
                "0.000e+00 1.000e+00 0.0 -0.0\n1. 1.0 0 +1\n1e0 1 1 0",
                "0,0;1,0;0,0;0,0;1,0;1,0;0,0;1,0;1,0;1,0;1,0;0,0",
                "0,00\t1,00\t0,00\t0,00\n1,00\t1,00\t0,00\t1,00\n1,0E+00\t1,00\t1,00\t0,00\n",
                "# 3 frames\n% of 4\n01_00 // first\n/* 1111\n0000 */ 0b1101\n1110 # last",
                "[[0 1 0 0]\n [1 1\n 0 1]\n [1 1 1 0]]",
                "array([0, 1, 0, 0, 1,\n 1, 0, 1, 1, 1, 1, 0], dtype=uint8)",
                "bits = [\n0 1 0 0; 1 1 0 1;\n1 1 1 0\n];",
                "{\"bits\": [[false, true, false, false], [true, true, false, true], [true, true, true, false]]}",
                "\"0100\"\n'1101'\n\"1\",\"1\",\"1\",\"0\"",
                "sep=,\nTest 1 of 2024\nb0,b1,b2,b3\n0,1,0,0\n1,1,0,1\n1,1,1,0",
                "0,1,2,3\n0,1,0,0\n1,1,0,1\n1,1,1,0",
                ",0,1,2,3\n0,0,1,0,0\n1,1,1,0,1\n2,1,1,1,0",
                "frame,bits\n1,0100\n2,1101\n3,1110",
                "0: 0100\n1: 1101\n2: 1110",
                "b0,b1,b2,b3,note\n0,1,0,0,run 1\n1,1,0,1,\n1,1,1,0,good");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void textIsReadAsPeopleSaveIt(String text) throws IOException {
        assertEquals(FRAMES, frames(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-32BE"})
    void wideEncodingsAreRead(String charset) throws IOException {
        assertEquals(FRAMES, frames("b.txt", "0100\r\n1101\r\n1110".getBytes(Charset.forName(charset))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"010011011110", "0,1,0,0,1,1,0,1,1,1,1,0,", "0100\r\n1101\r\n1110\r\n"})
    void aTextLongerThanAnyBufferIsRead(String text) throws IOException {
        assertEquals((FRAMES + " ").repeat(7000).strip(), frames(text.repeat(7000)));
    }

    @Test
    void whatIsLeftOutOrInDoubtGetsANotice() throws IOException {
        assertEquals("0100", frames("frame,b3,b2,b1,b0\n0,0,1,0,0"));
        assertEquals(3, notices.size());
        assertTrue(notices.get(2).contains("b.txt:1: the columns' numbers do not rise"), notices::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0100~110~11110              | b.txt:2: found 3 bits, and a frame of this code has 4
            010~11011                   | b.txt:1: found 3 bits
            01001101~01001101           | b.txt:1: found 8 bits
            0~0100                      | b.txt:1: found 1 bit,
            010011                      | b.txt:1: found 6 bits
            0~1~0~0~1                   | b.txt:5: the file ends after 5 bits, which are not whole frames of 4
            0~1~00                      | b.txt:3: found 2 bits, and the lines before have one each
            0100~~0120                  | b.txt:3: bit 3 is "2"
            0 1 x 0~0100                | b.txt:1: bit 3 is "x"
            xxxx~0100                   | b.txt:1: bit 1 is "xxxx"
            -1 1 1 -1                   | b.txt:1: bit 1 is "-1"
            0 1 0.5 1                   | b.txt:1: bit 3 is "0.5"
            0x1 0x0 0x1 0x1             | b.txt:1: bit 1 is "0x1"
            '#DIV/0!,1,0,0~0,1,0,0'     | b.txt:1: bit 1 is "#DIV/0!"
            0100 /* 1101~1110           | b.txt:1: bit 5 is "/*"
            [0 1 ... 0 0]               | b.txt:1: "..." stands for bits
            0,0100~1,1101~2,1110~4,0000 | b.txt:4: the first column counts the lines, so this one should start with 3
            ''                          | b.txt: the file holds no bits
            bits~~                      | b.txt: the file holds no bits
            """)
    void faultyTextIsRefusedWithItsLineAndTheCause(String lines, String cause) {
        String message = assertThrows(InputException.class, () -> frames(lines.replace('~', '\n')))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |u1; false; (2, 4); 00010000 01010001;                      0100 1101
            |b1; true;  (2, 4); 0001 0101 0000 0001;                    0100 1101
            |i1; false; (8,);   00010000 01010001;                      0100 1101
            |i1; true;  (8, 1); 00010000 01010001;                      0100 1101
            >i2; false; (1, 4); 0000 0001 0001 0000;                    0110
            <f4; false; (4,);   0000803f 00000000 00000000 0000803f;    1001
            """)
    void arraysOfAnyRealTypeAndOrderAreRead(String type, boolean fortran, String shape, String values, String expected)
            throws IOException {
        assertEquals(expected, frames("b.npy", SymbolFilesTest.npy(1, type, fortran, shape, values)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |u1; (2, 4); 00010000 01010201; frame 2: bit 3 is 2
            |u1; (4, 2); 00010000 01010001; transpose it
            |u1; (2, 6); 00;                needs (frames, 4)
            |u1; (6,);   000100000101;      frame 2 lacks 2
            |u1; (0, 4); '';                holds no bits
            |u1; (2, 4); 0001000001;        announces 2 frames, and it holds 1
            <f2; (4,);   0000 007e 00000000; frame 1: NaN
            <c8; (4,);   00;                complex
            """)
    void faultyArraysAreRefusedWithTheCause(String type, String shape, String values, String cause) {
        byte[] array = SymbolFilesTest.npy(1, type, false, shape, values);
        String message =
                assertThrows(InputException.class, () -> frames("b.npy", array)).getMessage();
        assertTrue(message.contains("b.npy") && message.contains(cause), message);
    }

    @Test
    void aDamagedFileGivesWholeFramesOrIsRefusedByName() throws IOException {
        Random random = new Random(1);
        String array = new String(
                SymbolFilesTest.npy(1, "|u1", true, "(2, 4)", "0001010100000001"), StandardCharsets.ISO_8859_1);
        int trials = Integer.getInteger("fuzz.trials", 800);
        int refused = 0;
        for (int trial = 0; trial < trials; trial++) {
            boolean binary = trial % 5 == 0;
            String text = Mutations.of(
                    binary ? array : spellings().get(trial % spellings().size()), random);
            String name = binary ? "b.npy" : "b.txt";
            try {
                String read =
                        frames(name, text.getBytes(binary ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8));
                assertTrue(read.matches("[01]{4}( [01]{4})*"), text);
            } catch (InputException refusal) {
                assertTrue(refusal.getMessage().contains(name + ":"), text);
                refused++;
            }
        }
        assertTrue(refused > trials / 10 && refused < trials, "refused " + refused);
    }
}
