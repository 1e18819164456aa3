package io.polarshape.channels;

import io.polarshape.api.Constellation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A constellation as plain arrays, for channels that add Gaussian noise.
 *
 * @param coordinates {@code [dimension][point]}, with one dimension for real points and two for complex ones
 * @param peak the largest magnitude of a point
 * @param positions those of a frame that make up one symbol: two if the points are an axis of a QAM
 */
record SignalSpace(double[][] coordinates, double peak, int positions) {
    /** Noise stays within this factor of the peak, or 340 dB, so that squared distances fit a float and are never NaN. */
    private static final double NOISE_RANGE = 1e17;

    static SignalSpace of(Constellation points) {
        double[] real =
                IntStream.range(0, points.order()).mapToDouble(points::real).toArray();
        double[] imaginary = IntStream.range(0, points.order())
                .mapToDouble(points::imaginary)
                .toArray();
        return new SignalSpace(
                points.isComplex() ? new double[][] {real, imaginary} : new double[][] {real},
                Math.sqrt(Arrays.stream(points.energies()).max().orElseThrow()),
                points.isAxis() ? 2 : 1);
    }

    int dimensions() {
        return coordinates.length;
    }

    /** The noise's standard deviation in each dimension. */
    double deviation(double noiseVariance) {
        return Math.sqrt(variancePerDimension(noiseVariance));
    }

    private double variancePerDimension(double noiseVariance) {
        double least = peak * (1 / NOISE_RANGE);
        double most = peak * NOISE_RANGE;
        double variance = dimensions() == 1 ? noiseVariance : noiseVariance / 2;
        if (variance < least * least) {
            return least * least;
        }
        return variance > most * most ? most * most : variance;
    }

    /** ln p(y | x) for y = gain·x + noise, without the constant. The output starts with y. */
    double logLikelihood(double[] output, int point, double gain, double noiseVariance) {
        double squaredDistance = 0;
        for (int dimension = 0; dimension < coordinates.length; dimension++) {
            double difference = output[dimension] - gain * coordinates[dimension][point];
            squaredDistance += difference * difference;
        }
        return -0.5 * squaredDistance / variancePerDimension(noiseVariance);
    }

    /** Where a point arrives without noise. */
    double[] faded(int point, double gain) {
        return Arrays.stream(coordinates)
                .mapToDouble(axis -> gain * axis[point])
                .toArray();
    }
}
