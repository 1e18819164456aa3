package io.polarshape.engine.theory;

import io.polarshape.engine.SeededRandom;
import io.polarshape.engine.theory.TiltedOutput.Tilt;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The {@linkplain RandomCodingUnion random-coding union bound} for codewords that are drawn evenly from a type class: the
 * groups come in a random order with fixed counts, and the point within each group is drawn independently.
 *
 * <p>{@link TypeClassPairwiseError} gives the inner probability. The outer mean is sampled under the tilt of Gallager's
 * bound for constant-composition codes, at the best ρ. For short frames that tilt is too strong near the floor, since it
 * counts single wrong groups, which no rival can have. So a quarter of them are drawn at half the ρ.
 */
final class TypeClassUnion {
    private static final long SEED = 0x7C1A55;
    private static final int LEAST_FRAMES = 1 << 8;
    private static final int MOST_FRAMES = 1 << 12;
    private static final int MOST_SYMBOLS = 1 << 21;

    /** For short frames, each of which has its own search for the saddlepoint. */
    private static final int MOST_SEARCHED_SYMBOLS = 1 << 16;

    private final TypeClass composition;
    private final SymbolPairs pairs;
    private final Optional<SharedStates> shared;
    private final TiltedOutput outputs;
    private final int length;
    private final double logRivals;

    private TypeClassUnion(Bound.Subject code, TypeClass composition, double noiseVariance) {
        this.composition = composition;
        pairs = new SymbolPairs(
                code.channel(), composition.distribution(code.design().realized()), noiseVariance);
        shared = code.sharesStates() ? Optional.of(new SharedStates(pairs)) : Optional.empty();
        outputs = new TiltedOutput(pairs, composition.groups(), composition.shares());
        length = code.format().length();
        logRivals = RandomCodingUnion.logRivals(code.format().dataBits());
    }

    static double frameErrorRate(Bound.Subject code, TypeClass composition, double noiseVariance) {
        return new TypeClassUnion(code, composition, noiseVariance).sample();
    }

    private double sample() {
        double rho = bestRho();
        Tilt tilt = outputs.at(1 / (1 + rho));
        TypeClassFrames source = frames(tilt, rho);
        TypeClassPairwiseError pairwise = new TypeClassPairwiseError(pairs, composition, tilt, length);
        int symbols = pairwise.searchesEachFrame() ? MOST_SEARCHED_SYMBOLS / composition.slots() : MOST_SYMBOLS;
        int frames = Math.max(LEAST_FRAMES, Math.min(MOST_FRAMES, symbols / length));
        SeededRandom random = new SeededRandom(SEED);
        int[] frame = new int[length];
        TypeClassFrames milder = pairwise.searchesEachFrame() ? frames(outputs.at(1 / (1 + rho / 2)), rho / 2) : source;
        int mildFrames = frames / 4;
        double sum = 0;
        for (int drawn = 0; drawn < frames; drawn++) {
            (drawn < mildFrames ? milder : source).draw(random, frame);
            double logTerm = Math.min(0, logRivals + pairwise.log(frame));
            sum += 1
                    / (mildFrames * StrictMath.exp(milder.logExcess(frame) - logTerm)
                            + (frames - mildFrames) * StrictMath.exp(source.logExcess(frame) - logTerm));
        }
        return sum;
    }

    /** Above capacity ρ is 0: no tilt. */
    private double bestRho() {
        var best = new BrentOptimizer(1e-9, 0.1 / Math.sqrt(length))
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MINIMIZE,
                        new UnivariateObjectiveFunction(this::logGallager),
                        new SearchInterval(0, 1));
        return best.getValue() < 0 ? best.getPoint() : 0;
    }

    /** Without the factor 1 / P(counts), which the pairwise error mostly wins back. */
    private double logGallager(double rho) {
        return rho * logRivals + frames(outputs.at(1 / (1 + rho)), rho).typicalLogMass();
    }

    /** Frames whose pairs are tilted by their factors in Gallager's bound. */
    private TypeClassFrames frames(Tilt tilt, double rho) {
        double[] logFactors = new double[pairs.count()];
        Arrays.setAll(
                logFactors,
                pair -> rho
                        * (tilt.logMixtures()[pairs.outputIndex(pair)]
                                - tilt.alpha() * pairs.ownMetric(pair)
                                - outputs.shift(tilt.shifts(), pairs.point(pair))));
        return new TypeClassFrames(pairs, shared, composition, logFactors);
    }
}
