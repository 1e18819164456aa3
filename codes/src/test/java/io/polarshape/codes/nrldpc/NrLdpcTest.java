package io.polarshape.codes.nrldpc;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.polarshape.api.Bits;
import io.polarshape.api.Code;
import io.polarshape.api.Crc;
import io.polarshape.api.FrameFormat;
import io.polarshape.codes.graph.ParitySolver;
import io.polarshape.codes.propagation.PropagationSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NrLdpcTest {
    private static final Path OUTSIDE = Path.of(System.getProperty("polarshape.root", "."), "../shared/outside");
    private static final PropagationSettings EXACT =
            new PropagationSettings(10, PropagationSettings.Order.LAYERED, PropagationSettings.Rule.EXACT);

    private final SplittableRandom random = new SplittableRandom(1);

    private static Code code(OptionalInt graph, boolean interleave, int crcBits) {
        return new NrLdpc(new NrLdpc.Settings(graph, interleave, EXACT), new FrameFormat(1, 1, crcBits, false));
    }

    private static Code.Shape shape(int inputs, int length, int levels) {
        return new Code.Shape(inputs, length, IntStream.range(0, levels).boxed().toList(), 0);
    }

    private static long[] encode(Code code, Code.Shape shape, long[] inputs) {
        long[] codeword = Bits.allocate(shape.length());
        code.encoder(shape).encode(inputs, codeword);
        return codeword;
    }

    private static long[] bits(String digits, int room) {
        long[] bits = Bits.allocate(room);
        IntStream.range(0, digits.length()).forEach(bit -> Bits.set(bits, bit, digits.charAt(bit) - '0'));
        return bits;
    }

    private static List<String[]> vectors(String name) throws IOException {
        assumeTrue(Files.exists(OUTSIDE.resolve(name)), "Sionna's vectors are not beside the checkout");
        List<String[]> vectors = Files.readAllLines(OUTSIDE.resolve(name)).stream()
                .map(line -> line.split(" "))
                .toList();
        assertFalse(vectors.isEmpty());
        return vectors;
    }

    @Test
    void theCodewordsAreSionnas() throws IOException {
        for (String[] vector : vectors("nr_ldpc_vectors.txt")) {
            Code.Shape shape = Code.Shape.binary(Integer.parseInt(vector[0]), Integer.parseInt(vector[1]));

            long[] codeword = encode(code(OptionalInt.empty(), false, 0), shape, bits(vector[2], shape.inputs()));

            assertArrayEquals(bits(vector[3], shape.length()), codeword, shape.toString());
        }
    }

    @Test
    void transportBlocksAreSegmentedAndInterleavedAsSionnas() throws IOException {
        for (String[] vector : vectors("nr_transport_block_vectors.txt")) {
            int dataBits = Integer.parseInt(vector[0]);
            Crc crc = dataBits > 3824 ? new Crc(24, 0x864CFB) : new Crc(16, 0x1021);
            Code.Shape shape = shape(dataBits + crc.width(), Integer.parseInt(vector[1]), Integer.parseInt(vector[3]));
            long[] inputs = bits(vector[4], shape.inputs());
            crc.append(inputs, dataBits);

            long[] codeword = encode(code(OptionalInt.empty(), true, crc.width()), shape, inputs);

            assertArrayEquals(bits(vector[5], shape.length()), codeword, shape.toString());
        }
    }

    @Test
    void oneOfSionnasCodewordsIsAlwaysAtHand() {
        String inputs = "000010110111011111011101100010001101101111100100101110111010100110110111111";
        String sent = "0010001101101111100100101110111010100110110111111000000110001111101110"
                + "0011010101011100111011110001011101011100101111010011010110000110001001"
                + "1101001011101010011000000110101010101001100011110000010101101001001010";

        assertArrayEquals(
                bits(sent, 210),
                encode(code(OptionalInt.empty(), false, 0), Code.Shape.binary(75, 210), bits(inputs, 75)));
    }

    /** The digests were computed apart from this code, from Sionna's copy of the standard's tables. */
    @ParameterizedTest
    @CsvSource({"ONE, 1540220912", "TWO, 856317968"})
    void theGreatestMatrixOfEachLiftingSetIsTheStandards(BaseGraph graph, int digest) {
        assertEquals(
                digest,
                IntStream.of(256, 384, 320, 224, 288, 352, 208, 240)
                        .flatMap(lifting -> Arrays.stream(
                                graph.lifted(lifting, graph.columns()).edges()))
                        .reduce(0, (hash, variable) -> 31 * hash + variable));
    }

    /** Worked from TS 38.212 §5.2.2 and §7.2.2. */
    @ParameterizedTest
    @CsvSource({
        "64, 128, 2, 11, 1",
        "192, 300, 2, 32, 1",
        "193, 300, 2, 26, 1",
        "292, 300, 2, 40, 1",
        "293, 300, 1, 14, 1",
        "561, 1200, 2, 64, 1",
        "641, 1200, 2, 72, 1",
        "3824, 7000, 2, 384, 1",
        "3825, 7000, 1, 176, 1",
        "8448, 12000, 1, 384, 1",
        "8449, 12000, 1, 208, 2",
        "4000, 16000, 2, 208, 2"
    })
    void theSizesAreTheStandards(int inputs, int length, String graph, String lifting, String blocks) {
        Map<String, String> facts = code(OptionalInt.empty(), true, 0).facts(Code.Shape.binary(inputs, length));

        assertEquals(
                List.of(graph, lifting, blocks),
                List.of(facts.get("base graph"), facts.get("lifting size"), facts.get("code blocks")));
    }

    @Test
    void everyLiftingSizeOfBothGraphsTakesExactlyItsInputColumns() {
        for (BaseGraph graph : BaseGraph.values()) {
            int[] liftings = IntStream.rangeClosed(2, 384)
                    .map(least -> graph.lifting(1000, least * graph.inputColumns()))
                    .distinct()
                    .toArray();
            assertEquals(51, liftings.length);
            assertEquals(
                    graph == BaseGraph.ONE ? 2 * 316 : 2 * 197,
                    graph.lifted(2, graph.columns()).edges().length);
            for (int lifting : liftings) {
                int[] inputs =
                        IntStream.range(0, graph.inputColumns() * lifting).toArray();

                assertArrayEquals(inputs, new ParitySolver(graph.lifted(lifting, 0), inputs).inputs());
            }
        }
    }

    /** From one bit to several unequal blocks, with fillers, puncturing and repetition. */
    @Test
    void aCleanFrameOfAnySizeComesBackAndItsSystematicBitsAreItsInputs() {
        for (int trial = 0; trial < 60; trial++) {
            int inputs = (int)
                    Math.pow(trial < 4 ? 18_000 : 700, trial < 4 ? random.nextDouble(0.93, 1) : random.nextDouble());
            int levels = random.nextInt(1, 7);
            int length = levels
                    * (int) ((inputs + 40) * Math.pow(trial < 4 ? 2 : 8, random.nextDouble(0.4, 1)) / levels + 1);
            Code code = code(OptionalInt.of(1 + trial % 2), trial % 3 > 0, 0);
            Code.Shape shape = shape(inputs, length, levels);
            long[] data = Bits.allocate(inputs);
            Bits.randomize(data, inputs, random);

            long[] codeword = encode(code, shape, data);

            float[] llrs = new float[length];
            int[] systematic = code.systematicBits(shape);
            for (int bit = 0; bit < length; bit++) {
                llrs[bit] = 8 - 16 * Bits.get(codeword, bit);
                assertTrue(systematic[bit] < 0 || Bits.get(data, systematic[bit]) == Bits.get(codeword, bit));
            }
            long[] decoded = Bits.allocate(inputs);
            assertTrue(code.decoder(shape).decode(llrs, decoded), shape.toString());
            assertArrayEquals(data, decoded, shape.toString());
        }
    }

    @Test
    void aShortFrameTakesBaseGraphOneWherePasNeedsItsSystematicBits() {
        Code.Shape shape = new Code.Shape(158, 192, List.of(1, 2, 0), 128);

        assertEquals("1", code(OptionalInt.empty(), true, 0).facts(shape).get("base graph"));
    }
}
