package io.polarshape.channels;

import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.SettingException;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A channel given by P(y|x), with a row for each point. An output is the index of a column. It has no SNR. */
abstract class MatrixChannel implements Channel.Discrete {
    private final double[][] transitions;
    private final double[][] logTransitions;

    /** Each row's running sums. From its last possible output on they are infinite, so rounding cannot pass that. */
    private final double[][] thresholds;

    MatrixChannel(double[][] transitions) {
        this.transitions = transitions;
        logTransitions = Arrays.stream(transitions)
                .map(row -> Arrays.stream(row).map(StrictMath::log).toArray())
                .toArray(double[][]::new);
        thresholds = Arrays.stream(transitions).map(MatrixChannel::thresholds).toArray(double[][]::new);
    }

    /** The matrix of a channel with two inputs, if the constellation has two points. */
    static double[][] binary(Constellation points, double[] fromZero, double[] fromOne) {
        if (points.order() != 2) {
            throw new SettingException(
                    "constellation",
                    "this channel has 2 inputs, but the constellation has " + points.order()
                            + " points; use bpsk or ook, or the channel dmc with a row for each point");
        }
        return new double[][] {fromZero, fromOne};
    }

    private static double[] thresholds(double[] row) {
        double[] sums = new double[row.length];
        double sum = 0;
        int last = 0;
        for (int output = 0; output < row.length; output++) {
            sum += row[output];
            sums[output] = sum;
            last = row[output] > 0 ? output : last;
        }
        Arrays.fill(sums, last, sums.length, Double.POSITIVE_INFINITY);
        return sums;
    }

    @Override
    public final boolean hasSnr() {
        return false;
    }

    @Override
    public final int outputWidth() {
        return 1;
    }

    @Override
    public final void send(int point, double noiseVariance, RandomGenerator random, double[] output) {
        output[0] = draw(thresholds[point], random.nextDouble());
    }

    @Override
    public final void sendAll(
            int[] points, int from, int to, double noiseVariance, RandomGenerator random, double[][] outputs) {
        for (int position = from; position < to; position++) {
            outputs[0][position] = draw(thresholds[points[position]], random.nextDouble());
        }
    }

    /** The first output whose threshold is above the chance. */
    private static int draw(double[] thresholds, double chance) {
        int low = 0;
        int high = thresholds.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (thresholds[middle] > chance) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    @Override
    public final double logLikelihood(double[] output, int point, double noiseVariance) {
        return entry(logTransitions[point], output[0]);
    }

    @Override
    public final void logLikelihoods(double[][] outputs, int count, double noiseVariance, float[][] logLikelihoods) {
        double[] columns = outputs[0];
        for (int point = 0; point < logLikelihoods.length; point++) {
            double[] row = logTransitions[point];
            float[] result = logLikelihoods[point];
            for (int position = 0; position < count; position++) {
                result[position] = (float) entry(row, columns[position]);
            }
        }
    }

    /** A number that is no column's index, as a damaged file may hold, tells nothing. */
    private static double entry(double[] row, double output) {
        int column = (int) output;
        return column == output && column >= 0 && column < row.length ? row[column] : 0;
    }

    @Override
    public final Optional<Quadrature> quadrature(int point, double noiseVariance) {
        double[] row = transitions[point];
        int[] possible =
                IntStream.range(0, row.length).filter(output -> row[output] > 0).toArray();
        return Optional.of(new Quadrature(
                Arrays.stream(possible).mapToDouble(output -> row[output]).toArray(),
                Arrays.stream(possible)
                        .mapToObj(output -> new double[] {output})
                        .toArray(double[][]::new)));
    }
}
