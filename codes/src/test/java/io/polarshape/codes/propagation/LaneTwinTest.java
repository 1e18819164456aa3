package io.polarshape.codes.propagation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.polarshape.api.Code;
import io.polarshape.codes.graph.CodeBlock;
import io.polarshape.codes.graph.RandomGraphs;
import io.polarshape.codes.graph.TannerGraph;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LaneTwinTest {
    private final SplittableRandom random = new SplittableRandom(1);

    /** From far below the waterfall to beyond the range of the rounding, with erased and certain bits. */
    private float[] word(int length) {
        double snr = Math.pow(10, random.nextDouble(-1, 0.8));
        double gain = random.nextInt(4) == 0 ? Math.pow(10, random.nextDouble(-3, 30)) : 1;
        float[] llrs = new float[length];
        for (int bit = 0; bit < length; bit++) {
            llrs[bit] = switch (random.nextInt(60)) {
                case 0 -> 0;
                case 1 -> Code.CERTAIN;
                default -> (float) (gain * 2 * (snr + Math.sqrt(snr) * random.nextGaussian()));
            };
        }
        return llrs;
    }

    @Test
    void theLanesGiveTheBitsAndVerdictsOfThePlainDecoder() {
        Set<Boolean> verdicts = new HashSet<>();
        for (int trial = 0; trial < 40; trial++) {
            int variables = random.nextInt(2, 100);
            double density = trial % 8 == 0 ? 0.9 : 5.0 / variables;
            TannerGraph graph = RandomGraphs.of(variables, random.nextInt(1, variables), density, random);
            CodeBlock block = Received.block(graph, variables - random.nextInt(variables / 8 + 1));
            PropagationSettings settings = new PropagationSettings(
                    random.nextInt(1, 15),
                    PropagationSettings.Order.values()[trial % 2],
                    PropagationSettings.Rule.FAST);
            Quantizer quantizer = new Quantizer(block);
            Propagation lanes = new LanePropagation(block, settings, quantizer);
            Propagation plain = new PlainPropagation(block, settings, new SoftMinimum(quantizer), "");
            for (int count : new int[] {1, 50, 7}) {
                float[][] words =
                        Stream.generate(() -> word(variables)).limit(count).toArray(float[][]::new);

                List<String> expected = Received.by(plain, words).results;

                assertEquals(expected, Received.by(lanes, words).results);
                expected.forEach(result -> verdicts.add(result.endsWith("true")));
            }
        }
        assertEquals(Set.of(true, false), verdicts);
    }

    @Test
    void aFinishedWordGivesItsLaneToTheNextWhileASlowOneGoesOn() {
        // Beside an erased pair whose bits never learn anything, the third bit breaks the check for good.
        TannerGraph graph = TannerGraph.of(3, List.<int[]>of(new int[] {0, 1, 2}));
        CodeBlock block = Received.block(graph, 3);
        float[][] words = new float[100][];
        Arrays.setAll(words, word -> word == 0 ? new float[] {0, 0, -3} : new float[] {3, 3, 3});
        PropagationSettings settings =
                new PropagationSettings(20, PropagationSettings.Order.LAYERED, PropagationSettings.Rule.FAST);

        Received received = Received.by(new LanePropagation(block, settings, new Quantizer(block)), words);

        assertEquals("{2} false", received.results.get(0));
        assertEquals(99, received.orderOfEnding.indexOf(0));
    }
}
