package io.polarshape.engine.theory;

import io.polarshape.api.Distributions;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The meta-converse of Polyanskiy, Poor and Verdú (2010), for every code of M codewords that sends the points as often,
 * on average, as the scheme does. For any law Q of the outputs and any threshold t, the average error probability is
 *
 * <pre>ε ≥ (the mean of f(x) over the codewords x) − e^t / M, where f(x) = Σ_y min(p(y|x), e^t·Q(y)).</pre>
 *
 * <p>This is so since M·(1 − ε) ≤ Σ_y max_x p(y|x), and each maximum is at most e^t·Q(y) plus all the excesses over that.
 * Q is a product of {@link TiltedOutput}s, so the <em>overlap</em> f depends on a codeword's type alone.
 *
 * <p>The codewords' types are unknown, but their mean is the realized distribution. So if each letter is given a cost, the
 * mean cost is known, and the mean overlap is at least the {@link LowerHull} of all types' (cost, overlap) there. On a
 * symmetric channel all types have one overlap, and the bound holds for every code. {@link WeightConverse} and
 * {@link ErasureConverse} have a better Q for two kinds of channel.
 */
final class MetaConverse {
    /** A short code's errors come from outputs as rare as the errors themselves. */
    private static final double LEAST_WEIGHT = 1e-60;

    /**
     * A measured distribution that is this near an even one gets the Q of that, which keeps the channel's symmetries. The
     * distance is Pearson's χ².
     */
    private static final double NEARLY_EVEN = 2e-3;

    /**
     * For BPSK, the curve that papers call the meta-converse has the outputs' true law as Q, and so it has here. With fewer
     * data bits than this, that bound is far too low, and the difference of two nearly equal numbers.
     */
    private static final int LEAST_CLASSICAL_BITS = 16;

    private static final double LEAST_TILT = 1e-4;
    private static final double MOST_TILT = 0.98;

    private final Effort effort;
    private final int symbols;
    private final double logCodewords;
    private final SymbolPairs pairs;
    private final double tilt;
    private final Letters letters;
    private final double[] costs;

    /**
     * How much is computed by convolution, and not by the saddlepoint.
     *
     * @param mostTypes that are all tried
     * @param longestOfOneType the longest frame that is convolved if there is one type
     * @param longest the same for several
     * @param nodes of all the convolutions together
     */
    private record Effort(int mostTypes, int longestOfOneType, int longest, int nodes) {
        static final Effort CURVE = new Effort(200, 1024, 16, 1 << 15);
        static final Effort SINGLE_POINT = new Effort(2100, 4096, 1024, 1 << 22);
    }

    /** For codes that send the points as often as {@code realized} says. */
    MetaConverse(Bound.Subject code, double noiseVariance, double[] realized) {
        effort = code.channel().hasSnr() ? Effort.CURVE : Effort.SINGLE_POINT;
        symbols = code.format().length() / (code.sharesStates() ? 2 : 1);
        logCodewords = code.format().dataBits() * StrictMath.log(2);
        double[] even = Distributions.uniform(realized.length);
        boolean uniform = isNear(realized, even);
        double[] model = uniform
                ? even
                : code.composition()
                        .filter(counts -> !code.sharesStates())
                        .map(counts -> counts.distribution(even))
                        .filter(evenInGroups -> isNear(realized, evenInGroups))
                        .orElse(realized);
        boolean classical = uniform
                && realized.length == 2
                && code.channel().hasSnr()
                && code.format().dataBits() >= LEAST_CLASSICAL_BITS;
        pairs = new SymbolPairs(code.channel(), model, noiseVariance, LEAST_WEIGHT);
        Letters.Source source = new Letters.Source(pairs, code.sharesStates(), model, realized, !classical);
        tilt = bestTilt(source);
        letters = source.at(tilt, symbols);
        costs = letters.costs(tilt);
    }

