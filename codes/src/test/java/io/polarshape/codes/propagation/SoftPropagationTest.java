package io.polarshape.codes.propagation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Code;
import io.polarshape.api.Crc;
import io.polarshape.codes.graph.RandomGraphs;
import io.polarshape.codes.graph.TannerGraph;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SoftPropagationTest {
    private static final TannerGraph TREE = TannerGraph.of(
            9, List.of(new int[] {0, 1, 2}, new int[] {2, 3, 4}, new int[] {2, 5, 6}, new int[] {6, 7, 8}));
    private static final TannerGraph HAMMING =
            TannerGraph.of(7, List.of(new int[] {0, 1, 2, 4}, new int[] {0, 1, 3, 5}, new int[] {0, 2, 3, 6}));

    private static float[] decoded(TannerGraph graph, Crc crc, float... llrs) {
        PropagationSettings settings =
                new PropagationSettings(1, PropagationSettings.Order.FLOODING, PropagationSettings.Rule.FAST);
        float[] result = new float[graph.variables() - crc.width()];
        double wrong = new SoftPropagation(Received.block(graph, llrs.length), crc, settings).decode(llrs, result, 0);
        assertTrue(wrong > 0 && wrong <= 1);
        return result;
    }

    /** The probability of a 1 in each variable, by a sum over all words. */
    private static double[] posteriors(TannerGraph graph, float[] llrs) {
        double[] ones = new double[llrs.length];
        double total = 0;
        for (int word : IntStream.range(0, 1 << llrs.length)
                .filter(bits -> RandomGraphs.holds(graph, variable -> bits >> variable & 1))
                .toArray()) {
            double weight = Math.exp(-IntStream.range(0, llrs.length)
                    .mapToDouble(variable -> (word >> variable & 1) * llrs[variable])
                    .sum());
            total += weight;
            IntStream.range(0, llrs.length).forEach(variable -> ones[variable] += weight * (word >> variable & 1));
        }
        double sum = total;
        return IntStream.range(0, ones.length).mapToDouble(at -> ones[at] / sum).toArray();
    }

    /** The share of bits whose LLR is so near the true one, in noisy frames. */
    private static double shareWithin(TannerGraph graph, double nats) {
        SplittableRandom random = new SplittableRandom(1);
        int near = 0;
        for (int frame = 0; frame < 300; frame++) {
            float[] llrs = new float[graph.variables()];
            IntStream.range(0, llrs.length)
                    .forEach(at -> llrs[at] = (float) (3 + Math.sqrt(6) * random.nextGaussian()));
            double[] ones = posteriors(graph, llrs);
            float[] found = decoded(graph, Crc.NONE, llrs);
            for (int bit = 0; bit < ones.length; bit++) {
                near += Math.abs(found[bit] - Math.log(1 / ones[bit] - 1)) < nats ? 1 : 0;
            }
        }
        return near / 300.0 / graph.variables();
    }

    @Test
    void withoutCyclesTheLlrsAreThePosteriors() {
        assertTrue(shareWithin(TREE, 0.05) > 0.9);
        assertTrue(shareWithin(TREE, Math.log(2)) > 0.99);
    }

    @Test
    void onTheHammingCodeMostOddsAreRightWithinAFactorOfTwo() {
        assertTrue(shareWithin(HAMMING, Math.log(2)) > 0.8);
    }

    /** Two checks on the same two bits feed each other, so the beliefs grow without end. */
    @Test
    void aRivalLimitsBeliefsThatACycleInflates() {
        TannerGraph twice = TannerGraph.of(2, List.of(new int[] {0, 1}, new int[] {0, 1}));
        assertArrayEquals(new float[] {-1.5f, -1.5f}, decoded(twice, Crc.NONE, -2, 0.5f), 1e-4f);
    }

    @Test
    void certainAndErasedBitsGiveFiniteLlrs() {
        float[] found = decoded(TREE, Crc.NONE, -Code.CERTAIN, Code.CERTAIN, 0, 0, 0, Code.CERTAIN, 0, 0, 0);
        assertArrayEquals(new float[] {-30, 30, -30, 0, 0, 30, -30, 0, 0}, found, 0.01f);
    }

    @Test
    void aBlockIsSureIfItsCrcHoldsAndNotOtherwise() {
        TannerGraph none = TannerGraph.of(3, List.of());
        Crc parity = new Crc(1, 1);
        assertEquals(-30, decoded(none, parity, -1, 2, -3)[0], 0.01);
        assertEquals(-1, decoded(none, parity, -1, 2, 3)[0], 1e-4);
    }
}
