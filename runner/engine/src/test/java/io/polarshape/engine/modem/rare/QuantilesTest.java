package io.polarshape.engine.modem.rare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantilesTest {
    /** Values of Q from Abramowitz and Stegun, tables 26.1 and 26.2. */
    @ParameterizedTest
    @CsvSource({"0, 0.5", "1, 0.158655254", "2.5, 6.20966533e-3", "5, 2.86651572e-7", "10, 7.61985302e-24"})
    void everyNumberKeepsItsQuantile(double x, double tail) {
        assertEquals(tail, Quantiles.uniform(-x), 1e-8 * tail);
        assertEquals(1 - tail, Quantiles.uniform(x), 1e-8);
        assertEquals(tail, Math.exp(-Quantiles.exponential(x)), 1e-8 * tail);
        assertEquals(tail, -Math.expm1(-Quantiles.exponential(-x)), 1e-8 * tail);
        assertEquals(2 * tail, -Math.expm1(-Quantiles.gain(x)), 2e-8 * tail);
        assertEquals(x, Quantiles.size(2 * tail), 1e-7);
    }

    @Test
    void betweenTheTablesStepsItFollowsTheLibrary() {
        new SplittableRandom(1).doubles(500, 0, 30).forEach(x -> {
            double tail = Erf.erfc(x / Math.sqrt(2)) / 2;
            assertEquals(tail, Quantiles.uniform(-x), 1e-10 * tail);
        });
    }

    @Test
    void anyNumberGivesADrawThatAGeneratorCouldHave() {
        for (double x : new double[] {-1e30, 0, 1e30}) {
            assertTrue(Quantiles.uniform(x) > 0 && Quantiles.uniform(x) < 1);
            assertTrue(Quantiles.exponential(x) > 0 && Double.isFinite(Quantiles.exponential(x)));
            assertTrue(Quantiles.gain(x) > 0 && Double.isFinite(Quantiles.gain(x)));
        }
    }
}
