package io.polarshape.codes.nrpolar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.polarshape.api.Bits;
import io.polarshape.api.PolarTransform;
import io.polarshape.api.SettingException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NrPolarEncoderTest {
    private static final Path FOLDER = Path.of(System.getProperty("polarshape.root", "."), "../shared/outside");
    private static final NrPolarCode.Settings UPLINK = new NrPolarCode.Settings(NrLink.UPLINK, OptionalInt.empty());

    private static String encode(ControlFrame frame, IntUnaryOperator input) {
        long[] inputs = Bits.allocate(frame.inputs());
        IntStream.range(0, frame.inputs()).forEach(bit -> Bits.set(inputs, bit, input.applyAsInt(bit)));
        long[] codeword = Bits.allocate(frame.sent());
        new NrPolarEncoder(frame.checked()).encode(inputs, codeword);
        return IntStream.range(0, frame.sent())
                .mapToObj(bit -> String.valueOf(Bits.get(codeword, bit)))
                .collect(Collectors.joining());
    }

    @Test
    void theUplinkGivesSionnasVectors() throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), () -> FOLDER + " is absent");
        List<String> lines = Files.readAllLines(FOLDER.resolve("nr_polar_vectors.txt"));
        assertFalse(lines.isEmpty());
        for (String line : lines) {
            String[] cells = line.split(" ", -1);
            ControlFrame frame = new ControlFrame(Integer.parseInt(cells[0]), Integer.parseInt(cells[1]), UPLINK);
            assertEquals(cells[3], encode(frame, bit -> cells[2].charAt(bit) - '0'), line);
        }
    }

    /**
     * Each digest starts the SHA-256 of a codeword, written in 0 and 1, from PUCCH_encoder or PDCCH_encoder of
     * robmaunder/polar-3gpp-matlab at ca94103. hahaliu2001/python_5gtoolbox at 2f927c0 gives the same, except that it
     * refuses two blocks in an odd length. Input i is ((i + 40)² mod 1709) mod 2.
     */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "parity checks in the smallest code, 12, 21, , 7950a85575f150f0",
        "parity checks with repetition, 19, 70, , d75879f54862ba66",
        "parity checks with puncturing, 15, 100, , 288470d370a1a7e5",
        "the longest code with no check on a light row, 16, 211, , 26ec97dfe19425f3",
        "the shortest code with one, 16, 212, , 2967831d4240e828",
        "a check on a light row with repetition, 14, 300, , bd447279690d3ce9",
        "CRC-11 with no bit to spare, 20, 31, , 0a51a7d49c53eb64",
        "a mother code of rate 1/8 at least, 20, 700, , d391dd539b842ba6",
        "puncturing at the rate 7/16, 24, 80, , 78c5d4ba9f38ca59",
        "shortening just above it, 24, 79, , 4eb0ddd2af8dfad4",
        "puncturing less than a quarter, 31, 97, , 1c233995a4ffaf57",
        "repeating an eighth below the rate 9/16, 69, 144, , 9ac5a646f64123a4",
        "twice the mother code at that rate, 70, 144, , b4875e49d0f975ac",
        "64 symbols of 8-ASK, 112, 192, , 5ab217d8c82ec589",
        "puncturing more than a quarter, 200, 641, , c0f6b257418a9470",
        "256 symbols of 8-ASK, 448, 768, , ce67ecfdca4af8f5",
        "one input too few for two blocks, 359, 1088, , c9d1a4d161e04b9f",
        "one bit too short for two blocks, 360, 1087, , a061bb3999932e7e",
        "two blocks, 360, 1088, , a6552d276613f732",
        "two blocks with a filler and a spare bit, 361, 1091, , dc689d460935654b",
        "the largest single block, 1012, 1086, , 51b2f449f2bf62a9",
        "two blocks at any length, 1013, 1086, , c29c7220437999d4",
        "the largest message, 1706, 3072, , 29de1a851aea3921",
        "the smallest downlink message, 12, 108, 0, 25d30aa3e51f0194",
        "the downlink with shortening, 40, 108, 17921, 7daaa5d4a4e2b69b",
        "the downlink with puncturing, 57, 432, 65535, 19c244845efd1a81",
        "the downlink with repetition, 140, 1728, 1, 822b7e8f9ec6e313"
    })
    void everyBranchGivesTheCodewordOfIndependentEncoders(
            String branch, int inputs, int sent, Integer rnti, String digest) throws NoSuchAlgorithmException {
        NrPolarCode.Settings settings =
                rnti == null ? UPLINK : new NrPolarCode.Settings(NrLink.DOWNLINK, OptionalInt.of(rnti));
        String codeword = encode(new ControlFrame(inputs, sent, settings), bit -> (bit + 40) * (bit + 40) % 1709 % 2);
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(codeword.getBytes(StandardCharsets.US_ASCII));
        assertEquals(digest, HexFormat.of().formatHex(hash, 0, 8), branch);
    }

    @Test
    void everySizeHasRoomForItsPayloadAndItsShortenedBitsAreZero() {
        SplittableRandom random = new SplittableRandom(1);
        for (int sent = 31; sent <= 1087; sent++) {
            int mostPunctured = Math.max(20, 7 * sent / 16 - 11);
            for (int inputs : new int[] {mostPunctured, Math.min(1012, sent - 11)}) {
                PolarBlock block = new ControlFrame(inputs, sent, UPLINK)
                        .checked()
                        .blocks()
                        .get(0);
                assertEquals(inputs + 11, block.payload().size(), inputs + " in " + sent);
                long[] payload = Bits.allocate(inputs + 11);
                Bits.randomize(payload, inputs + 11, random);
                long[] bits = Bits.allocate(block.matching().length());
                block.payload().scatter(payload, 0, bits);
                PolarTransform.apply(bits, block.matching().length());
                assertTrue(Arrays.stream(block.matching().shortened()).allMatch(bit -> Bits.get(bits, bit) == 0));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "UPLINK | 11 | 64 | small block codes | data-bits: 12",
                "UPLINK | 1792 | 3072 | takes at most 1706 | data-bits: 1706",
                "UPLINK | 60 | 64 | with its CRC-11 the data takes 71 bits | data-bits: 53",
                "UPLINK | 19 | 27 | CRC-6 and 3 parity checks the data takes 28 bits | data-bits: 18",
                "UPLINK | 1013 | 1035 | two blocks, each with a CRC-11, the data takes 1036 bits | data-bits: 1012",
                "UPLINK | 300 | 8193 | at most 8192 bits for a code block | data-bits: 360",
                "UPLINK | 400 | 16386 | makes two blocks | at most 16384 bits",
                "UPLINK | 12 | 20 | takes 21 bits | 12 data bits as 21 bits",
                "DOWNLINK | 141 | 432 | takes at most 140 | data-bits: 140",
                "DOWNLINK | 8 | 108 | pads a downlink message | data-bits: 12",
                "DOWNLINK | 12 | 32 | CRC-24 | 12 data bits as 36 bits"
            })
    void aSizeOutsideTheStandardIsRefusedWithTheNearestOne(
            NrLink link, int inputs, int sent, String cause, String remedy) {
        ControlFrame frame = new ControlFrame(inputs, sent, new NrPolarCode.Settings(link, OptionalInt.empty()));
        String message = assertThrows(SettingException.class, frame::checked).getMessage();
        assertTrue(message.contains(cause) && message.contains(remedy), message);
    }

    @Test
    void theUplinkRefusesAnRnti() {
        SettingException refusal =
                assertThrows(SettingException.class, () -> new NrPolarCode.Settings(NrLink.UPLINK, OptionalInt.of(1)));
        assertEquals("rnti", refusal.key());
    }
}
