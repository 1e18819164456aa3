package io.polarshape.codes.graph;

import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Matrices for tests, of any rank, with empty rows and columns among them. */
public final class RandomGraphs {
    private RandomGraphs() {}

    public static TannerGraph of(int variables, int checks, double density, RandomGenerator random) {
        return TannerGraph.of(
                variables,
                IntStream.range(0, checks)
                        .mapToObj(check -> IntStream.range(0, variables)
                                .filter(variable -> random.nextDouble() < density)
                                .toArray())
                        .toList());
    }

    public static boolean holds(TannerGraph graph, IntUnaryOperator bits) {
        return IntStream.range(0, graph.checks())
                .allMatch(check -> graph.row(check).map(bits).sum() % 2 == 0);
    }
}
