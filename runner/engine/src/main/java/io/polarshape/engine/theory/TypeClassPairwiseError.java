package io.polarshape.engine.theory;

import io.polarshape.engine.theory.SymbolPairs.Rivals;
import io.polarshape.engine.theory.TiltedOutput.Tilt;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The probability that a random codeword of a type class is at least as likely as the one that was sent, for one received
 * frame. One thread uses it at a time.
 *
 * <p>For independent points, that is P(lead ≥ 0 and the counts are right) / P(the counts are right). The numerator has a
 * saddlepoint approximation in several variables θ: a shift for each group but the last, and in the last place the s of
 * {@link PairwiseError}. Newton's method finds the least of the joint cumulant function F(θ). A long frame is so near the
 * typical one that a single step will do, and that step is taken from tables.
 */
final class TypeClassPairwiseError {
    private static final int LEAST_LONG_FRAME = 512;
    private static final int MOST_STEPS = 16;
    private static final double LEAST_S = 0.01;
    private static final double MOST_S = 8;

    /** In nats. The quadratic model accounts for what is left. */
    private static final double CLOSE_ENOUGH = 0.1;

    /** Keeps the Hessian invertible where an output leaves no doubt. */
    private static final double RIDGE = 1e-6;

    /** The typical Hessian of long frames is the mean over at least this many positions. */
    private static final int TYPICAL_POSITIONS = 1 << 14;

    private final SymbolPairs pairs;
    private final TypeClass composition;
    private final int length;
    private final int last;
    private final double[] typical;
    private final double latticeStep;
    private final double logTypeProbability;
    private final double[] terms;

    /** {@code [output]}: what {@link #moments} gives at the typical θ, once it is needed. */
    private final double[] @Nullable [] tables;

    private final double[][] hessianSum;
    private int summedFrames;

    /** F, Newton's step, the fall of F that the step promises, and the variance of each variable given those before. */
    private record Model(double value, double[] step, double fall, double[] variances) {}

    TypeClassPairwiseError(SymbolPairs pairs, TypeClass composition, Tilt tilt, int length) {
        this.pairs = pairs;
        this.composition = composition;
        this.length = length;
        last = composition.size() - 1;
        typical = Arrays.stream(tilt.shifts())
                .map(shift -> shift - tilt.shifts()[last])
                .toArray();
        typical[last] = tilt.alpha();
        // Two words of one weight differ in an even number of places.
        latticeStep = pairs.latticeStep() * (composition.groups().length == 2 ? 2 : 1);
        logTypeProbability = composition.logProbability();
        terms = new double[composition.groups().length];
        tables = new double[pairs.outputCount()][];
        hessianSum = new double[last + 1][last + 1];
    }

    boolean searchesEachFrame() {
        return length * composition.slots() < LEAST_LONG_FRAME;
    }

    /** ln of the probability, for the pair at each position. */
    double log(int[] frame) {
        double ownMetric = 0;
        double logItself = 0;
        boolean canBeBeaten = false;
        for (int pair : frame) {
            ownMetric += pairs.ownMetric(pair);
            logItself += pairs.logOfPoint(pair);
            canBeBeaten |= pairs.canBeBeaten(pair);
        }
        double[] theta = typical.clone();
        Model model = searchesEachFrame() ? search(frame, ownMetric, theta) : fromTables(frame, ownMetric);
        double s = Math.max(LEAST_S, Math.min(MOST_S, theta[last] + model.step()[last]));
        double log = model.value() - (searchesEachFrame() ? Math.min(model.fall(), CLOSE_ENOUGH) : model.fall());
        for (int group = 0; group < last; group++) {
            log -= StrictMath.log(Math.max(1, 2 * Math.PI * model.variances()[group])) / 2;
        }
        // Where no rival can be ahead and none is behind, all tie.
        boolean ties = !canBeBeaten && model.variances()[last] < 1e-3;
        log += ties ? 0 : PairwiseError.logShareOfChernoff(s, model.variances()[last], latticeStep);
        return Math.min(0, Math.max(logItself, log) - logTypeProbability);
    }

