package org.example.ess;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.polarshape.api.Matcher;
import io.polarshape.api.SettingException;
import java.math.BigInteger;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class ExactEssMatcherTest {
    /** The amplitudes 1, 3, 5 and 7. */
    private static Matcher.Goal goal(int length) {
        return new Matcher.Goal(length, new double[] {0.4, 0.3, 0.2, 0.1}, new double[] {1, 9, 25, 49}, 1, Map.of());
    }

    private static Matcher bounded(int length, double energy) {
        return new ExactEssMatcher(new ExactEssMatcher.Settings(OptionalDouble.of(energy)), goal(length));
    }

    @Test
    void fourAmplitudesOfEnergyAtMost28AreNineteenSequences() {
        Sphere sphere = new Sphere(goal(4));
        sphere.widenTo(28);
        assertEquals(BigInteger.valueOf(19), sphere.size());
    }

    @Test
    void fourBitsNameTheFirstSixteenOfThemAndComeBack() {
        String[] words = "1111 1113 1115 1131 1133 1151 1311 1313 1331 1333 1511 3111 3113 3131 3133 3311".split(" ");
        Matcher matcher = bounded(4, 28);
        assertEquals(4, matcher.bits());
        for (int number = 0; number < words.length; number++) {
            int[] symbols = new int[4];
            matcher.match(new long[] {number}, symbols);
            StringBuilder word = new StringBuilder();
            for (int symbol : symbols) {
                word.append(2 * symbol + 1);
            }
            assertEquals(words[number], word.toString());
            long[] back = new long[1];
            matcher.dematch(symbols, back);
            assertEquals(number, back[0]);
        }
    }

    @Test
    void aRefusalNamesTheKeyToChange() {
        assertEquals("max-energy", assertThrows(SettingException.class, () -> bounded(4, 3)).key());
        assertEquals("length", assertThrows(SettingException.class, () -> bounded(4096, 40_000)).key());
    }
}
