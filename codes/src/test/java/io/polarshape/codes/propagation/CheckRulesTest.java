package io.polarshape.codes.propagation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.SettingException;
import io.polarshape.codes.graph.TannerGraph;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckRulesTest {
    private static final TannerGraph ONE_CHECK =
            TannerGraph.of(8, List.<int[]>of(IntStream.range(0, 8).toArray()));

    private final SplittableRandom random = new SplittableRandom(1);

    private static double tanhRule(double[] llrs, int own) {
        double product = IntStream.range(0, llrs.length)
                .filter(other -> other != own)
                .mapToDouble(other -> Math.tanh(llrs[other] / 2))
                .reduce(1, (first, second) -> first * second);
        return Math.log((1 + product) / (1 - product));
    }

    @Test
    void sumProductIsTheTanhRule() {
        for (int trial = 0; trial < 500; trial++) {
            double[] llrs = random.doubles(random.nextInt(2, 9), -12, 12).toArray();
            double[] messages = llrs.clone();

            new SumProduct(ONE_CHECK).answer(messages, llrs.length);

            for (int own = 0; own < llrs.length; own++) {
                assertEquals(tanhRule(llrs, own), messages[own], 1e-7);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {50, 500, 5000, 1e30})
    void sumProductDoesNotSaturate(double size) {
        double[] messages = {size, -size, 0.5};

        new SumProduct(ONE_CHECK).answer(messages, 3);

        assertEquals(-0.5, messages[0], 1e-7);
        assertEquals(0.5, messages[1], 1e-7);
        assertEquals(-(size - Math.log(2)), messages[2], size > 600 ? size / 100 : 1e-7);
    }

    @Test
    void theFastRuleIsCloseToTheTanhRuleWhereMinSumIsFarOff() {
        SoftMinimum rule = new SoftMinimum(new Quantizer(Received.block(ONE_CHECK, 8)));
        rule.start(new float[8], 0, 8, new double[8]);
        double ours = 0;
        double minSum = 0;
        for (int trial = 0; trial < 2000; trial++) {
            double[] steps = random.ints(6, 0, 5 * Quantizer.STEPS_A_NAT)
                    .asDoubleStream()
                    .toArray();
            double[] llrs = Arrays.stream(steps)
                    .map(step -> step / Quantizer.STEPS_A_NAT)
                    .toArray();

            rule.answer(steps, 6);

            ours += Math.abs(steps[0] / Quantizer.STEPS_A_NAT - tanhRule(llrs, 0));
            minSum += Math.abs(Arrays.stream(llrs, 1, 6).min().orElseThrow() - tanhRule(llrs, 0));
        }
        assertTrue(ours < minSum / 4, ours + " against " + minSum);
    }

    @Test
    void aBitInTooManyChecksForSixteenBitsIsRefused() {
        TannerGraph star = TannerGraph.of(
                201,
                IntStream.rangeClosed(1, 200)
                        .mapToObj(other -> new int[] {0, other})
                        .toList());

        String message = assertThrows(SettingException.class, () -> new Quantizer(Received.block(star, 201)))
                .getMessage();

        assertTrue(message.contains("200 checks") && message.contains("arithmetic: exact"), message);
    }
}
