package io.polarshape.engine.modem.multilevel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.polarshape.engine.SeededRandom;
import io.polarshape.engine.modem.Codes;
import org.junit.jupiter.api.Test;

class SampledChannelTest {
    @Test
    void theConstructionsChannelDrawsFromTheTargetWithTheNoiseOfTheTargetsEnergy() {
        MultilevelModem modem = (MultilevelModem) Codes.of(Codes.SHAPED).modem();
        double[] target = {0, 0.25, 0.75, 0};
        int[] words = new int[40_000];
        float[][] logLikelihoods = new float[4][words.length];
        new SampledChannel(modem, modem.mapping(), target, 0).sample(new SeededRandom(1), words, logLikelihoods);
        double[] shares = new double[4];
        double meanLlr = 0;
        for (int i = 0; i < words.length; i++) {
            shares[words[i]] += 1.0 / words.length;
            meanLlr += (logLikelihoods[words[i]][i] - logLikelihoods[3 - words[i]][i]) / words.length;
        }
        assertArrayEquals(target, shares, 0.01);
        assertEquals(0, shares[0] + shares[3]);
        // Points ±1 at 0 dB: the mean LLR is 2 / σ² with σ² = 1.
        assertEquals(2, meanLlr, 0.05);
    }
}
