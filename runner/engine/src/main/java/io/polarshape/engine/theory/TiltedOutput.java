package io.polarshape.engine.theory;

import io.polarshape.engine.theory.SymbolPairs.Rivals;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * The law of the outputs that the error exponents single out: Q(y) ∝ (Σ P(x)·e^λ(x)·p(y|x)^α)^(1/α). At α = 1 it is the
 * true law, and as α falls it gathers where the points are confused.
 *
 * <p>λ(x) is the sum of a shift for each group that x is in. The shifts are chosen so that the groups keep their shares
 * under the tilt, which makes Q Augustin's mean. They need not be exact: every bound here holds for any shifts.
 * {@link FastMath} is plain Java, so like {@link StrictMath} it is the same everywhere.
 */
final class TiltedOutput {
    private static final int MOST_ROUNDS = 8;
    private static final double SETTLED = 1e-4;

    private final SymbolPairs pairs;
    private final int[][] groups;
    private final double[] shares;

    /** {@code [output]}: ln of its probability over its likelihood, which turns a density into a probability. */
    private final double[] logMeasures;

    /**
     * Q at one α.
     *
     * @param shifts of each group
     * @param logMixtures {@code [output]}: ln Σ P(x)·e^λ(x)·p(y|x)^α
     */
    record Tilt(double alpha, double[] shifts, double[] logMixtures) {}

    /**
     * @param groups {@code [point][slot]}
     * @param shares of the groups
     */
    TiltedOutput(SymbolPairs pairs, int[][] groups, double[] shares) {
        this.pairs = pairs;
        this.groups = groups;
        this.shares = shares;
        logMeasures = pairs.outputProbabilities();
        for (int output = 0; output < logMeasures.length; output++) {
            Rivals rivals = pairs.rivalsAt(output);
            double likelihood = 0;
            for (int k = 0; k < rivals.points().length; k++) {
                likelihood += rivals.probabilities()[k] * FastMath.exp(rivals.metrics()[k]);
            }
            logMeasures[output] = logMeasures[output] > 0
                    ? StrictMath.log(logMeasures[output] / likelihood)
                    : Double.NEGATIVE_INFINITY;
        }
    }

    /** The first guess of the shifts is exact if the points cannot be confused. */
    Tilt at(double alpha) {
        float[][] powers = powers(alpha);
        double[] shifts = Arrays.stream(shares)
                .map(share -> share > 0 ? (alpha - 1) * StrictMath.log(share) : 0)
                .toArray();
        for (int round = 1; ; round++) {
            double[] logMixtures = new double[powers.length];
            double[] masses = groupMasses(powers, alpha, shifts, logMixtures);
            double total = Arrays.stream(masses).sum();
            double[] next = shifts.clone();
            double change = 0;
            for (int group = 0; group < shifts.length; group++) {
                if (masses[group] > 0 && shares[group] > 0) {
                    next[group] += alpha * StrictMath.log(shares[group] * total / masses[group]);
                    change += shares[group] * Math.abs(next[group] - shifts[group]);
                }
            }
            if (change < SETTLED || round == MOST_ROUNDS) {
                return new Tilt(alpha, shifts, logMixtures);
            }
            shifts = next;
        }
    }

    /** Q(y) of each output, before it is scaled to a sum of 1. */
    double[] masses(Tilt tilt) {
        double[] masses = new double[logMeasures.length];
        Arrays.setAll(masses, output -> mass(output, tilt.logMixtures()[output], tilt.alpha()));
        return masses;
    }

    /** λ of a point that is sent. */
    double shift(double[] shifts, int point) {
        double sum = 0;
        for (int group : groups[point]) {
            sum += group < 0 ? 0 : shifts[group];
        }
        return sum;
    }

    private double mass(int output, double logMixture, double alpha) {
        return logMeasures[output] == Double.NEGATIVE_INFINITY
                ? 0
                : FastMath.exp(logMeasures[output] + logMixture / alpha);
    }

    private float[][] powers(double alpha) {
        float[][] powers = new float[logMeasures.length][];
        for (int output = 0; output < powers.length; output++) {
            double[] metrics = pairs.rivalsAt(output).metrics();
            powers[output] = new float[metrics.length];
            for (int k = 0; k < metrics.length; k++) {
                powers[output][k] = (float) FastMath.exp(alpha * metrics[k]);
            }
        }
        return powers;
    }

    /** The mass of each group under the tilt. It also fills {@code logMixtures}. */
    private double[] groupMasses(float[][] powers, double alpha, double[] shifts, double[] logMixtures) {
        double[] factors = new double[groups.length];
        Arrays.setAll(factors, point -> StrictMath.exp(shift(shifts, point)));
        double[] ofPoints = new double[groups.length];
        double[] terms = new double[groups.length];
        for (int output = 0; output < powers.length; output++) {
            Rivals rivals = pairs.rivalsAt(output);
            short[] points = rivals.points();
            double mixture = 0;
            for (int k = 0; k < points.length; k++) {
                terms[k] = rivals.probabilities()[k] * factors[points[k]] * powers[output][k];
                mixture += terms[k];
            }
            logMixtures[output] = StrictMath.log(mixture);
            double scale = mass(output, logMixtures[output], alpha) / mixture;
            for (int k = 0; k < points.length; k++) {
                ofPoints[points[k]] += scale * terms[k];
            }
        }
        double[] masses = new double[shifts.length];
        for (int point = 0; point < groups.length; point++) {
            for (int slot = 0; ofPoints[point] > 0 && slot < groups[point].length; slot++) {
                masses[groups[point][slot]] += ofPoints[point];
            }
        }
        return masses;
    }
}
