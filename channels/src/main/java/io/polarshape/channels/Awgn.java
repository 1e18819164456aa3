package io.polarshape.channels;

import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Plugin;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Additive white Gaussian noise: y = x + n. An output is y, as one number for real points and two for complex ones. */
public final class Awgn implements Channel.Separable, Channel.Replayable {
    /** Resolves equivocations down to 1e-290. */
    private static final NoiseLattice LINE = new NoiseLattice(0.2, 37);

    /** Resolves equivocations down to 1e-20, with 2,000 nodes. */
    private static final NoiseLattice PLANE = new NoiseLattice(0.4, 10);

    private final SignalSpace space;

    public Awgn(Constellation points) {
        space = SignalSpace.of(points);
    }

    @Override
    public int outputWidth() {
        return space.dimensions();
    }

    @Override
    public void send(int point, double noiseVariance, RandomGenerator random, double[] output) {
        double deviation = space.deviation(noiseVariance);
        for (int dimension = 0; dimension < space.dimensions(); dimension++) {
            output[dimension] = space.coordinates()[dimension][point] + deviation * random.nextGaussian();
        }
    }

    @Override
    public double logLikelihood(double[] output, int point, double noiseVariance) {
        return space.logLikelihood(output, point, 1, noiseVariance);
    }

    @Override
    public void sendAll(
            int[] points, int from, int to, double noiseVariance, RandomGenerator random, double[][] outputs) {
        double deviation = space.deviation(noiseVariance);
        double[] real = space.coordinates()[0];
        double[] across = outputs[0];
        if (space.dimensions() == 1) {
            for (int position = from; position < to; position++) {
                across[position] = real[points[position]] + deviation * random.nextGaussian();
            }
            return;
        }
        double[] imaginary = space.coordinates()[1];
        double[] up = outputs[1];
        for (int position = from; position < to; position++) {
            across[position] = real[points[position]] + deviation * random.nextGaussian();
            up[position] = imaginary[points[position]] + deviation * random.nextGaussian();
        }
    }

    /**
     * Works in floats, whose loops every JDK vectorises. The outputs are first measured from point 0 in units of σ√2,
     * which makes the result independent of the points' scale and offset. They wait in the first rows of the result,
     * which are therefore filled last.
     */
    @Override
    public void logLikelihoods(double[][] outputs, int count, double noiseVariance, float[][] logLikelihoods) {
        double scale = Math.sqrt(0.5) / space.deviation(noiseVariance);
        for (int dimension = 0; dimension < space.dimensions(); dimension++) {
            rescale(outputs[dimension], count, space.coordinates()[dimension][0], scale, logLikelihoods[dimension]);
        }
        float[] across = logLikelihoods[0];
        if (space.dimensions() == 1) {
            for (int point = logLikelihoods.length - 1; point >= 0; point--) {
                onLine(across, count, place(0, point, scale), logLikelihoods[point]);
            }
            return;
        }
        float[] up = logLikelihoods[1];
        for (int point = 2; point < logLikelihoods.length; point++) {
            inPlane(across, up, count, place(0, point, scale), place(1, point, scale), logLikelihoods[point]);
        }
        inPlaneForFirstTwo(across, up, count, place(0, 1, scale), place(1, 1, scale));
    }

    private float place(int dimension, int point, double scale) {
        double[] axis = space.coordinates()[dimension];
        return (float) ((axis[point] - axis[0]) * scale);
    }

    private static void rescale(double[] outputs, int count, double origin, double scale, float[] result) {
        for (int position = 0; position < count; position++) {
            result[position] = (float) ((outputs[position] - origin) * scale);
        }
    }

    private static void onLine(float[] across, int count, float real, float[] result) {
        for (int position = 0; position < count; position++) {
            float distance = across[position] - real;
            result[position] = -(distance * distance);
        }
    }

    private static void inPlane(float[] across, float[] up, int count, float real, float imaginary, float[] result) {
        for (int position = 0; position < count; position++) {
            float x = across[position] - real;
            float y = up[position] - imaginary;
            result[position] = -(x * x + y * y);
        }
    }

    /** Replaces the coordinates by the results of point 0, which is the origin, and of point 1. */
    private static void inPlaneForFirstTwo(float[] across, float[] up, int count, float real, float imaginary) {
        for (int position = 0; position < count; position++) {
            float x = across[position];
            float y = up[position];
            across[position] = -(x * x + y * y);
            up[position] = -((x - real) * (x - real) + (y - imaginary) * (y - imaginary));
        }
    }

    @Override
    public Optional<Quadrature> quadrature(int point, double noiseVariance) {
        NoiseLattice lattice = space.dimensions() == 1 ? LINE : PLANE;
        return Optional.of(lattice.around(space.faded(point, 1), space.deviation(noiseVariance)));
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("awgn", "Additive white Gaussian noise, real or complex as the points are", Awgn.class);
        }
    }
}
