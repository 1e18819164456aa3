package io.polarshape.shapers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Bits;
import io.polarshape.api.Distributions;
import io.polarshape.api.Matcher;
import io.polarshape.api.SettingException;
import io.polarshape.shapers.ccdm.CcdmMatcher;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CcdmMatcherTest {
    private static Matcher matcher(int length, double... weights) {
        return new CcdmMatcher(
                new Matcher.Goal(length, Distributions.normalized(weights), new double[weights.length], 1, Map.of()));
    }

    private static Matcher matcher(int... counts) {
        return matcher(
                Arrays.stream(counts).sum(),
                Arrays.stream(counts).asDoubleStream().toArray());
    }

    private static BigInteger factorial(int n) {
        BigInteger product = BigInteger.ONE;
        for (int factor = 2; factor <= n; factor++) {
            product = product.multiply(BigInteger.valueOf(factor));
        }
        return product;
    }

    private static int[] assertInverts(Matcher matcher, int length, long[] bits) {
        int[] symbols = new int[length];
        matcher.match(bits, symbols);
        long[] back = Bits.allocate(matcher.bits());
        matcher.dematch(symbols, back);
        assertArrayEquals(bits, back);
        assertTrue(matcher.admits(symbols));
        return symbols;
    }

    @Test
    void thePapersTargetsGiveTheReferenceCompositions() {
        Matcher ask = matcher(64, Distributions.boltzmann(new double[] {1, 9, 25, 49}, 0.08475));
        assertEquals("38 20 5 1", ask.state().get("composition"));
        assertEquals(79, ask.bits());
        Matcher pam = matcher(64, Distributions.boltzmann(new double[] {0.5, 6.5}, 0.22616));
        assertEquals("51 13", pam.state().get("composition"));
        assertEquals(43, pam.bits());
    }

    @Test
    void everyInputOfASmallMatcherHasASequenceOfItsOwn() {
        for (int[] counts : new int[][] {{1, 0}, {1, 1}, {63, 1}, {5, 3}, {4, 2, 1, 1}, {0, 6, 0, 6}, {8}}) {
            Matcher matcher = matcher(counts);
            Set<String> seen = new HashSet<>();
            for (long input = 0; input < 1L << matcher.bits(); input++) {
                long[] bits = matcher.bits() == 0 ? new long[0] : new long[] {input};
                seen.add(Arrays.toString(
                        assertInverts(matcher, Arrays.stream(counts).sum(), bits)));
            }
            assertEquals(1 << matcher.bits(), seen.size());
        }
    }

    @Test
    void anyCompositionCarriesTheFloorOfTheLogOfItsMultinomialAndInverts() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 400; trial++) {
            int[] counts = random.ints(1 << random.nextInt(1, 6), 0, 1 << random.nextInt(1, 7))
                    .toArray();
            counts[random.nextInt(counts.length)]++;
            int length = Arrays.stream(counts).sum();
            BigInteger sequences = factorial(length);
            for (int count : counts) {
                sequences = sequences.divide(factorial(count));
            }
            Matcher matcher = matcher(counts);
            assertEquals(sequences.bitLength() - 1, matcher.bits(), Arrays.toString(counts));
            long[] bits = Bits.allocate(matcher.bits());
            assertInverts(matcher, length, bits);
            Bits.randomize(bits, matcher.bits(), () -> -1L);
            assertInverts(matcher, length, bits);
            for (int frame = 0; frame < 10; frame++) {
                Bits.randomize(bits, matcher.bits(), random);
                int[] made = new int[counts.length];
                Arrays.stream(assertInverts(matcher, length, bits)).forEach(symbol -> made[symbol]++);
                assertArrayEquals(counts, made);
            }
        }
    }

    @Test
    void theLongestSequencesInvert() {
        SplittableRandom random = new SplittableRandom(2);
        for (int symbols : new int[] {2, 4, 256}) {
            Matcher matcher = matcher(65_536, random.doubles(symbols).toArray());
            long[] bits = Bits.allocate(matcher.bits());
            Bits.randomize(bits, matcher.bits(), random);
            assertInverts(matcher, 65_536, bits);
        }
    }

    @Test
    void aWrongSequenceFailsTheTypeCheckAndStillGivesBits() {
        Matcher matcher = matcher(38, 20, 5, 1);
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 200; trial++) {
            int[] symbols = random.ints(64, trial % 4, 4).toArray();
            long[] bits = Bits.allocate(79);
            matcher.dematch(symbols, bits);
            assertFalse(matcher.admits(symbols));
            assertEquals(0, bits[1] >>> 15);
        }
    }

    @Test
    void aSavedCompositionThatDoesNotFitIsRefused() {
        Matcher.Goal goal =
                new Matcher.Goal(8, Distributions.uniform(2), new double[2], 1, Map.of("composition", "5 4"));
        assertThrows(SettingException.class, () -> new CcdmMatcher(goal));
    }
}