    /** Moves θ to the saddlepoint, or as near as the range of s allows. */
    private Model search(int[] frame, double ownMetric, double[] theta) {
        Model best = expand(frame, ownMetric, theta);
        double reach = 1;
        for (int steps = 0; steps < MOST_STEPS && best.fall() > CLOSE_ENOUGH; steps++) {
            double longest = Arrays.stream(best.step()).map(Math::abs).max().orElseThrow();
            double share = Math.min(1, reach / longest);
            double[] trial = theta.clone();
            for (int k = 0; k <= last; k++) {
                trial[k] += share * best.step()[k];
            }
            trial[last] = Math.max(LEAST_S, Math.min(MOST_S, trial[last]));
            Model model = expand(frame, ownMetric, trial);
            if (model.value() < best.value()) {
                System.arraycopy(trial, 0, theta, 0, theta.length);
                best = model;
                reach *= 1.5;
            } else {
                reach = share * longest / 3;
            }
        }
        return best;
    }

    private Model expand(int[] frame, double ownMetric, double[] theta) {
        double[][] hessian = new double[last + 1][last + 1];
        double[] sums = new double[last + 2];
        for (int pair : frame) {
            add(sums, moments(pairs.outputIndex(pair), theta, hessian, 1), 1);
        }
        return model(sums, hessian, 1, ownMetric, theta);
    }

    private Model fromTables(int[] frame, double ownMetric) {
        int[] counts = new int[tables.length];
        for (int pair : frame) {
            counts[pairs.outputIndex(pair)]++;
        }
        boolean learns = (long) summedFrames * length < TYPICAL_POSITIONS;
        summedFrames += learns ? 1 : 0;
        double[] sums = new double[last + 2];
        for (int output = 0; output < counts.length; output++) {
            if (counts[output] > 0) {
                double[] table = tables[output];
                if (table == null || learns) {
                    table = moments(output, typical, hessianSum, learns ? counts[output] : 0);
                    tables[output] = table;
                }
                add(sums, table, counts[output]);
            }
        }
        return model(sums, hessianSum, 1.0 / summedFrames, ownMetric, typical);
    }

    /**
     * One output's tilted means of the counts and of the metric, and after them its cumulant function. Its covariances,
     * times a weight, are added to the lower triangle of the Hessian.
     */
    private double[] moments(int output, double[] theta, double[][] hessian, double weight) {
        Rivals rivals = pairs.rivalsAt(output);
        double[] metrics = rivals.metrics();
        double total = 0;
        for (int k = 0; k < metrics.length; k++) {
            double exponent = theta[last] * metrics[k];
            for (int group : composition.groups()[rivals.points()[k]]) {
                exponent += group < last ? theta[group] : 0;
            }
            terms[k] = rivals.probabilities()[k] * FastMath.exp(exponent);
            total += terms[k];
        }
        double[] means = new double[last + 2];
        for (int k = 0; k < metrics.length; k++) {
            double share = terms[k] / total;
            means[last] += share * metrics[k];
            hessian[last][last] += weight * share * metrics[k] * metrics[k];
            int[] groups = composition.groups()[rivals.points()[k]];
            for (int group : groups) {
                if (group < last) {
                    means[group] += share;
                    hessian[last][group] += weight * share * metrics[k];
                    for (int other : groups) {
                        hessian[group][other] += other <= group ? weight * share : 0;
                    }
                }
            }
        }
        for (int row = 0; row <= last; row++) {
            for (int column = 0; column <= row && means[row] != 0; column++) {
                hessian[row][column] -= weight * means[row] * means[column];
            }
        }
        means[last + 1] = FastMath.log(total);
        return means;
    }

    private Model model(double[] sums, double[][] triangle, double scale, double ownMetric, double[] theta) {
        double value = sums[last + 1];
        double[] downhill = new double[last + 1];
        double[][] hessian = new double[last + 1][last + 1];
        for (int row = 0; row <= last; row++) {
            double wanted = row < last ? composition.counts()[row] : ownMetric;
            value -= theta[row] * wanted;
            downhill[row] = wanted - sums[row];
            for (int column = 0; column <= row; column++) {
                hessian[row][column] = scale * triangle[row][column] + (row == column ? RIDGE : 0);
                hessian[column][row] = hessian[row][column];
            }
        }
        CholeskyDecomposition factors = new CholeskyDecomposition(new Array2DRowRealMatrix(hessian, false), 1, 0);
        ArrayRealVector direction = new ArrayRealVector(downhill, false);
        var step = factors.getSolver().solve(direction);
        double[] variances = new double[last + 1];
        Arrays.setAll(
                variances, k -> factors.getLT().getEntry(k, k) * factors.getLT().getEntry(k, k));
        return new Model(value, step.toArray(), step.dotProduct(direction) / 2, variances);
    }

    private static void add(double[] sums, double[] more, int times) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += times * more[k];
        }
    }
}
