package io.polarshape.engine.theory;

import io.polarshape.api.Channel;
import io.polarshape.engine.theory.information.OutputNodes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The pairs (x, y) that one use of a channel can give, and for each the law of a rival's <em>lead</em>
 * ln p(y|X̄) − ln p(y|x), where X̄ is drawn independently from the same input distribution.
 */
final class SymbolPairs {
    private static final double LEAST_WEIGHT = 1e-14;

    /** Rivals that are this many nats behind an output's best point are left out. */
    private static final double RANGE_NATS = 60;

    /** With more outputs than this, the channel counts as continuous, whatever pattern its quadrature has. */
    static final int MOST_LATTICE_OUTPUTS = 64;

    /** {@code [output]}: the rivals that are in range. */
    private final Rivals[] rivals;

    private final List<double[]> distinctOutputs;
    private final double[] logDistribution;
    private final int[] points;
    private final int[] outputs;
    private final double[] probabilities;
    private final double[] ownMetrics;
    private final double[] logNotBehind;

    /** Some points with their probabilities, and their log-likelihoods less the greatest, which is {@code peak}. */
    record Rivals(short[] points, double[] probabilities, double[] metrics, double peak) {}

    /** For each pair, ln E[exp(s·lead)] and its first two derivatives at one s, side by side. */
    record Cumulants(double s, double[] triples) {}

    SymbolPairs(Channel channel, double[] distribution, double noiseVariance) {
        this(channel, distribution, noiseVariance, LEAST_WEIGHT);
    }

    /** Outputs that are no more likely than {@code leastWeight} are left out. */
    SymbolPairs(Channel channel, double[] distribution, double noiseVariance, double leastWeight) {
        OutputNodes nodes = OutputNodes.of(channel, distribution.length, noiseVariance, leastWeight);
        int[] sent = IntStream.range(0, distribution.length)
                .filter(point -> distribution[point] > 0)
                .toArray();
        distinctOutputs = nodes.outputs();
        rivals = nodes.outputs().stream()
                .map(output -> rivals(channel, output, sent, distribution, noiseVariance))
                .toArray(Rivals[]::new);
        int count =
                Arrays.stream(sent).map(point -> nodes.nodes()[point].length).sum();
        logDistribution = Arrays.stream(distribution).map(StrictMath::log).toArray();
        points = new int[count];
        outputs = new int[count];
        probabilities = new double[count];
        ownMetrics = new double[count];
        logNotBehind = new double[count];
        int pair = 0;
        for (int point : sent) {
            for (int k = 0; k < nodes.nodes()[point].length; k++, pair++) {
                int output = nodes.nodes()[point][k];
                double own = channel.logLikelihood(nodes.outputs().get(output), point, noiseVariance);
                points[pair] = point;
                outputs[pair] = output;
                probabilities[pair] = distribution[point] * nodes.weights()[point][k];
                ownMetrics[pair] = Math.max(-RANGE_NATS, own - rivals[output].peak());
                logNotBehind[pair] = logAtLeast(rivals[output], ownMetrics[pair]);
            }
        }
    }

    private static Rivals rivals(
            Channel channel, double[] output, int[] sent, double[] distribution, double noiseVariance) {
        double[] metrics = new double[sent.length];
        double peak = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < sent.length; k++) {
            metrics[k] = channel.logLikelihood(output, sent[k], noiseVariance);
            peak = metrics[k] > peak ? metrics[k] : peak;
        }
        double[] probabilities = new double[sent.length];
        short[] points = new short[sent.length];
        int count = 0;
        for (int k = 0; k < sent.length; k++) {
            if (metrics[k] - peak >= -RANGE_NATS) {
                metrics[count] = metrics[k] - peak;
                points[count] = (short) sent[k];
                probabilities[count++] = distribution[sent[k]];
            }
        }
        return new Rivals(
                Arrays.copyOf(points, count), Arrays.copyOf(probabilities, count), Arrays.copyOf(metrics, count), peak);
    }

    private static double logAtLeast(Rivals rivals, double metric) {
        double probability = 0;
        for (int k = 0; k < rivals.metrics().length; k++) {
            probability += rivals.metrics()[k] >= metric ? rivals.probabilities()[k] : 0;
        }
        return StrictMath.log(probability);
    }

    /** P(x, y) of each pair. */
    double[] probabilities() {
        return probabilities;
    }

    /** The numbers of a pair's y. */
    double[] output(int pair) {
        return distinctOutputs.get(outputs[pair]);
    }

    int count() {
        return points.length;
    }

    /** A pair's x. */
    int point(int pair) {
        return points[pair];
    }

    /** ln P(x) of a pair. */
    double logOfPoint(int pair) {
        return logDistribution[points[pair]];
    }

    /** A pair's y, as a number below {@link #outputCount}. */
    int outputIndex(int pair) {
        return outputs[pair];
    }

    int outputCount() {
        return rivals.length;
    }

    Rivals rivalsAt(int output) {
        return rivals[output];
    }

    /** ln p(y|x) of a pair, on the scale of its output's {@link Rivals}. */
    double ownMetric(int pair) {
        return ownMetrics[pair];
    }

    /** P(y) of each output. */
    double[] outputProbabilities() {
        double[] sums = new double[rivals.length];
        for (int pair = 0; pair < outputs.length; pair++) {
            sums[outputs[pair]] += probabilities[pair];
        }
        return sums;
    }

    /** ln P(lead ≥ 0). */
    double logNotBehind(int pair) {
        return logNotBehind[pair];
    }

    /** Whether some rival's lead is positive. */
    boolean canBeBeaten(int pair) {
        return ownMetrics[pair] < 0;
    }

    Cumulants cumulants(double s) {
        double[] byOutput = new double[3 * rivals.length];
        for (int output = 0; output < rivals.length; output++) {
            double[] metrics = rivals[output].metrics();
            double sum = 0;
            double first = 0;
            double second = 0;
            for (int k = 0; k < metrics.length; k++) {
                double tilted = rivals[output].probabilities()[k] * StrictMath.exp(s * metrics[k]);
                sum += tilted;
                first += tilted * metrics[k];
                second += tilted * metrics[k] * metrics[k];
            }
            byOutput[3 * output] = StrictMath.log(sum);
            byOutput[3 * output + 1] = first / sum;
            byOutput[3 * output + 2] = Math.max(0, second / sum - (first / sum) * (first / sum));
        }
        double[] triples = new double[3 * outputs.length];
        for (int pair = 0; pair < outputs.length; pair++) {
            triples[3 * pair] = byOutput[3 * outputs[pair]] - s * ownMetrics[pair];
            triples[3 * pair + 1] = byOutput[3 * outputs[pair] + 1] - ownMetrics[pair];
            triples[3 * pair + 2] = byOutput[3 * outputs[pair] + 2];
        }
        return new Cumulants(s, triples);
    }

    /** The step of which all leads are whole multiples, as on a BSC; 0 if there is none. */
    double latticeStep() {
        if (rivals.length > MOST_LATTICE_OUTPUTS) {
            return 0;
        }
        return commonStep(Arrays.stream(rivals).flatMapToDouble(row -> Arrays.stream(row.metrics())));
    }

    /** The least of some differences, if all the others are whole multiples of it; else 0. */
    static double commonStep(DoubleStream differences) {
        double[] gaps = differences.map(Math::abs).filter(gap -> gap > 1e-9).toArray();
        double step = Arrays.stream(gaps).min().orElse(0);
        return Arrays.stream(gaps).allMatch(gap -> Math.abs(Math.IEEEremainder(gap, step)) < 1e-9) ? step : 0;
    }
}
