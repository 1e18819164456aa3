package io.polarshape.engine.theory;

import com.google.common.math.IntMath;
import com.google.common.primitives.Doubles;
import io.polarshape.api.Distributions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.apache.commons.math3.util.FastMath;

/**
 * E[min(1, e^(threshold − i))] for the information density i of a codeword, from the law of i itself. That law is the
 * convolution of its symbols' laws, which is taken by a Fourier transform on a grid.
 *
 * <p>The laws are tilted first, so that the transform's 16 digits lie near the threshold however rare that is. Values on
 * a lattice, as on a BSC, are the grid. Others are {@linkplain DensityLaw#onGrid moved to it}, and what is too faint
 * for the transform is dropped. Both can only lower the result.
 */
final class ConvolvedOverlap {
    /** A sum that lies further from its mean than this would wrap around the grid. */
    private static final double DEVIATIONS = 9;

    private static final double FAINT = 1e-11;

    /** The grid's first value and its step. */
    private final double start;

    private final double step;

    /** ln of the factor that the sums lack. */
    private final double logScale;

    private final double s;

    /** {@code [k]}: the tilted weights up to node k and from it on, each discounted by its distance from k. */
    private final double[] upTo;

    private final double[] from;

    /** Some copies of a tilted law. */
    private record Part(DensityLaw law, int count, double logMass, double[] weights, double mean) {
        static Part of(DensityLaw law, int count, double s) {
            double[] logs = law.logTilted(s);
            double peak = Doubles.max(logs);
            double[] weights =
                    Arrays.stream(logs).map(log -> FastMath.exp(log - peak)).toArray();
            double logMass = peak + StrictMath.log(Arrays.stream(weights).sum());
            double[] scaled = Distributions.normalized(weights);
            return new Part(law, count, logMass, scaled, Distributions.mean(scaled, law.values()));
        }

        double[] squares() {
            return Arrays.stream(law.values())
                    .map(value -> (value - mean) * (value - mean))
                    .toArray();
        }
    }

    /**
     * @param counts how many symbols have each law; whole numbers
     * @param s the tilt, which is best at the saddlepoint of the thresholds that will be asked for
     * @param latticeStep of all the laws, or 0
     * @param mostNodes a power of two
     */
    ConvolvedOverlap(List<DensityLaw> laws, double[] counts, double s, double latticeStep, int mostNodes) {
        this.s = s;
        List<Part> parts = new ArrayList<>();
        double variance = 0;
        double reach = 0;
        for (int kind = 0; kind < counts.length; kind++) {
            if (counts[kind] > 0) {
                Part part = Part.of(laws.get(kind).trimmed(s, FAINT / counts[kind]), (int) counts[kind], s);
                parts.add(part);
                variance += part.count() * Distributions.mean(part.weights(), part.squares());
                reach = Math.max(reach, Math.sqrt(Doubles.max(part.squares())));
            }
        }
        double width = 2 * (DEVIATIONS * Math.sqrt(variance) + reach) + 1;
        int latticeNodes = latticeStep > 0 ? (int) Math.min(1 << 29, width / latticeStep + 24) : Integer.MAX_VALUE;
        int nodes = latticeNodes <= mostNodes ? IntMath.ceilingPowerOfTwo(latticeNodes) : mostNodes;
        step = latticeNodes <= mostNodes ? latticeStep : width / nodes;
        parts.replaceAll(part -> Part.of(part.law().onGrid(step), part.count(), s));
        double lowest = parts.stream()
                .mapToDouble(part -> part.count() * part.law().values()[0])
                .sum();
        double mean =
                parts.stream().mapToDouble(part -> part.count() * part.mean()).sum();
        long first = Math.round((mean - lowest) / step) - nodes / 2;
        start = lowest + first * step;
        logScale = parts.stream()
                .mapToDouble(part -> part.count() * part.logMass())
                .sum();
        double[] wrapped = convolution(parts, nodes);
        upTo = new double[nodes];
        Arrays.setAll(upTo, node -> {
            double weight = wrapped[Math.floorMod(first + node, nodes)];
            return weight > FAINT ? weight : 0;
        });
        from = upTo.clone();
        double down = StrictMath.exp(-s * step);
        double up = StrictMath.exp((s - 1) * step);
        for (int node = 1; node < nodes; node++) {
            upTo[node] += down * upTo[node - 1];
            from[nodes - 1 - node] += up * from[nodes - node];
        }
    }

    /** The tilted law of the sum, from its lowest value on and wrapped around. */
    private static double[] convolution(List<Part> parts, int nodes) {
        double[][] product = {new double[nodes], new double[nodes]};
        Arrays.fill(product[0], 1);
        for (Part part : parts) {
            double[][] spectrum = {new double[nodes], new double[nodes]};
            for (int node = 0; node < part.weights().length; node++) {
                spectrum[0][node % nodes] += part.weights()[node];
            }
            FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int power = part.count(); power > 0; power >>= 1) {
                if ((power & 1) == 1) {
                    multiply(product, spectrum);
                }
                multiply(spectrum, spectrum);
            }
        }
        FastFourierTransformer.transformInPlace(product, DftNormalization.STANDARD, TransformType.INVERSE);
        return product[0];
    }

    /** Products that near the end of the doubles become 0, since arithmetic is slow there. */
    private static void multiply(double[][] numbers, double[][] factors) {
        for (int k = 0; k < numbers[0].length; k++) {
            double real = numbers[0][k] * factors[0][k] - numbers[1][k] * factors[1][k];
            double imaginary = numbers[0][k] * factors[1][k] + numbers[1][k] * factors[0][k];
            boolean gone = Math.abs(real) + Math.abs(imaginary) < 1e-100;
            numbers[0][k] = gone ? 0 : real;
            numbers[1][k] = gone ? 0 : imaginary;
        }
    }

    /** ln of the mean. */
    double log(double threshold) {
        int below = (int) Math.max(-1, Math.min(upTo.length - 1, Math.floor((threshold - start) / step)));
        double distance = threshold - (start + below * step);
        double lower = below < 0 ? Double.NEGATIVE_INFINITY : StrictMath.log(upTo[below]) - s * distance;
        double upper = below + 1 == from.length
                ? Double.NEGATIVE_INFINITY
                : StrictMath.log(from[below + 1]) + (s - 1) * (step - distance);
        double greater = Math.max(lower, upper);
        return greater == Double.NEGATIVE_INFINITY
                ? greater
                : logScale + s * threshold + greater + StrictMath.log1p(StrictMath.exp(-Math.abs(lower - upper)));
    }
}
