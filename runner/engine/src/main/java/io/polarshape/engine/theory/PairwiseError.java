package io.polarshape.engine.theory;

import io.polarshape.engine.theory.SymbolPairs.Cumulants;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.special.Erf;

/**
 * The probability that a random codeword is at least as likely as the one that was sent, for one received frame.
 *
 * <p>That is the tail at 0 of a sum of independent leads. With K(s) the sum of their cumulant functions and K′(s) = 0,
 * the saddlepoint approximation is exp(K + s²K″/2)·Q(s√K″). K is tabulated at a few s, as they are needed, so a frame
 * costs additions alone. One thread uses it at a time.
 */
final class PairwiseError {
    private static final double GRID_RATIO = 1.3;
    private static final int GRID_REACH = 10;

    private final SymbolPairs pairs;
    private final double latticeStep;
    private final double middle;
    private final Map<Integer, Cumulants> grid = new HashMap<>();

    /** K, K′ and K″ of a frame. */
    private record Sums(double s, double value, double slope, double curvature) {}

    /** {@code expected} is at the s near which most saddlepoints lie. */
    PairwiseError(SymbolPairs pairs, Cumulants expected) {
        this.pairs = pairs;
        latticeStep = pairs.latticeStep();
        middle = expected.s();
        grid.put(0, expected);
    }

    /** ln of the probability, for the pair at each position. */
    double log(int[] frame) {
        // A rival that is behind nowhere is one way to tie or win, and if it cannot be ahead anywhere, the only one.
        double logFloor = 0;
        boolean canBeBeaten = false;
        for (int pair : frame) {
            logFloor += pairs.logNotBehind(pair);
            canBeBeaten |= pairs.canBeBeaten(pair);
        }
        return canBeBeaten && frame.length > 1 ? Math.max(logFloor, logTail(nearSaddlepoint(frame))) : logFloor;
    }

    private Sums nearSaddlepoint(int[] frame) {
        Sums sums = sums(frame, 0);
        int direction = sums.slope() < 0 ? 1 : -1;
        for (int steps = 1; steps <= GRID_REACH && isFar(sums) && sums.slope() * direction < 0; steps++) {
            sums = sums(frame, steps * direction);
        }
        return sums;
    }

    private static boolean isFar(Sums sums) {
        return Math.abs(sums.slope()) > sums.curvature() * sums.s() * (GRID_RATIO - 1) / 2;
    }

    private Sums sums(int[] frame, int place) {
        Cumulants cumulants =
                grid.computeIfAbsent(place, at -> pairs.cumulants(middle * StrictMath.pow(GRID_RATIO, at)));
        double[] triples = cumulants.triples();
        double value = 0;
        double slope = 0;
        double curvature = 0;
        for (int pair : frame) {
            value += triples[3 * pair];
            slope += triples[3 * pair + 1];
            curvature += triples[3 * pair + 2];
        }
        return new Sums(cumulants.s(), value, slope, Math.max(curvature, Double.MIN_NORMAL));
    }

    /** Takes one Newton step to the saddlepoint. On a lattice, the tail is a geometric sum rather than an integral. */
    private double logTail(Sums near) {
        double reach = near.s() * (GRID_RATIO - 1);
        double shift = Math.max(-reach, Math.min(reach, -near.slope() / near.curvature()));
        double s = near.s() + shift;
        double logChernoff = near.value() + shift * (near.slope() + shift * near.curvature() / 2);
        return Math.min(0, logChernoff + logShareOfChernoff(s, near.curvature(), latticeStep));
    }

    /** ln of the tail over Chernoff's bound at the saddlepoint s. {@code latticeStep} is 0 where there is no lattice. */
    static double logShareOfChernoff(double s, double curvature, double latticeStep) {
        double lattice = latticeStep > 0 ? -s * latticeStep / StrictMath.expm1(-s * latticeStep) : 1;
        return StrictMath.log(Math.min(1, lattice * scaledGaussianTail(s * Math.sqrt(curvature))));
    }

    /** exp(x²/2)·Q(x), by its asymptotic series where that is good to 1e-3. */
    private static double scaledGaussianTail(double x) {
        return x < 5
                ? StrictMath.exp(x * x / 2) * Erf.erfc(x / Math.sqrt(2)) / 2
                : (1 - 1 / (x * x) + 3 / (x * x * x * x)) / (x * Math.sqrt(2 * Math.PI));
    }
}