    static double frameErrorRate(Bound.Subject code, double noiseVariance) {
        MetaConverse converse =
                new MetaConverse(code, noiseVariance, code.design().realized());
        double bound = converse.bound(code.composition());
        if (code.channel().hasSnr()) {
            return bound;
        }
        boolean asymmetricBinary = code.points().order() == 2 && converse.letters.size() == 2;
        return Math.max(
                bound,
                asymmetricBinary && code.composition().isEmpty()
                        ? WeightConverse.frameErrorRate(code, noiseVariance)
                        : ErasureConverse.frameErrorRate(
                                converse.pairs, code.format().length(), converse.logCodewords));
    }

    private static boolean isNear(double[] measured, double[] even) {
        double distance = 0;
        for (int point = 0; point < even.length; point++) {
            double excess = measured[point] - even[point];
            distance += excess == 0 ? 0 : excess * excess / even[point];
        }
        return distance < NEARLY_EVEN;
    }

    Letters letters() {
        return letters;
    }

    /** The threshold that is best if every codeword has the mean type. */
    double typicalThreshold() {
        return Math.min(logCodewords, -symbols * table(letters.shares()).slope(tilt));
    }

    /** The s whose test takes a share 1 / M of its own Q for a codeword, as in the sphere-packing bound. */
    private double bestTilt(Letters.Source source) {
        UnivariateFunction excess = s -> {
            double[] mean = source.meanCumulants(s);
            return logCodewords
                    + symbols * (mean[0] + (1 - s) * mean[1])
                    + CumulantTable.logHalf(1 - s, 0, Math.max(1e-12, symbols * mean[2]));
        };
        if (excess.value(LEAST_TILT) >= 0) {
            return LEAST_TILT;
        }
        return excess.value(MOST_TILT) <= 0
                ? MOST_TILT
                : new BrentSolver(0.02 / Math.sqrt(symbols)).solve(Integer.MAX_VALUE, excess, LEAST_TILT, MOST_TILT);
    }

    private double bound(Optional<TypeClass> composition) {
        double guess = typicalThreshold();
        Optional<List<double[]>> complete = composition
                .flatMap(counts -> CodewordTypes.fixed(letters, counts))
                .map(List::of)
                .or(() -> CodewordTypes.all(letters.size(), symbols, effort.mostTypes()));
        List<double[]> types = complete.orElseGet(() -> CodewordTypes.best(letters, costs, symbols, tilt, guess));
        ThresholdSearch.Best best = search(types)
                .best(
                        types.stream()
                                .<DoubleUnaryOperator>map(type -> table(type)::logOverlap)
                                .toList(),
                        guess);
        double latticeStep = letters.latticeStep();
        boolean isShort = symbols <= (types.size() == 1 ? effort.longestOfOneType() : effort.longest());
        if (!letters.laws().isEmpty() && (isShort || latticeStep > 0)) {
            List<double[]> whole = complete.isPresent() ? types : CodewordTypes.whole(types, symbols);
            best = search(whole).best(convolved(whole, best.threshold(), latticeStep), best.threshold());
        }
        return best.bound();
    }

    private CumulantTable table(double[] type) {
        return CumulantTable.sum(letters.tables(), type);
    }

    private List<DoubleUnaryOperator> convolved(List<double[]> types, double threshold, double latticeStep) {
        int share = Math.min(1 << 17, Integer.highestOneBit(effort.nodes() / types.size()));
        int nodes = latticeStep > 0 ? Math.max(1 << 14, share) : Math.max(1 << 10, share);
        // A grid this fine costs a short frame nothing, and spares each type the work on a long list of values.
        List<DensityLaw> laws = letters.laws().stream()
                .map(law -> symbols == 1 && !law.isDiscrete() ? law.smeared() : law)
                .map(law -> types.size() > 1 && law.values().length > nodes ? law.onGrid(0.05) : law)
                .toList();
        return types.stream()
                .<DoubleUnaryOperator>map(type ->
                        new ConvolvedOverlap(laws, type, table(type).saddlepoint(threshold), latticeStep, nodes)::log)
                .toList();
    }

    private ThresholdSearch search(List<double[]> types) {
        return new ThresholdSearch(
                types.stream()
                        .mapToDouble(type -> Distributions.mean(type, costs))
                        .toArray(),
                symbols * Distributions.mean(letters.shares(), costs),
                logCodewords);
    }
}
