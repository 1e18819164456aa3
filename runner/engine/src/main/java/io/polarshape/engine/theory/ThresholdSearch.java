package io.polarshape.engine.theory;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Finds the threshold t at which the {@link MetaConverse} is greatest, for the mixture of types that makes it least. The
 * bound is concave in e^t, so it has one peak.
 *
 * @param costs of a codeword of each type
 * @param meanCost of the code's codewords
 */
record ThresholdSearch(double[] costs, double meanCost, double logCodewords) {
    /** e^t / M is sought down to e to the minus this, which is the end of the doubles. */
    private static final double DEEPEST_NATS = 720;

    private static final double NO_BOUND = -1e4;

    /** Where no threshold gives a bound above 0, it is the one that the search began with. */
    record Best(double threshold, double bound) {}

    /** {@code logOverlaps} gives, for each type, ln of its overlap at a threshold. */
    Best best(List<DoubleUnaryOperator> logOverlaps, double guess) {
        UnivariateFunction logBound = threshold -> {
            double logPrice = threshold - logCodewords;
            double[] ratios = logOverlaps.stream()
                    .mapToDouble(overlap -> StrictMath.exp(Math.min(600, overlap.applyAsDouble(threshold) - logPrice)))
                    .toArray();
            double surplus = new LowerHull(costs, ratios).at(meanCost).y() - 1;
            // Where the bound says nothing the threshold is too high, and the search is led down.
            return surplus > 0 ? logPrice + StrictMath.log(surplus) : NO_BOUND - DEEPEST_NATS - logPrice;
        };
        double lowest = logCodewords - DEEPEST_NATS;
        double start = Math.max(lowest, Math.min(logCodewords, guess));
        var peak = new BrentOptimizer(1e-14, costs.length == 1 ? 1e-7 : 1e-3)
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MAXIMIZE,
                        new UnivariateObjectiveFunction(logBound),
                        new SearchInterval(lowest, logCodewords, start));
        return new Best(peak.getValue() > NO_BOUND ? peak.getPoint() : start, StrictMath.exp(peak.getValue()));
    }
}
