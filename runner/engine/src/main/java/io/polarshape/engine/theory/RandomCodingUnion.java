package io.polarshape.engine.theory;

import io.polarshape.api.Channel;
import io.polarshape.api.Distributions;
import io.polarshape.engine.SeededRandom;
import io.polarshape.engine.theory.SymbolPairs.Cumulants;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;

/**
 * The random-coding union bound of Polyanskiy, Poor and Verdú (2010): E[min(1, (2^K − 1)·P(a random codeword is at least
 * as likely as the one sent | X, Y))]. Some code of K bits does this well under maximum-likelihood decoding.
 *
 * <p>{@link PairwiseError} gives the inner probability. The outer mean is sampled, with each symbol's (x, y) tilted by the
 * factor that it has in Gallager's bound at the best ρ. A sample's value is then a share of that bound, at most 1, so an
 * error rate of 1e-30 takes no more frames than one of 1e-2.
 */
final class RandomCodingUnion {
    private static final long SEED = 0x2C0;
    private static final int MOST_FRAMES = 1 << 14;
    private static final int LEAST_FRAMES = 1 << 8;
    private static final int MOST_SYMBOLS = 1 << 23;
    private static final int SKETCH_THINNING = 6;

    private final SymbolPairs pairs;
    private final Optional<SharedStates> shared;
    private final int length;
    private final double logRivals;

    private RandomCodingUnion(SymbolPairs pairs, boolean sharesStates, int length, int dataBits) {
        shared = sharesStates ? Optional.of(new SharedStates(pairs)) : Optional.empty();
        this.pairs = pairs;
        this.length = length;
        logRivals = logRivals(dataBits);
    }

    /** ln(2^K − 1). */
    static double logRivals(int dataBits) {
        return dataBits * StrictMath.log(2) + StrictMath.log1p(-StrictMath.pow(2, -dataBits));
    }

    /**
     * The bound on the frame error rate. It is never 0, which no bound would be true of and no log axis can show.
     *
     * @param sharesStates whether the positions are I and Q in turn, which share the further numbers of an output
     */
    static double frameErrorRate(
            Channel channel,
            boolean sharesStates,
            double[] distribution,
            double noiseVariance,
            int length,
            int dataBits) {
        SymbolPairs pairs = new SymbolPairs(channel, distribution, noiseVariance);
        return Math.max(
                Double.MIN_NORMAL, Math.min(1, new RandomCodingUnion(pairs, sharesStates, length, dataBits).sample(1)));
    }

    /** The same from fewer frames, whose scatter of a few per cent no plot shows. */
    static double sketch(Bound.Subject code, double noiseVariance) {
        SymbolPairs pairs = new SymbolPairs(code.channel(), code.design().realized(), noiseVariance);
        return new RandomCodingUnion(
                        pairs,
                        code.sharesStates(),
                        code.format().length(),
                        code.format().dataBits())
                .sample(SKETCH_THINNING);
    }

    private double sample(int thinning) {
        double rho = bestRho();
        Cumulants cumulants = pairs.cumulants(1 / (1 + rho));
        double[] tilted = tilted(cumulants, rho);
        SeededRandom random = new SeededRandom(SEED);
        DiscreteSampler sampler =
                GuideTableDiscreteSampler.of(random::nextLong, Distributions.normalized(ofSymbols(tilted)));
        Optional<IntUnaryOperator> partners = shared.map(states -> states.partners(tilted, random));
        PairwiseError pairwise = new PairwiseError(pairs, cumulants);
        int frames = Math.max(LEAST_FRAMES, Math.min(MOST_FRAMES, MOST_SYMBOLS / length) / thinning);
        int[] frame = new int[length];
        double shares = 0;
        for (int drawn = 0; drawn < frames; drawn++) {
            double logChernoff = 0;
            for (int position = 0; position < length; position++) {
                frame[position] = partners.isPresent() && position % 2 == 1
                        ? partners.get().applyAsInt(frame[position - 1])
                        : sampler.sample();
                logChernoff += cumulants.triples()[3 * frame[position]];
            }
            shares += StrictMath.exp(Math.min(0, logRivals + pairwise.log(frame)) - rho * (logRivals + logChernoff));
        }
        return StrictMath.exp(logGallager(tilted, rho)) * shares / frames;
    }

    /** The tolerance moves a frame's typical metric by well under its deviation. Above capacity ρ is 0: no tilt. */
    private double bestRho() {
        var best = new BrentOptimizer(1e-9, 0.02 / Math.sqrt(length))
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MINIMIZE,
                        new UnivariateObjectiveFunction(rho ->
                                logGallager(tilted(pairs.cumulants(1 / (1 + rho)), rho), rho)),
                        new SearchInterval(0, 1));
        return best.getValue() < 0 ? best.getPoint() : 0;
    }

    private double[] tilted(Cumulants cumulants, double rho) {
        double[] weights = new double[pairs.probabilities().length];
        Arrays.setAll(
                weights,
                pair -> pairs.probabilities()[pair]
                        * StrictMath.exp(rho * cumulants.triples()[3 * pair]));
        return weights;
    }

    private double logGallager(double[] tilted, double rho) {
        int symbols = shared.isPresent() ? length / 2 : length;
        return rho * logRivals
                + symbols * StrictMath.log(Arrays.stream(ofSymbols(tilted)).sum());
    }

    private double[] ofSymbols(double[] tilted) {
        return shared.map(states -> states.ofSymbols(tilted)).orElse(tilted);
    }
}
