package io.polarshape.engine.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalTest {
    /** P(at most so many errors), summed term by term. */
    private static double atMost(long errors, long frames, double rate) {
        double logTerm = frames * Math.log1p(-rate);
        double sum = Math.exp(logTerm);
        for (long count = 1; count <= errors; count++) {
            logTerm += Math.log((frames - count + 1.0) / count * rate / (1 - rate));
            sum += Math.exp(logTerm);
        }
        return sum;
    }

    @Test
    void aHundredErrorsInAMillionFramesGiveTheTextbookInterval() {
        Interval interval = Interval.exact(100, 1_000_000);
        assertEquals(8.14e-5, interval.low(), 0.005e-5);
        assertEquals(1.216e-4, interval.high(), 0.0005e-4);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 50, 99_999, 1_000_000, 1_000_000_000_000L})
    void noErrorsAndAllErrorsHaveClosedForms(long frames) {
        double high = -Math.expm1(Math.log(0.025) / frames);
        assertEquals(0, Interval.exact(0, frames).low());
        assertEquals(high, Interval.exact(0, frames).high(), high * 1e-9);
        assertEquals(1 - high, Interval.exact(frames, frames).low(), 1e-12);
        assertEquals(1, Interval.exact(frames, frames).high());
    }

    @Test
    void eachEndLeavesTwoAndAHalfPercentOfTheBinomial() {
        Random random = new Random(3);
        for (int trial = 0; trial < 500; trial++) {
            long frames = 2 + (long) Math.pow(10, 12 * random.nextDouble());
            long errors = 1 + random.nextLong(Math.min(frames - 1, 1L << random.nextInt(12)));
            Interval interval = Interval.exact(errors, frames);
            String which = errors + " of " + frames;
            assertEquals(0.975, atMost(errors - 1, frames, interval.low()), 1e-8, which);
            assertEquals(0.025, atMost(errors, frames, interval.high()), 1e-8, which);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {9_000_000, 11_000_000, 3_000_000_000L, 500_000_000_000L, 999_000_000_000L})
    void manyErrorsInATrillionFramesGiveTheNormalInterval(long errors) {
        double rate = errors / 1e12;
        double reach = 1.959964 * Math.sqrt(rate * (1 - rate) / 1e12);
        Interval interval = Interval.exact(errors, 1_000_000_000_000L);
        assertEquals(rate - reach, interval.low(), reach * 1e-3);
        assertEquals(rate + reach, interval.high(), reach * 1e-3);
        assertTrue(interval.low() < rate && rate < interval.high());
    }
}
