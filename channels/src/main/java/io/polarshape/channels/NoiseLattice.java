package io.polarshape.channels;

import io.polarshape.api.Channel.Quadrature;
import io.polarshape.api.Distributions;
import java.util.Arrays;

/**
 * The trapezoidal rule for Gaussian noise, which converges exponentially for smooth functions. Unlike Gauss-Hermite
 * nodes, these lie on one lattice for all inputs, so whoever averages can treat each output once; and they stay dense
 * far out, at the decision boundaries, where all of a tiny equivocation arises.
 *
 * @param step between nodes, in standard deviations
 * @param radius of the disc of nodes, in standard deviations
 */
record NoiseLattice(double step, double radius) {
    /** The nodes around a centre of one or two dimensions. */
    Quadrature around(double[] centre, double deviation) {
        Axis across = axis(centre[0], deviation);
        if (centre.length == 1) {
            return new Quadrature(
                    across.weights(),
                    Arrays.stream(across.nodes())
                            .mapToObj(node -> new double[] {node})
                            .toArray(double[][]::new));
        }
        Axis up = axis(centre[1], deviation);
        int side = across.nodes().length;
        double[] weights = new double[side * side];
        double[][] outputs = new double[side * side][];
        double least = step * step / (2 * Math.PI) * StrictMath.exp(-radius * radius / 2);
        int count = 0;
        for (int column = 0; column < side; column++) {
            for (int row = 0; row < side; row++) {
                double weight = across.weights()[column] * up.weights()[row];
                if (weight >= least) {
                    weights[count] = weight;
                    outputs[count++] = new double[] {across.nodes()[column], up.nodes()[row]};
                }
            }
        }
        return new Quadrature(Distributions.normalized(Arrays.copyOf(weights, count)), Arrays.copyOf(outputs, count));
    }

    private record Axis(double[] nodes, double[] weights) {}

    private Axis axis(double centre, double deviation) {
        double spacing = step * deviation;
        double nearest = Math.rint(centre / spacing);
        double offset = centre / spacing - nearest;
        int reach = (int) Math.ceil(radius / step);
        double[] nodes = new double[2 * reach + 1];
        double[] weights = new double[nodes.length];
        for (int node = -reach; node <= reach; node++) {
            double noise = (node - offset) * step;
            nodes[node + reach] = (nearest + node) * spacing;
            weights[node + reach] = StrictMath.exp(-noise * noise / 2);
        }
        return new Axis(nodes, Distributions.normalized(weights));
    }
}
