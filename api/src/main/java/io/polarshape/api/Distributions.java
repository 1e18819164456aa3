package io.polarshape.api;

import java.util.Arrays;
import java.util.Optional;

/** Probability distributions over a few symbols, held as arrays. */
public final class Distributions {
    private static final double LN_2 = StrictMath.log(2);

    private static final double SUM_TOLERANCE = 1e-6;

    private Distributions() {}

    /**
     * {@return what keeps some numbers from being a distribution, in words that can follow its name}
     *
     * @param numbers the supposed probabilities
     * @param size the number of points
     */
    public static Optional<String> fault(double[] numbers, int size) {
        if (numbers.length != size) {
            return Optional.of("has " + numbers.length + " values, but the constellation has " + size + " points");
        }
        boolean valid = Arrays.stream(numbers).allMatch(probability -> probability >= 0)
                && Math.abs(Arrays.stream(numbers).sum() - 1) <= SUM_TOLERANCE;
        return valid ? Optional.empty() : Optional.of("must hold probabilities that sum to 1");
    }

    /**
     * {@return the uniform distribution}
     *
     * @param size the number of symbols
     */
    public static double[] uniform(int size) {
        double[] distribution = new double[size];
        Arrays.fill(distribution, 1.0 / size);
        return distribution;
    }

    /**
     * {@return the Maxwell-Boltzmann distribution P(x) ∝ exp(−ν·cost(x))}
     *
     * @param costs one for each symbol
     * @param nu ν, per unit of cost
     */
    public static double[] boltzmann(double[] costs, double nu) {
        double peak = Arrays.stream(costs).map(cost -> -nu * cost).max().orElseThrow();
        return normalized(Arrays.stream(costs)
                .map(cost -> StrictMath.exp(-nu * cost - peak))
                .toArray());
    }

    /**
     * {@return the weights scaled to a sum of 1}
     *
     * @param weights none negative, and not all zero
     */
    public static double[] normalized(double[] weights) {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        double total = sum;
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    /**
     * {@return the entropy in bits}
     *
     * @param distribution the probability of each symbol
     */
    public static double entropy(double[] distribution) {
        double nats = 0;
        for (double probability : distribution) {
            if (probability > 0) {
                nats -= probability * StrictMath.log(probability);
            }
        }
        return nats / LN_2;
    }

    /**
     * {@return the mean of a quantity}
     *
     * @param distribution the probability of each symbol
     * @param values the quantity for each symbol
     */
    public static double mean(double[] distribution, double[] values) {
        double mean = 0;
        for (int symbol = 0; symbol < values.length; symbol++) {
            mean += distribution[symbol] * values[symbol];
        }
        return mean;
    }
}
