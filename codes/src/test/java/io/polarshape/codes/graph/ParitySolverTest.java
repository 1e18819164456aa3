package io.polarshape.codes.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParitySolverTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private void assertEncodes(TannerGraph graph, ParitySolver solver) {
        long[] values = random.longs(graph.variables()).toArray();
        long[] given = values.clone();
        solver.solve(values, solver.newSyndrome());
        Arrays.stream(solver.inputs()).forEach(input -> assertEquals(given[input], values[input]));
        for (int word : new int[] {0, 17, 63}) {
            assertTrue(RandomGraphs.holds(graph, variable -> (int) (values[variable] >>> word) & 1));
        }
    }

    @Test
    void theInputsSpanAsManyCodewordsAsBruteForceCounts() {
        for (int trial = 0; trial < 300; trial++) {
            int variables = random.nextInt(1, 12);
            TannerGraph graph = RandomGraphs.of(variables, random.nextInt(1, 14), random.nextDouble(), random);
            long codewords = IntStream.range(0, 1 << variables)
                    .filter(word -> RandomGraphs.holds(graph, variable -> (word >> variable) & 1))
                    .count();

            ParitySolver solver = new ParitySolver(
                    graph, IntStream.range(0, variables - graph.checks()).toArray());

            assertEquals(codewords, 1L << solver.inputs().length);
            assertEncodes(graph, solver);
        }
    }

    @Test
    void aTrueInformationSetIsKeptAsItIs() {
        for (int trial = 0; trial < 20; trial++) {
            TannerGraph graph = RandomGraphs.of(400, 200, random.nextDouble(0.01, 0.1), random);
            int[] inputs = new ParitySolver(graph, IntStream.range(0, 200).toArray()).inputs();

            ParitySolver again = new ParitySolver(graph, inputs);

            assertArrayEquals(inputs, again.inputs());
            assertEncodes(graph, again);
        }
    }

    @Test
    void theHammingCodeTakesItsFirstFourBits() {
        TannerGraph hamming =
                TannerGraph.of(7, List.of(new int[] {0, 1, 3, 4}, new int[] {0, 2, 3, 5}, new int[] {1, 2, 3, 6}));

        assertArrayEquals(new int[] {0, 1, 2, 3}, new ParitySolver(hamming, new int[] {0, 1, 2, 3}).inputs());
    }
}
