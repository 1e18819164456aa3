package io.polarshape.engine.theory;

import io.polarshape.api.Distributions;
import io.polarshape.engine.theory.SymbolPairs.Rivals;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The normal approximation K = N·I − √(N·V)·Q⁻¹(ε) + ½·log N, solved for ε. I and V are the mean and the variance of the
 * information density ln p(y|x)/p(y).
 *
 * <p>In a constant-composition code, V lacks what the groups explain, and the last term lacks {@link #typeLoss}.
 */
final class NormalApproximation {
    private static final double LN_2 = StrictMath.log(2);

    private final SymbolPairs pairs;
    private final int length;
    private final double information;

    /** {@code [pair]}: its probability times its density's distance from the mean. */
    private final double[] moments;

    private double variance;

    private NormalApproximation(SymbolPairs pairs, int length) {
        this.pairs = pairs;
        this.length = length;
        double[] triples = pairs.cumulants(1).triples();
        double[] densities = new double[pairs.count()];
        Arrays.setAll(densities, pair -> -triples[3 * pair]);
        information = Distributions.mean(pairs.probabilities(), densities);
        moments = new double[densities.length];
        for (int pair = 0; pair < moments.length; pair++) {
            moments[pair] = pairs.probabilities()[pair] * (densities[pair] - information);
            variance += moments[pair] * (densities[pair] - information);
        }
    }

    static double frameErrorRate(Bound.Subject code, double noiseVariance) {
        double[] realized = code.design().realized();
        double[] distribution =
                code.composition().map(type -> type.distribution(realized)).orElse(realized);
        int length = code.format().length();
        SymbolPairs pairs = new SymbolPairs(code.channel(), distribution, noiseVariance);
        NormalApproximation density = new NormalApproximation(pairs, length);
        double variance = density.variance
                + (code.sharesStates() ? density.varianceOfStates() : 0)
                - code.composition().map(density::varianceOfGroups).orElse(0.0);
        int symbols = code.points().isAxis() ? length / 2 : length;
        int dataBits = code.format().dataBits();
        // A last term above K would have a code of a few bits do best with no signal at all.
        double last = Math.min(StrictMath.log(symbols) / 2, (dataBits - 1) * LN_2)
                - code.composition().map(density::typeLoss).orElse(0.0);
        double margin = length * density.information + last - dataBits * LN_2;
        // The least variance keeps the rounding of the margin from deciding a channel without noise.
        return StrictMath.exp(GaussianTail.log(margin / Math.sqrt(length * Math.max(variance, 1e-20))));
    }

    /** The variance of the density's mean given the state, which is the covariance of I's and Q's. */
    private double varianceOfStates() {
        SharedStates states = new SharedStates(pairs);
        return explained(states.sums(moments), states.sums(pairs.probabilities()));
    }

    private double varianceOfGroups(TypeClass composition) {
        double[] sums = new double[composition.size()];
        for (int pair = 0; pair < moments.length; pair++) {
            for (int group : composition.groups()[pairs.point(pair)]) {
                sums[group] += moments[pair];
            }
        }
        return explained(sums, composition.shares()) / composition.slots();
    }

    private static double explained(double[] sums, double[] probabilities) {
        double variance = 0;
        for (int k = 0; k < sums.length; k++) {
            variance += probabilities[k] > 0 ? sums[k] * sums[k] / probabilities[k] : 0;
        }
        return variance;
    }

    /**
     * The nats that the composition costs: the mean of ln P(counts | outputs) / P(counts) for independent points, with a
     * Gaussian for the former. It is 0 without a signal and the matcher's whole rate loss without noise, and it tends to a
     * constant as N grows. The term I / 2π keeps the Gaussian from exceeding 1 where the counts are nearly certain.
     */
    private double typeLoss(TypeClass composition) {
        int free = composition.size() - 1;
        double[][] posterior = new double[free][free];
        double[][] scatter = new double[free][free];
        double[] ofOutputs = pairs.outputProbabilities();
        double[][] means = new double[ofOutputs.length][];
        for (int output = 0; output < means.length; output++) {
            means[output] = expectedCounts(composition, output, ofOutputs[output], posterior);
            addOuter(posterior, means[output], -ofOutputs[output]);
            addOuter(scatter, means[output], ofOutputs[output]);
        }
        // The scatter of the expected counts is that given the groups sent.
        double[][] byCell = new double[composition.size() * composition.size()][free];
        double[] ofCells = new double[byCell.length];
        for (int pair = 0; pair < pairs.count(); pair++) {
            int cell = composition.cell(pairs.point(pair));
            ofCells[cell] += pairs.probabilities()[pair];
            for (int group = 0; group < free; group++) {
                byCell[cell][group] += pairs.probabilities()[pair] * means[pairs.outputIndex(pair)][group];
            }
        }
        for (int cell = 0; cell < byCell.length; cell++) {
            addOuter(scatter, byCell[cell], ofCells[cell] > 0 ? -1 / ofCells[cell] : 0);
        }
        double scale = 2 * Math.PI * length;
        RealMatrix spread = new Array2DRowRealMatrix(posterior)
                .scalarMultiply(scale)
                .add(MatrixUtils.createRealIdentityMatrix(free));
        LUDecomposition factors = new LUDecomposition(spread);
        double logDeterminant = 0;
        for (int group = 0; group < free; group++) {
            logDeterminant += StrictMath.log(Math.abs(factors.getU().getEntry(group, group)));
        }
        double distance = scale
                * factors.getSolver().solve(new Array2DRowRealMatrix(scatter)).getTrace();
        return Math.max(0, -composition.logProbability() - (logDeterminant + distance) / 2);
    }

    /** E[counts | y] of all groups but the last. It adds the second moments, times a weight, to {@code squares}. */
    private double[] expectedCounts(TypeClass composition, int output, double weight, double[][] squares) {
        Rivals rivals = pairs.rivalsAt(output);
        double[] joint = new double[rivals.points().length];
        Arrays.setAll(joint, k -> rivals.probabilities()[k] * StrictMath.exp(rivals.metrics()[k]));
        double total = Arrays.stream(joint).sum();
        double[] means = new double[composition.size()];
        for (int k = 0; k < joint.length; k++) {
            int[] groups = composition.groups()[rivals.points()[k]];
            for (int group : groups) {
                means[group] += joint[k] / total;
                for (int other : groups) {
                    if (group < squares.length && other < squares.length) {
                        squares[group][other] += weight * joint[k] / total;
                    }
                }
            }
        }
        return means;
    }

    private static void addOuter(double[][] matrix, double[] vector, double weight) {
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < matrix.length; column++) {
                matrix[row][column] += weight * vector[row] * vector[column];
            }
        }
    }
}
