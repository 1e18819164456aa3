package io.polarshape.engine.theory;

import com.google.common.primitives.Doubles;
import io.polarshape.api.Bits;
import io.polarshape.api.Distributions;
import io.polarshape.api.Mapping;
import io.polarshape.api.Matcher;
import io.polarshape.api.Seeds;
import io.polarshape.api.SettingException;
import io.polarshape.engine.Axes;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.SeededRandom;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * What a matcher falls short of an ideal source of the symbols that it really sends.
 *
 * @param dataBits what one sequence carries
 * @param entropy of the symbols sent, in bits
 * @param energy the mean |x|² of the symbols sent
 */
public record RateLoss(int length, int dataBits, double entropy, double energy) {
    /** The entropy of so many symbols has a standard error near 0.001 bit if they are independent; shaping lowers it. */
    private static final int MEASURED_SYMBOLS = 1 << 19;

    private static final double ENTROPY_TOLERANCE_BITS = 1e-12;

    /** Energies that differ by less than this share of the largest count as equal. */
    private static final double ENERGY_TOLERANCE = 1e-9;

    /** Returns H(realized) − data bits / N, in bits a symbol. */
    public double bitsPerSymbol() {
        return entropy - (double) dataBits / length;
    }

    /** The loss in the user's symbols, for one that was measured on the plugins' points. */
    public RateLoss inSymbols(Axes axes) {
        int positions = axes.positions();
        return new RateLoss(length / positions, dataBits, positions * entropy, positions * energy);
    }

    /** Matches random bits, drawn from the seed, and counts the symbols. */
    public static RateLoss measure(Matcher.Factory matchers, Matcher.Goal goal, long seed) {
        Matcher matcher = matchers.create(goal);
        long[] bits = Bits.allocate(matcher.bits());
        long[] back = bits.clone();
        int[] symbols = new int[goal.length()];
        double[] counts = new double[goal.distribution().length];
        SeededRandom random = new SeededRandom(Seeds.derive(seed, goal.length()));
        for (int sent = 0; sent < MEASURED_SYMBOLS; sent += symbols.length) {
            Bits.randomize(bits, matcher.bits(), random);
            matcher.match(bits, symbols);
            Arrays.fill(back, 0);
            matcher.dematch(symbols, back);
            if (Bits.distance(bits, back, matcher.bits()) > 0) {
                throw new SettingException(
                        "matcher",
                        "the matcher does not give its bits back, so it has no rate loss; run check-plugin on its jar");
            }
            for (int symbol : symbols) {
                counts[symbol]++;
            }
        }
        double[] realized = Distributions.normalized(counts);
        return new RateLoss(
                goal.length(),
                matcher.bits(),
                Distributions.entropy(realized),
                Distributions.mean(realized, goal.energies()));
    }

    /**
     * The goal whose target has an entropy. The symbols stand in the order of their words, so that a polar matcher sees
     * the labeling's levels. The length and the entropy are those of the user's symbols.
     *
     * @throws SettingException if no Maxwell-Boltzmann distribution on the points has that entropy
     */
    public static Matcher.Goal goal(Axes axes, Mapping mapping, int length, double entropy, long seed) {
        double[] ofPoints = axes.points().energies();
        double[] energies = IntStream.range(0, ofPoints.length)
                .mapToDouble(word -> ofPoints[mapping.point(word)])
                .toArray();
        return new Matcher.Goal(
                axes.positions() * length, target(entropy, energies, axes.positions()), energies, seed, Map.of());
    }

    private static double[] target(double entropy, double[] energies, int positions) {
        double least = Doubles.min(energies);
        double most = Doubles.max(energies);
        double[] costs = Arrays.stream(energies)
                .map(energy -> (energy - least) / most)
                .map(cost -> cost < ENERGY_TOLERANCE ? 0 : cost)
                .toArray();
        // At this ν only the points of least energy are left.
        double highestNu = 1e3 / ENERGY_TOLERANCE;
        UnivariateFunction excess =
                nu -> positions * Distributions.entropy(Distributions.boltzmann(costs, nu)) - entropy;
        if (excess.value(0) < -ENTROPY_TOLERANCE_BITS || excess.value(highestNu) > ENTROPY_TOLERANCE_BITS) {
            throw new SettingException(
                    "rate",
                    NumberText.format(
                            "no Maxwell-Boltzmann distribution on these points has an entropy of %.6g bit;"
                                    + " write a rate from %.6g to %.6g",
                            entropy, excess.value(highestNu) + entropy, excess.value(0) + entropy));
        }
        double nu = 0;
        if (excess.value(0) > ENTROPY_TOLERANCE_BITS) {
            nu = new BrentSolver(1e-15, 1e-15, ENTROPY_TOLERANCE_BITS).solve(1000, excess, 0, highestNu, 1);
        }
        return Distributions.boltzmann(costs, nu);
    }
}
