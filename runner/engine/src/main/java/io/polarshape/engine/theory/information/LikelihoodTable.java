package io.polarshape.engine.theory.information;

import io.polarshape.api.Channel;
import io.polarshape.api.Distributions;
import io.polarshape.api.Mapping;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * A channel at one noise variance as a sparse matrix. Building it is the costly step; trying a distribution on it then
 * takes one logarithm an output. {@link FastMath#exp} is plain Java, so like {@link StrictMath} it is the same everywhere.
 */
final class LikelihoodTable {
    private static final double LEAST_WEIGHT = 1e-11;

    /** Likelihoods that are this many nats below an output's greatest are left out. */
    private static final double RANGE_NATS = 28;

    private final OutputNodes nodes;

    /** {@code [output][k]}: the points that could have caused an output. */
    private final short[][] causes;

    /** {@code [output][k]}: their likelihoods over the greatest. */
    private final double[][] likelihoods;

    /** E[ln likelihood | point], on the same scale. */
    private final double[] ownLogLikelihoods;

    LikelihoodTable(Channel channel, int order, double noiseVariance) {
        nodes = OutputNodes.of(channel, order, noiseVariance, LEAST_WEIGHT);
        int outputs = nodes.outputs().size();
        causes = new short[outputs][];
        likelihoods = new double[outputs][];
        double[] peaks = new double[outputs];
        double[] row = new double[order];
        short[] kept = new short[order];
        for (int output = 0; output < outputs; output++) {
            double[] numbers = nodes.outputs().get(output);
            double peak = Double.NEGATIVE_INFINITY;
            for (int point = 0; point < order; point++) {
                row[point] = channel.logLikelihood(numbers, point, noiseVariance);
                peak = row[point] > peak ? row[point] : peak;
            }
            int count = 0;
            for (int point = 0; point < order; point++) {
                if (row[point] - peak > -RANGE_NATS) {
                    row[count] = FastMath.exp(row[point] - peak);
                    kept[count++] = (short) point;
                }
            }
            peaks[output] = peak;
            causes[output] = Arrays.copyOf(kept, count);
            likelihoods[output] = Arrays.copyOf(row, count);
        }
        ownLogLikelihoods = new double[order];
        for (int point = 0; point < order; point++) {
            for (int k = 0; k < nodes.nodes()[point].length; k++) {
                int output = nodes.nodes()[point][k];
                double own = channel.logLikelihood(nodes.outputs().get(output), point, noiseVariance) - peaks[output];
                ownLogLikelihoods[point] += nodes.weights()[point][k] * (own > -RANGE_NATS ? own : -RANGE_NATS);
            }
        }
    }

    /** I(X;Y) in nats. */
    double information(double[] distribution) {
        return Distributions.mean(distribution, divergences(distribution));
    }

    /** Σ H(Bᵢ | Y) over the bits of a label, in nats. */
    double bitEquivocations(Mapping mapping, double[] distribution) {
        double[] weights = nodes.outputWeights(distribution);
        int levels = mapping.levels();
        // [2 * level + bit]: the probability of an output together with that bit, on the output's own scale.
        double[] joint = new double[2 * levels];
        double nats = 0;
        for (int output = 0; output < causes.length; output++) {
            Arrays.fill(joint, 0);
            for (int k = 0; k < causes[output].length; k++) {
                int point = causes[output][k];
                int label = mapping.label(point);
                double share = distribution[point] * likelihoods[output][k];
                for (int level = 0; level < levels; level++) {
                    joint[2 * level + ((label >>> level) & 1)] += share;
                }
            }
            double total = joint[0] + joint[1];
            for (double share : joint) {
                nats -= share > Double.MIN_NORMAL
                        ? weights[output] * (share / total) * StrictMath.log(share / total)
                        : 0;
            }
        }
        return nats;
    }

    /** D(p(y|x) ‖ p(y)) of each point x, in nats. It is finite even for a point that is never sent. */
    double[] divergences(double[] distribution) {
        double[] logMixtures = new double[causes.length];
        for (int output = 0; output < causes.length; output++) {
            short[] points = causes[output];
            double[] values = likelihoods[output];
            double mixture = 0;
            for (int k = 0; k < points.length; k++) {
                mixture += distribution[points[k]] * values[k];
            }
            logMixtures[output] = StrictMath.log(Math.max(mixture, Double.MIN_NORMAL));
        }
        double[] divergences = new double[ownLogLikelihoods.length];
        for (int point = 0; point < divergences.length; point++) {
            int[] outputs = nodes.nodes()[point];
            double[] weights = nodes.weights()[point];
            double mean = 0;
            for (int k = 0; k < outputs.length; k++) {
                mean += weights[k] * logMixtures[outputs[k]];
            }
            divergences[point] = ownLogLikelihoods[point] - mean;
        }
        return divergences;
    }
}
