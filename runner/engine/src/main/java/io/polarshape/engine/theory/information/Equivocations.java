package io.polarshape.engine.theory.information;

import io.polarshape.api.Channel;
import io.polarshape.api.Mapping;
import java.util.Arrays;

/**
 * H(B | earlier levels, Y) of each level. It sums the entropies of the posteriors, all of them positive terms, rather
 * than subtract informations, so a result of 1e-100 is as good as one of 0.5.
 */
final class Equivocations {
    private static final double UNDERFLOW_NATS = -700;

    private Equivocations() {}

    static double[] of(Channel channel, Mapping mapping, double[] distribution, double noiseVariance) {
        OutputNodes nodes = OutputNodes.of(channel, mapping.order(), noiseVariance, 0);
        double[] weights = nodes.outputWeights(distribution);
        double[] joint = new double[mapping.order()];
        double[] words = new double[1 << mapping.levels()];
        double[] nats = new double[mapping.levels()];
        for (int output = 0; output < weights.length; output++) {
            double total = weights[output] > 0
                    ? joint(channel, nodes.outputs().get(output), distribution, noiseVariance, joint)
                    : 0;
            for (int part = 0; total > 0 && part < mapping.parts(); part++) {
                Arrays.fill(words, 0);
                for (int point = 0; point < joint.length; point++) {
                    words[mapping.word(point, part)] += joint[point];
                }
                addLevels(words, weights[output] / total, nats);
            }
        }
        return Arrays.stream(nats)
                .map(sum -> Math.min(1, sum / mapping.parts() / StrictMath.log(2)))
                .toArray();
    }

    /** Fills in P(x)·p(y|x) on some scale, and returns the sum. */
    private static double joint(
            Channel channel, double[] output, double[] distribution, double noiseVariance, double[] joint) {
        double peak = Double.NEGATIVE_INFINITY;
        for (int point = 0; point < joint.length; point++) {
            joint[point] = distribution[point] > 0
                    ? channel.logLikelihood(output, point, noiseVariance)
                    : Double.NEGATIVE_INFINITY;
            peak = joint[point] > peak ? joint[point] : peak;
        }
        double total = 0;
        for (int point = 0; point < joint.length; point++) {
            double relative = joint[point] - peak;
            joint[point] = relative > UNDERFLOW_NATS ? distribution[point] * StrictMath.exp(relative) : 0;
            total += joint[point];
        }
        return total;
    }

    /** Sums out the levels from the last, whose bit is a word's highest, and adds each one's entropy. */
    private static void addLevels(double[] words, double weight, double[] nats) {
        for (int level = nats.length - 1; level >= 0; level--) {
            for (int earlier = 0; earlier < 1 << level; earlier++) {
                double more = Math.max(words[earlier], words[earlier + (1 << level)]);
                double less = Math.min(words[earlier], words[earlier + (1 << level)]);
                words[earlier] = more + less;
                if (less > Double.MIN_NORMAL) {
                    double odds = less / more;
                    nats[level] += weight * ((more + less) * StrictMath.log1p(odds) - less * StrictMath.log(odds));
                }
            }
        }
    }
}
