package io.polarshape.api.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LogarithmTest {
    @Test
    void bothQuickFunctionsKeepTheirStatedErrorOverTheirWholeRange() {
        new SplittableRandom(1).doubles(20_000, -640, 640).forEach(exponent -> {
            assertEquals(exponent, Logarithm.of(Math.exp(exponent)), 1e-12);
            assertEquals(1, Exponential.of(exponent) / Math.exp(exponent), 1e-8);
        });
        assertEquals(0, Logarithm.of(1));
    }
}
