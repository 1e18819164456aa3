package io.polarshape.engine.theory.information;

import io.polarshape.api.Channel;
import io.polarshape.api.Channel.Quadrature;
import io.polarshape.api.Distributions;
import io.polarshape.api.Seeds;
import io.polarshape.engine.SeededRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The outputs over which a channel is averaged at one noise variance: its quadrature, or else samples from a fixed seed.
 * An output that several points share is listed once, so its likelihoods are computed once.
 *
 * @param outputs the distinct outputs
 * @param nodes {@code [point][k]}: an index into {@code outputs}
 * @param weights {@code [point][k]}: that output's weight when the point is sent
 */
public record OutputNodes(List<double[]> outputs, int[][] nodes, double[][] weights) {
    private static final long SEED = 0x5EED;
    private static final int MOST_SAMPLES = 1 << 17;
    private static final int MOST_SAMPLED_LIKELIHOODS = 1 << 22;

    /** Collects the outputs of all points, leaving out those of no more than the least weight. */
    public static OutputNodes of(Channel channel, int order, double noiseVariance, double leastWeight) {
        List<double[]> outputs = new ArrayList<>();
        Map<Key, Integer> known = new HashMap<>();
        int[][] nodes = new int[order][];
        double[][] weights = new double[order][];
        for (int point = 0; point < order; point++) {
            Quadrature rule = rule(channel, order, point, noiseVariance);
            int[] indices = new int[rule.weights().length];
            double[] kept = new double[indices.length];
            int count = 0;
            for (int node = 0; node < indices.length; node++) {
                if (rule.weights()[node] > leastWeight) {
                    kept[count] = rule.weights()[node];
                    indices[count++] = known.computeIfAbsent(new Key(rule.outputs()[node]), key -> {
                        outputs.add(key.output);
                        return outputs.size() - 1;
                    });
                }
            }
            nodes[point] = Arrays.copyOf(indices, count);
            weights[point] = Distributions.normalized(Arrays.copyOf(kept, count));
        }
        return new OutputNodes(outputs, nodes, weights);
    }

    private static Quadrature rule(Channel channel, int order, int point, double noiseVariance) {
        return channel.quadrature(point, noiseVariance).orElseGet(() -> {
            // The same random numbers at every variance keep the estimate smooth, so that it can be optimised.
            SeededRandom random = new SeededRandom(Seeds.derive(SEED, point));
            int samples = Math.min(MOST_SAMPLES, MOST_SAMPLED_LIKELIHOODS / order) / order;
            double[][] outputs = new double[samples][channel.outputWidth()];
            for (double[] output : outputs) {
                channel.send(point, noiseVariance, random, output);
            }
            return new Quadrature(Distributions.uniform(samples), outputs);
        });
    }

    /** The weight of each output when the input has a distribution. */
    public double[] outputWeights(double[] distribution) {
        double[] mixed = new double[outputs.size()];
        for (int point = 0; point < nodes.length; point++) {
            for (int k = 0; k < nodes[point].length; k++) {
                mixed[nodes[point][k]] += distribution[point] * weights[point][k];
            }
        }
        return mixed;
    }

    private static final class Key {
        private final double[] output;

        Key(double[] output) {
            this.output = output;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && Arrays.equals(output, key.output);
        }

        /** {@link Arrays#hashCode} collides badly on a lattice. */
        @Override
        public int hashCode() {
            long hash = 0;
            for (double number : output) {
                hash = Seeds.derive(hash, Double.doubleToLongBits(number));
            }
            return Long.hashCode(hash);
        }
    }
}
