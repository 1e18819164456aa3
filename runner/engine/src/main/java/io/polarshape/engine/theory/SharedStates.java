package io.polarshape.engine.theory;

import com.google.common.primitives.Doubles;
import io.polarshape.api.Distributions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;

/**
 * The pairs (x, y) of one axis, grouped by the state g that I and Q share, such as a gain. The axes are independent only
 * given g. If the tilted pairs of a state sum to T(g), then a whole symbol's sum to Σ T(g)² / P(g).
 */
final class SharedStates {
    private final double[] probabilities;
    private final int[] states;

    /** {@code [state]}: its pairs. */
    private final int[][] members;

    SharedStates(SymbolPairs pairs) {
        probabilities = pairs.probabilities();
        Map<List<Double>, Integer> known = new HashMap<>();
        states = new int[probabilities.length];
        for (int pair = 0; pair < states.length; pair++) {
            double[] output = pairs.output(pair);
            states[pair] = known.computeIfAbsent(Doubles.asList(output).subList(1, output.length), key -> known.size());
        }
        members = IntStream.range(0, known.size())
                .mapToObj(state -> IntStream.range(0, states.length)
                        .filter(pair -> states[pair] == state)
                        .toArray())
                .toArray(int[][]::new);
    }

    int count() {
        return members.length;
    }

    /** The state of a pair. */
    int of(int pair) {
        return states[pair];
    }

    /** For each state, the sum of some values over its pairs. */
    double[] sums(double[] values) {
        return Arrays.stream(members)
                .mapToDouble(pairs -> Arrays.stream(select(values, pairs)).sum())
                .toArray();
    }

    /** The weight of each pair on I, with all that Q may then be summed out. */
    double[] ofSymbols(double[] tilted) {
        double[] weights = new double[tilted.length];
        for (int[] pairs : members) {
            double probability = Arrays.stream(select(probabilities, pairs)).sum();
            double factor =
                    probability > 0 ? Arrays.stream(select(tilted, pairs)).sum() / probability : 0;
            for (int pair : pairs) {
                weights[pair] = tilted[pair] * factor;
            }
        }
        return weights;
    }

    /** Draws the pair on Q, given that on I. */
    IntUnaryOperator partners(double[] tilted, RandomGenerator random) {
        Map<Integer, DiscreteSampler> samplers = new HashMap<>();
        return first -> {
            int[] pairs = members[states[first]];
            DiscreteSampler sampler = samplers.computeIfAbsent(
                    states[first],
                    state -> GuideTableDiscreteSampler.of(
                            random::nextLong, Distributions.normalized(select(tilted, pairs))));
            return pairs[sampler.sample()];
        };
    }

    private static double[] select(double[] values, int[] pairs) {
        return Arrays.stream(pairs).mapToDouble(pair -> values[pair]).toArray();
    }
}
