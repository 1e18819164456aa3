package io.polarshape.engine.theory.information;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Finds where a function of one variable is greatest, in few evaluations: it steps to the best point of a grid, and
 * refines that by Brent's method.
 *
 * @param low the least argument
 * @param high the greatest argument
 * @param step the grid's spacing
 * @param tolerance how closely the argument is wanted
 */
record Peak(double low, double high, double step, double tolerance) {
    private static final double RELATIVE_TOLERANCE = 1e-12;

    /** The peak that is reached by walking uphill from the start. */
    double climb(DoubleUnaryOperator function, double start) {
        return search(function, start, false);
    }

    /** The highest peak that the whole grid shows. */
    double survey(DoubleUnaryOperator function, double start) {
        return search(function, start, true);
    }

    private double search(DoubleUnaryOperator function, double start, boolean wholeGrid) {
        double best = start;
        double bestValue = function.applyAsDouble(start);
        for (int direction = 1; direction >= -1 && (wholeGrid || best == start); direction -= 2) {
            for (double at = start; direction > 0 ? at < high : at > low; ) {
                at = Math.max(low, Math.min(high, at + direction * step));
                double value = function.applyAsDouble(at);
                if (value > bestValue) {
                    best = at;
                    bestValue = value;
                } else if (!wholeGrid) {
                    break;
                }
            }
        }
        return refine(function, best, bestValue);
    }

    private double refine(DoubleUnaryOperator function, double near, double valueThere) {
        return new BrentOptimizer(RELATIVE_TOLERANCE, tolerance)
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MAXIMIZE,
                        new UnivariateObjectiveFunction(at -> at == near ? valueThere : function.applyAsDouble(at)),
                        new SearchInterval(Math.max(low, near - step), Math.min(high, near + step), near))
                .getPoint();
    }
}
