package io.polarshape.engine.theory.contract;

import io.polarshape.api.Channel;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A channel of two axes, of which each symbol shows only one: I and Q in turn. What the axes of a symbol share, such as a
 * gain, then does not look like memory, while all that ties symbols together still does.
 */
record OneAxis(Channel channel) implements Channel {
    @Override
    public boolean hasSnr() {
        return channel.hasSnr();
    }

    @Override
    public boolean hasMemory() {
        return channel.hasMemory();
    }

    @Override
    public boolean hasMismatchedMetric() {
        return channel.hasMismatchedMetric();
    }

    @Override
    public int outputWidth() {
        return channel.outputWidth();
    }

    @Override
    public void send(int point, double noiseVariance, RandomGenerator random, double[] output) {
        channel.send(point, noiseVariance, random, output);
    }

    @Override
    public double logLikelihood(double[] output, int point, double noiseVariance) {
        return channel.logLikelihood(output, point, noiseVariance);
    }

    @Override
    public Optional<Quadrature> quadrature(int point, double noiseVariance) {
        return channel.quadrature(point, noiseVariance);
    }

    @Override
    public void sendAll(
            int[] points, int from, int to, double noiseVariance, RandomGenerator random, double[][] outputs) {
        int[] both = new int[2 * to];
        Arrays.setAll(both, position -> points[position / 2]);
        double[][] received = new double[outputs.length][both.length];
        channel.sendAll(both, 2 * from, 2 * to, noiseVariance, random, received);
        for (int number = 0; number < outputs.length; number++) {
            double[] row = received[number];
            for (int symbol = from; symbol < to; symbol++) {
                if (number > 0 && Double.compare(row[2 * symbol], row[2 * symbol + 1]) != 0) {
                    throw new IllegalStateException("sendAll gives the I and the Q of a symbol other values of number "
                            + number + " of the output, but a separable channel's axes share all but number 0");
                }
                outputs[number][symbol] = row[2 * symbol + (symbol - from) % 2];
            }
        }
    }

    @Override
    public void logLikelihoods(double[][] outputs, int count, double noiseVariance, float[][] logLikelihoods) {
        double[][] both = new double[outputs.length][2 * count];
        for (int number = 0; number < outputs.length; number++) {
            double[] row = outputs[number];
            Arrays.setAll(both[number], position -> row[position / 2]);
        }
        float[][] logs = new float[logLikelihoods.length][2 * count];
        channel.logLikelihoods(both, 2 * count, noiseVariance, logs);
        for (int point = 0; point < logs.length; point++) {
            for (int symbol = 0; symbol < count; symbol++) {
                logLikelihoods[point][symbol] = logs[point][2 * symbol];
            }
        }
    }
}
