package io.polarshape.engine.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.engine.InputException;
import io.polarshape.engine.config.binary.NpyHeader;
import io.polarshape.engine.config.text.Mutations;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymbolFilesTest {
    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    static byte[] npy(int version, String type, boolean fortran, String shape, String valuesInHex) {
        byte[] text = ("{'descr': '" + type + "', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': "
                        + shape + ", }   \n")
                .getBytes(StandardCharsets.US_ASCII);
        ByteBuffer file = ByteBuffer.allocate(999).order(ByteOrder.LITTLE_ENDIAN);
        file.put("\u0093NUMPY".getBytes(StandardCharsets.ISO_8859_1)).putShort((short) version);
        if (version == 1) {
            file.putShort((short) text.length);
        } else {
            file.putInt(text.length);
        }
        file.put(text).put(HexFormat.of().parseHex(valuesInHex.replace(" ", "")));
        return Arrays.copyOf(file.array(), file.position());
    }

    private String rows(String name, byte[] bytes, int width) throws IOException {
        Path file = Files.write(folder.resolve(name), bytes);
        List<String> found = new ArrayList<>();
        try (SymbolRows rows = SymbolFormat.of(file).open(file, new RowShape(width, width >= 2, 4, 1), notices::add)) {
            while (rows.next()) {
                found.add(Arrays.toString(IntStream.range(0, rows.count())
                        .mapToDouble(rows::value)
                        .toArray()));
            }
        }
        return String.join("", found).replace(".0", "").replace(",", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1; <f4;  false; (2,);     0000c03f 000000c0;                 1; [1.5][-2]
            2; >f4;  false; (2, 1);   3fc00000 c0000000;                 1; [1.5][-2]
            3; <f8;  false; (1, 2);   000000000000f83f 00000000000000c0; 1; [1.5][-2]
            1; >f8;  true;  (2L,);    3ff8000000000000 c000000000000000; 1; [1.5][-2]
            1; <f2;  false; (3,);     003e 00c0 0000;                    1; [1.5][-2][0]
            1; <c8;  false; (1,);     0000c03f 000000c0;                 2; [1.5 -2]
            1; >c16; false; (1, 1);   3ff8000000000000 c000000000000000; 2; [1.5 -2]
            1; |i1;  false; (3, 2);   01 02 03 04 05 ff;                 2; [1 2][3 4][5 -1]
            1; |u1;  true;  (3, 2);   01 02 03 04 05 ff;                 2; [1 4][2 5][3 255]
            1; <i8;  false; (1,);     fdffffffffffffff;                  1; [-3]
            1; >u2;  false; (1,);     ff00;                              1; [65280]
            1; |b1;  false; (2, 4);   01 00 00 01 01 01 00 00;           1; [1][0][0][1][1][1][0][0]
            1; |u1;  true;  (2, 4);   01 05 02 06 03 07 04 08;           1; [1][2][3][4][5][6][7][8]
            1; |u1;  true;  (2, 2, 2); 01 05 03 07 02 06 04 08;          2; [1 2][3 4][5 6][7 8]
            1; |u1;  false; (4, 3);   01 05 09 02 06 0a 03 07 0b 04 08 0c; 1; [1][2][3][4][5][6][7][8][9][10][11][12]
            1; |u1;  false; (2, 5);   01 03 05 07 09 02 04 06 08 0a;     2; [1 2][3 4][5 6][7 8][9 10]
            """)
    void arraysAreReadInEveryLayout(
            int version, String type, boolean fortran, String shape, String values, int width, String expected)
            throws IOException {
        assertEquals(expected, rows("a.npy", npy(version, type, fortran, shape, values), width));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1; <f4; (3,);   0000c03f 000000c0; announces 3 symbols, and it holds 2
            1; <f4; (2,);   0000c03f 0000c07f; symbol 2: NaN
            1; |i1; (2, 5); 00;                transpose
            1; |O;  (2,);   00;                astype
            4; <f4; (1,);   0000c03f;          version 4
            1; <f4; [1];    0000c03f;          header is damaged
            """)
    void faultyArraysAreRefusedWithTheCause(int version, String type, String shape, String values, String cause) {
        String message = assertThrows(
                        InputException.class, () -> rows("a.npy", npy(version, type, false, shape, values), 1))
                .getMessage();
        assertTrue(message.contains("a.npy") && message.contains(cause), message);
    }

    @Test
    void aDamagedArrayIsReadOrRefusedButNeverCrashes() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 1000; trial++) {
            byte[] bytes =
                    npy(1 + trial % 2, "<i2", trial % 3 == 0, trial % 7 < 4 ? "(3, 2)" : "(2, 4)", "00".repeat(16));
            bytes[random.nextInt(bytes.length)] = (byte) (trial % 4 < 2 ? random.nextInt() : '0' + random.nextInt(10));
            try {
                rows("a.npy", trial % 5 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes, 2);
            } catch (InputException expected) {
                refused++;
            }
        }
        assertTrue(refused > 300 && refused < 1000);
    }

    @Test
    void theHeaderWrittenIsNumPys() {
        String dictionary = "{'descr': '<c16', 'fortran_order': False, 'shape': (640,), }";
        assertEquals(
                "\u0093NUMPY\1\0v\0" + dictionary + " ".repeat(117 - dictionary.length()) + "\n",
                new String(NpyHeader.write(640, true), StandardCharsets.ISO_8859_1));
    }

    @Test
    void rawFloatsAreLittleEndianAndMustBeWhole() throws IOException {
        byte[] floats = HexFormat.of().parseHex("0000c03f000000c0");
        assertEquals("[1.5][-2]", rows("a.F32", floats, 1));
        assertEquals("[1.5 -2]", rows("a.cf32", floats, 2));
        assertThrows(InputException.class, () -> rows("a.f32", Arrays.copyOf(floats, 7), 1));
        assertThrows(InputException.class, () -> rows("a.cf32", Arrays.copyOf(floats, 4), 2));
    }

    @Test
    void anIndexColumnIsLeftOutOnlyWhileItCounts() throws IOException {
        assertEquals("[1.5][-2]", rows("a.csv", ",y\n0,1.5\n1,-2.0\n".getBytes(StandardCharsets.UTF_8), 1));
        assertThrows(InputException.class, () -> rows("a.csv", "0,1.5\n3,-2.0".getBytes(StandardCharsets.UTF_8), 1));
    }

    /** The frames are 4 symbols long, and ¶ starts a new line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Q,I¶2,1¶4,-3                                      | 2 | [1 2][-3 4]           |
            `# imag real¶2 1¶4 -3`                            | 2 | [1 2][-3 4]           |
            "","Im(y)","Re(y)"¶"1",2,1¶"2",4,-3               | 2 | [1 2][-3 4]           |
            tx_i,tx_q,rx_q,rx_i¶9,9,2,1¶9,9,4,-3              | 2 | [1 2][-3 4]           | "tx_i" is left out
            1+2i,-3+4i,5i,7¶1+-2j,-3,-1j,0                    | 2 | [1 2][-3 4][0 5][7 0][1 -2][-3 0][0 -1][0 0] |
            (1,2) (-3,4) (0,5) (7,0)                          | 2 | [1 2][-3 4][0 5][7 0] |
            [ 1.+2.j -3.+4.j  0.+5.j¶  7.+0.j]                | 2 | [1 2][-3 4][0 5][7 0] |
            1,2,-3,4,0,5,7,0                                  | 2 | [1 2][-3 4][0 5][7 0] | side by side
            0¶(1+2j)¶(-3+4j)¶5j¶(7+0j)                        | 2 | [1 2][-3 4][0 5][7 0] | numbers the columns
            0¶1.5¶-2.0¶3.0¶4.0                                | 1 | [1.5][-2][3][4]       | numbers the columns
            0¶1.5¶-2.0¶3.0                                    | 1 | [0][1.5][-2][3]       |
            ,0,1,2,3¶0,1.5,-2,3,4¶1,5,6,7,8                   | 1 | [1.5][-2][3][4][5][6][7][8] |
            x,y,note¶1,1.5,fine¶-1,-2,weak                    | 1 | [1.5][-2]             | "note" holds text
            time,value¶0.25,1.5¶0.5,-2                        | 1 | [1.5][-2]             | does not count
            1.5+0.25j¶-2-0.5j                                 | 1 | [1.5][-2]             | "imag" is left out
            sample,amplitude¶0,1.5¶1,-2                       | 1 | [1.5][-2]             |
            amplitude,sample¶1.5,0¶-2,1                       | 1 | [1.5][-2]             | "sample" is left out
            frame,symbol,value¶0,0,1.5¶0,1,-2                 | 1 | [1.5][-2]             | "symbol" is left out
            5 1 9¶2 6 3¶3 7 4¶4 8 5                           | 1 | [5][2][3][4][1][6][7][8][9][3][4][5] | for a frame
            5i,1,9¶2i,6,3¶3i,7i,4¶4i,8,5 | 2 | [0 5][0 2][0 3][0 4][1 0][6 0][0 7][8 0][9 0][3 0][4 0][5 0] | for a frame
            5 2 3 4 5 6 7 8 9 1 2 3¶2 2 2 2 3 3 3 3 4 4 4 4 | 2 | [5 2][2 2][3 2][4 2][5 3][6 3][7 3][8 3][9 4][1 4][2 4][3 4] | for a symbol
            h,Q,I¶0.5,2,1¶1.5,4,-3                            | 3 | [1 2 0.5][-3 4 1.5]   |
            1+2j,0.5+0j¶-3+4j,1.5+0j                          | 3 | [1 2 0.5][-3 4 1.5]   |
            """)
    void knownNamesOutrankPlacesAndAJudgementGetsANotice(String text, int width, String expected, String notice)
            throws IOException {
        assertEquals(expected, rows("a.csv", text.replace('¶', '\n').getBytes(StandardCharsets.UTF_8), width));
        assertTrue(notice == null ? notices.isEmpty() : notices.toString().contains(notice), notices::toString);
    }

    @Test
    void aLongArrayInFortranOrderIsReadBlockByBlock() throws IOException {
        int frames = 140_000;
        ByteBuffer values = ByteBuffer.allocate(4 * frames * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, 4 * frames).forEach(at -> values.putDouble(4 * (at % frames) + Math.floorDiv(at, frames)));
        Path file = Files.write(folder.resolve("a.npy"), npy(1, "<f8", true, "(" + frames + ", 4)", ""));
        Files.write(file, values.array(), StandardOpenOption.APPEND);
        int symbols = 0;
        try (SymbolRows rows = SymbolFormat.NPY.open(file, new RowShape(1, false, 4, 1), notices::add)) {
            while (rows.next()) {
                assertEquals(symbols++, rows.value(0));
            }
        }
        assertEquals(4 * frames, symbols);
    }

    @Test
    void damagedTextIsReadOrRefusedButNeverCrashes() throws IOException {
        List<String> forms = List.of(
                ",Q,I,h,note\n0,2,1,0.5,a\n1,4,-3,1.5,b\n",
                "0,1,2,3\n1+2i,-3+4i,5i,7\n1+-2j,-3,-1j,0\n",
                "x,y\n1,1.5\n-1,-2\n",
                "array([ 1.+2.j, -3.+4.j,\n 0.+5.j, 7.+0.j])");
        Random random = new Random(2);
        int refused = 0;
        for (int trial = 0; trial < 1200; trial++) {
            try {
                String text = Mutations.of(forms.get(trial % forms.size()), random);
                rows("a.csv", text.getBytes(StandardCharsets.UTF_8), 1 + trial % 3);
            } catch (InputException expected) {
                refused++;
            }
        }
        assertTrue(refused > 100 && refused < 1100, refused + " were refused");
    }

    @Test
    void textIsReadAsPeopleWriteIt() throws IOException {
        assertEquals("[1.5][-2]", rows("a.csv", "y\r\n1,5\r\n\r\n−2\r\n".getBytes(StandardCharsets.UTF_16), 1));
        assertEquals("[1.5 -2]", rows("a.csv", "I;Q\n1,5;-2\n".getBytes(StandardCharsets.UTF_8), 2));
        assertEquals("[1.5 -2]", rows("a.txt", " (1.5e+00-2.0e+00j)\n".getBytes(StandardCharsets.UTF_8), 2));
        assertEquals("[1.5][-2][3][4]", rows("a.csv", "1.5,-2,3,4\n".getBytes(StandardCharsets.UTF_8), 1));
    }
}
