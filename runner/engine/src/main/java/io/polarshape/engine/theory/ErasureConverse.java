package io.polarshape.engine.theory;

import io.polarshape.engine.theory.SymbolPairs.Rivals;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * The meta-converse of an erasure channel, whose best Q is no product: if u symbols of q points arrive, then at most q^u
 * codewords can be told apart.
 */
final class ErasureConverse {
    private ErasureConverse() {}

    /** The bound, or 0 unless each output either names the point sent or says nothing. */
    static double frameErrorRate(SymbolPairs pairs, int length, double logCodewords) {
        long points =
                IntStream.range(0, pairs.count()).map(pairs::point).distinct().count();
        double[] probabilities = pairs.outputProbabilities();
        double erasure = 0;
        for (int output = 0; output < probabilities.length; output++) {
            Rivals rivals = pairs.rivalsAt(output);
            if (rivals.points().length > 1) {
                if (rivals.points().length < points
                        || Arrays.stream(rivals.metrics()).anyMatch(metric -> metric < 0)) {
                    return 0;
                }
                erasure += probabilities[output];
            }
        }
        BinomialDistribution erasures = new BinomialDistribution(null, length, Math.min(1, erasure));
        double sum = 0;
        for (int erased = length; erased >= 0; erased--) {
            double lost = -StrictMath.expm1((length - erased) * StrictMath.log((double) points) - logCodewords);
            // Rounding must not turn as many words as outputs into an error.
            sum += lost > 1e-9 ? erasures.probability(erased) * lost : 0;
        }
        return sum;
    }
}
