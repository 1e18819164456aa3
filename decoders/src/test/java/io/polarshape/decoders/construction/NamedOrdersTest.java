package io.polarshape.decoders.construction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Constellation;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Mapping;
import io.polarshape.api.SettingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamedOrdersTest {
    private static final Path OUTSIDE = Path.of(System.getProperty("polarshape.root", "."), "../shared/outside");

    private record Line(int order) implements Constellation {
        @Override
        public double real(int point) {
            return 0.1 * point;
        }
    }

    private static BitChannels nr(Amplitudes channel, int length) {
        return new NrOrder(new FrameFormat(length, 1, 0, false)).rank(channel, length, new SplittableRandom(1));
    }

    private static int[] reedMuller(int order, double snrDb, int length) {
        Mapping natural = new Mapping(1, IntStream.range(0, order).toArray());
        return new ReedMuller(new Line(order), natural)
                .rank(Amplitudes.ask(order, 0, snrDb), length, new SplittableRandom(1))
                .mostReliableFirst();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 32, 1024})
    void everyLevelOfNrHasTheOrderOfAff3ctAndSionna(int length) throws IOException {
        assumeTrue(Files.isDirectory(OUTSIDE), () -> OUTSIDE + " is absent");
        int[] aff3ct = Arrays.stream(
                        Files.readString(OUTSIDE.resolve("5G_N1024.pc")).split("\\s+"))
                .skip(3)
                .mapToInt(Integer::parseInt)
                .filter(index -> index < length)
                .toArray();
        List<String> lines = Files.readAllLines(OUTSIDE.resolve("polar_5G.csv"));
        int[] sionna = IntStream.range(0, lines.size())
                .mapToObj(line -> lines.get(lines.size() - 1 - line))
                .mapToInt(line -> Integer.parseInt(line.substring(line.indexOf(';') + 1)))
                .filter(index -> index < length)
                .toArray();
        int[] order = nr(Amplitudes.ask(8, 0.05, 11), length).mostReliableFirst();
        for (int level : new int[] {0, 1, 2}) {
            int[] within = Arrays.stream(order)
                    .filter(bit -> bit / length == level)
                    .map(bit -> bit % length)
                    .toArray();
            assertArrayEquals(aff3ct, within);
            assertArrayEquals(sionna, within);
        }
    }

    @Test
    void nrRefusesLevelsBeyondItsTable() {
        assertThrows(SettingException.class, () -> new NrOrder(new FrameFormat(1025, 1, 0, false)));
        NrOrder qam = new NrOrder(new FrameFormat(1024, 1, 0, false));
        SettingException refusal = assertThrows(
                SettingException.class, () -> qam.rank(Amplitudes.ask(4, 0, 9), 2048, new SplittableRandom(1)));
        assertEquals("construction", refusal.key());
    }

    /** RM(r, m) is spanned by the monomials of degree up to r. Those in the negated digits of a position are rows. */
    @ParameterizedTest
    @CsvSource({"0, 0, 3", "1, 3, 3", "2, 5, -30", "3, 7, 2", "3, 7, 40", "4, 10, 0", "6, 6, 3"})
    void oneLevelHoldsTheReedMullerCodes(int degree, int digits, double snrDb) {
        int length = 1 << digits;
        List<BitSet> monomials = IntStream.range(0, length)
                .filter(factors -> Integer.bitCount(factors) <= degree)
                .mapToObj(factors -> IntStream.range(0, length)
                        .filter(position -> (~position & factors) == factors)
                        .collect(BitSet::new, BitSet::set, BitSet::or))
                .toList();
        assertTrue(Arrays.stream(reedMuller(2, snrDb, length), 0, monomials.size())
                .allMatch(index -> monomials.contains(row(index, length))));
    }

    @Test
    void rowsOfOneWeightGoByReliability() {
        int[] reliable = new Gaussian()
                .rank(Amplitudes.ask(2, 0, 2), 128, new SplittableRandom(1))
                .mostReliableFirst();
        assertArrayEquals(
                Arrays.stream(reliable).filter(i -> Integer.bitCount(i) == 3).toArray(),
                Arrays.copyOfRange(reedMuller(2, 2, 128), 64, 99));
    }

    /** Set partitioning quadruples the squared distance, so RM(1,6), RM(3,6) and RM(5,6) all have 32 times the least. */
    @Test
    void theLevelsOfAskBalanceTheirDistances() {
        int[] shares = new int[3];
        Arrays.stream(reedMuller(8, 14, 64), 0, 7 + 42 + 63).forEach(bit -> shares[bit / 64]++);
        assertArrayEquals(new int[] {7, 42, 63}, shares);
    }

    /** A row of the Kronecker power of [[1, 0], [1, 1]]. */
    private static BitSet row(int index, int length) {
        BitSet row = new BitSet();
        row.set(0);
        for (int half = 1; half < length; half *= 2) {
            for (int position = 0; (index & half) != 0 && position < half; position++) {
                row.set(half + position, row.get(position));
            }
        }
        return row;
    }
}
