package io.polarshape.codes.propagation;

import io.polarshape.api.support.Exponential;
import io.polarshape.api.support.Logarithm;
import io.polarshape.codes.graph.TannerGraph;

/**
 * The exact rule. Each variable is wrong with the odds e^−|LLR|, and a check's message is the log of the odds that an even
 * number of the others are wrong. Sums over even and odd numbers have only positive terms, so unlike a product of
 * tanh(LLR / 2) they do not saturate at 37 nats.
 */
final class SumProduct implements CheckRule {
    /** Beyond this the odds underflow, and the least of the other magnitudes is the answer to within 1 %. */
    private static final double GREATEST_NATS = 600;

    /** Messages may grow with each pass, and their sums must stay finite. */
    private static final double CEILING = 1e100;

    private final double[] odds;

    /** The weights of an even and of an odd number of errors among the variables before each place. */
    private final double[] evens;

    private final double[] oddOnes;

    SumProduct(TannerGraph graph) {
        odds = new double[graph.greatestDegree()];
        evens = odds.clone();
        oddOnes = odds.clone();
    }

    @Override
    public void start(float[] llrs, int first, int count, double[] beliefs) {
        for (int variable = 0; variable < count; variable++) {
            beliefs[variable] = llrs[first + variable];
        }
    }

    @Override
    public void answer(double[] messages, int degree) {
        double even = 1;
        double odd = 0;
        long signs = 0;
        for (int i = 0; i < degree; i++) {
            evens[i] = even;
            oddOnes[i] = odd;
            odds[i] = Exponential.of(-Math.abs(messages[i]));
            even = evens[i] + odd * odds[i];
            odd += evens[i] * odds[i];
            signs ^= Double.doubleToRawLongBits(messages[i]);
        }
        even = 1;
        odd = 0;
        for (int i = degree - 1; i >= 0; i--) {
            double size = Logarithm.of((evens[i] * even + oddOnes[i] * odd) / (evens[i] * odd + oddOnes[i] * even));
            double before = even;
            even += odd * odds[i];
            odd += before * odds[i];
            odds[i] = size < GREATEST_NATS ? size : leastOfOthers(messages, degree, i);
        }
        for (int i = 0; i < degree; i++) {
            long sign = (signs ^ Double.doubleToRawLongBits(messages[i])) & Long.MIN_VALUE;
            messages[i] = Double.longBitsToDouble(Double.doubleToRawLongBits(odds[i]) ^ sign);
        }
    }

    private static double leastOfOthers(double[] messages, int degree, int own) {
        double least = CEILING;
        for (int i = 0; i < degree; i++) {
            double size = Math.abs(messages[i]);
            least = i != own && size < least ? size : least;
        }
        return least;
    }
}
