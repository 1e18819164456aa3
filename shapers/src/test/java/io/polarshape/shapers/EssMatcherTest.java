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
import io.polarshape.shapers.ess.EssMatcher;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EssMatcherTest {
    private static final double[] ENERGIES = {1, 9, 25, 49};

    private static Matcher matcher(OptionalDouble maxEnergy, int length, double[] distribution, double[] energies) {
        return new EssMatcher(
                new EssMatcher.Settings(maxEnergy), new Matcher.Goal(length, distribution, energies, 1, Map.of()));
    }

    private static Matcher textbook(double maxEnergy) {
        return matcher(OptionalDouble.of(maxEnergy), 4, Distributions.uniform(4), ENERGIES);
    }

    /** All sequences of four symbols, in lexicographic order. */
    private static List<int[]> sequences() {
        return IntStream.range(0, 256)
                .mapToObj(n -> new int[] {n >> 6, (n >> 4) & 3, (n >> 2) & 3, n & 3})
                .toList();
    }

    @Test
    void fourAmplitudesOfEnergyAtMost28MakeNineteenSequences() {
        Matcher matcher = textbook(28);
        assertEquals(19, sequences().stream().filter(matcher::admits).count());
        assertEquals(4, matcher.bits());
    }

    @Test
    void anIndexNamesThatSequenceOfTheSphereInLexicographicOrder() {
        for (int maxEnergy : new int[] {12, 28, 61, 196, 1000}) {
            List<int[]> sphere = sequences().stream()
                    .filter(s -> Arrays.stream(s).mapToDouble(a -> ENERGIES[a]).sum() <= maxEnergy)
                    .toList();
            Matcher matcher = textbook(maxEnergy);
            assertEquals(Integer.highestOneBit(sphere.size()), 1 << matcher.bits());
            int[] symbols = new int[4];
            for (int index = 0; index < 1 << matcher.bits(); index++) {
                matcher.match(new long[] {index}, symbols);
                assertArrayEquals(sphere.get(index), symbols);
            }
        }
    }

    @Test
    void theStatedDistributionIsThatOfTheSequencesInUse() {
        for (int maxEnergy = 4; maxEnergy <= 204; maxEnergy += 8) {
            int most = maxEnergy;
            Matcher matcher = textbook(most);
            double[] counts = new double[4];
            sequences().stream()
                    .filter(s -> Arrays.stream(s).mapToDouble(a -> ENERGIES[a]).sum() <= most)
                    .limit(1 << matcher.bits())
                    .flatMapToInt(Arrays::stream)
                    .forEach(symbol -> counts[symbol]++);
            assertArrayEquals(
                    Distributions.normalized(counts), matcher.realized().orElseThrow(), 1e-12);
        }
    }

    /** With two amplitudes a sphere is the words of at most so many ones, which binomial coefficients count. */
    @Test
    void aLongBinarySphereHasTheSizeAndTheMeanOfItsBinomialSum() {
        for (int ones : new int[] {100, 333, 499}) {
            BigInteger choose = BigInteger.ONE;
            BigInteger words = BigInteger.ONE;
            for (int k = 1; k <= ones; k++) {
                choose = choose.multiply(BigInteger.valueOf(1002 - k)).divide(BigInteger.valueOf(k));
                words = words.add(choose);
            }
            Matcher matcher =
                    matcher(OptionalDouble.of(1001 + 8 * ones), 1001, new double[] {0.5, 0.5}, new double[] {1, 9});
            assertEquals(words.bitLength() - 1, matcher.bits());
            double mean = 1001 * matcher.realized().orElseThrow()[1];
            assertTrue(mean < ones && mean > ones - 13, () -> "mean " + mean);
        }
    }

    @Test
    void aUniformTargetNeedsNoTableAndSpellsTheIndexInDigits() {
        Matcher matcher = matcher(OptionalDouble.empty(), 65_536, Distributions.uniform(4), ENERGIES);
        assertEquals(2 * 65_536, matcher.bits());
        long[] bits = Bits.allocate(matcher.bits());
        bits[0] = 0b11_00_10_01;
        int[] symbols = new int[65_536];
        matcher.match(bits, symbols);
        assertArrayEquals(new int[] {0, 3, 0, 2, 1}, Arrays.copyOfRange(symbols, 65_531, 65_536));
        assertArrayEquals(Distributions.uniform(4), matcher.realized().orElseThrow(), 1e-12);
    }

    @Test
    void anyGoalGetsItsEntropyInBitsAndInverts() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            int length = 1 << random.nextInt(8);
            double[] energies = random.doubles(1 << random.nextInt(5), 0, 8)
                    .map(trial % 2 == 0 ? Math::rint : energy -> energy)
                    .toArray();
            double[] target = Distributions.boltzmann(energies, trial % 5 == 0 ? 0 : random.nextDouble());
            Matcher matcher = matcher(OptionalDouble.empty(), length, target, energies);
            assertEquals(length * Distributions.entropy(target), matcher.bits() + 0.5, 0.50001);
            for (int frame = 0; frame < 20; frame++) {
                long[] bits = Bits.allocate(matcher.bits());
                Bits.randomize(bits, matcher.bits(), frame == 0 ? () -> -1L : random);
                int[] symbols = new int[length];
                matcher.match(bits, symbols);
                assertTrue(matcher.admits(symbols));
                long[] back = Bits.allocate(matcher.bits());
                matcher.dematch(symbols, back);
                assertArrayEquals(bits, back);
            }
        }
    }

    @Test
    void aSymbolOfProbabilityZeroIsNeverAdmitted() {
        Matcher matcher = matcher(OptionalDouble.empty(), 4, new double[] {0.5, 0, 0.5, 0}, ENERGIES);
        assertTrue(matcher.admits(new int[] {2, 2, 2, 2}));
        assertFalse(matcher.admits(new int[] {0, 1, 0, 0}));
    }

    @Test
    void anEmptySphereAndAHugeTrellisAreRefused() {
        assertEquals(
                "max-energy",
                assertThrows(SettingException.class, () -> textbook(3)).key());
        Matcher huge = matcher(OptionalDouble.empty(), 65_536, new double[] {0.5, 0.25, 0.125, 0.125}, ENERGIES);
        assertEquals(65_536 * 7 / 4, huge.bits());
        assertEquals("length", assertThrows(SettingException.class, huge::state).key());
    }

    @Test
    void theStateNamesTheLeastBoundThatHasTheSequences() {
        // One bit a symbol needs 16 sequences. There are 11 up to the energy 20, and 19 up to 28.
        Matcher matcher = matcher(OptionalDouble.empty(), 4, new double[] {0.75, 0.2, 0.04, 0.01}, ENERGIES);
        assertEquals(4, matcher.bits());
        assertEquals(Map.of("max-energy", "28.000"), matcher.state());
        assertEquals(Map.of("max-energy", "196.000"), textbook(1000).state());
    }
}
