package io.polarshape.decoders.plain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.polarshape.api.BitRole;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Distributions;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ExactArithmeticTest {
    private final ExactArithmetic arithmetic =
            new ExactArithmetic(new DecodingTask(1, new BitRole[] {BitRole.FREE}, Distributions.uniform(2), 1), false);

    @Test
    void theCheckRuleIsTheTanhRule() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 10_000; trial++) {
            double a = Math.exp(random.nextDouble(-12, 2.5)) * (random.nextBoolean() ? 1 : -1);
            double b = Math.exp(random.nextDouble(-12, 2.5)) * (random.nextBoolean() ? 1 : -1);
            double product = Math.tanh(a / 2) * Math.tanh(b / 2);
            double expected = Math.log1p(product) - Math.log1p(-product);

            assertEquals(expected, arithmetic.check(a, b), Math.min(1e-9, 1e-4 * Math.abs(expected)));
        }
    }

    @Test
    void aPenaltyIsMinusTheLogOfTheProbabilityOfZero() {
        for (double llr = -60; llr < 60; llr += 0.0137) {
            assertEquals(Math.log1p(Math.exp(-llr)), arithmetic.penalty(llr), 3e-11);
        }
    }
}
