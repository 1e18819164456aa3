package org.example.ess;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Bits;
import io.polarshape.api.Distributions;
import io.polarshape.api.Matcher;
import io.polarshape.api.SettingException;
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
        Trellis trellis = new Trellis(4, new int[] {0, 1, 3, 6});
        IntStream.range(0, (28 - 4) / 8).forEach(step -> trellis.grow());
        assertEquals(19, trellis.count(4, trellis.budget()));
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
        assertThrows(
                SettingException.class,
                () -> matcher(OptionalDouble.empty(), 65_536, Distributions.uniform(4), ENERGIES));
    }
}
