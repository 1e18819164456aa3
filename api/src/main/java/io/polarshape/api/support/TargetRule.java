package io.polarshape.api.support;

import io.polarshape.api.DesignContext;
import io.polarshape.api.Distributions;
import io.polarshape.api.Information;
import io.polarshape.api.Target;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;

/**
 * Turns a shaper's target settings into a distribution, and chooses one where the user gave none.
 *
 * @param settings what the user wrote
 * @param information of the scheme's constellation and channel
 * @param hasSnr whether the channel has an SNR
 * @param costs for each point what a Boltzmann distribution weighs it by; the same within a class
 * @param classes for each point its class; the shaper sends the points of one class equally often
 */
public record TargetRule(Target settings, Information information, boolean hasSnr, double[] costs, int[] classes) {
    /** Short codes do best when shaped a little more than is optimal at their SNR. */
    private static final double USUAL_KAPPA_DB = -1;

    /** At the greatest ν, all but the cheapest points are rarer than e to the minus this. */
    private static final double STEEPEST_NATS = 12;

    /** Costs within this share of the least differ by rounding alone, as those of points from a file do. */
    private static final double EQUAL_COSTS = 1e-3;

    private static final int HALVINGS = 24;
    private static final int DIGITS = 3;

    /**
     * {@return the probability of each point}
     * An automatic target is the Boltzmann distribution that is best 1 dB below the design SNR. Its ν then falls until
     * the target is wide enough, or rises for as long as it is ample. The choice is reported as {@code nu}, since no
     * {@code kappa} gives the narrow targets that low rates need.
     *
     * @param context the design SNR, and where an automatic choice is reported
     * @param enough whether a target has the entropy that the rate needs, which a low design SNR may not leave
     * @param ample whether a target has all the entropy that the shaper can use
     */
    public double[] resolve(DesignContext context, Predicate<double[]> enough, Predicate<double[]> ample) {
        if (!settings.isAutomatic()) {
            return given(context::designSnrDb);
        }
        if (!hasSnr) {
            context.choose("distribution", "optimal");
            return information.bestDistribution(classes, context.designSnrDb());
        }
        double nu = rounded(information.bestNu(costs, context.designSnrDb() + USUAL_KAPPA_DB));
        double[] usual = Distributions.boltzmann(costs, nu);
        if (!enough.test(usual)) {
            nu = lastNu(0, nu, enough);
        } else if (nu >= 0 && ample.test(usual)) {
            nu = lastNu(nu, Math.max(nu, steepestNu()), ample);
        }
        context.choose("nu", nu);
        return Distributions.boltzmann(costs, nu);
    }

    /**
     * {@return the target that the user named; if there is none, the one that carries the most}
     *
     * @param designSnrDb asked only if the target depends on it
     */
    public double[] given(DoubleSupplier designSnrDb) {
        if (settings.nu().isPresent()) {
            return Distributions.boltzmann(costs, settings.nu().getAsDouble());
        }
        if (settings.kappa().isPresent()) {
            return bestBoltzmann(designSnrDb.getAsDouble() + settings.kappa().getAsDouble());
        }
        return settings.distribution()
                .flatMap(Target.Given::probabilities)
                .orElseGet(() -> information.bestDistribution(classes, designSnrDb.getAsDouble()));
    }

    /** {@return whether the shaper chooses ν, and so may suggest other values of {@code nu}} */
    public boolean choosesNu() {
        return hasSnr && settings.isAutomatic();
    }

    /**
     * {@return the ν of the Boltzmann distribution that has an entropy, or of the one that comes nearest}
     *
     * @param entropy in bits
     */
    public double nuOf(double entropy) {
        return greatestNu(tried -> Distributions.entropy(tried) >= entropy);
    }

    /**
     * {@return the greatest ν, to three digits, whose Boltzmann distribution is wide enough; 0 if none is}
     *
     * @param wideEnough judges the probabilities of the points
     */
    public double greatestNu(Predicate<double[]> wideEnough) {
        return lastNu(0, steepestNu(), wideEnough);
    }

    private double steepestNu() {
        double least = Arrays.stream(costs).min().orElseThrow();
        return Arrays.stream(costs)
                .map(cost -> cost - least)
                .filter(gap -> gap > EQUAL_COSTS * Math.abs(least))
                .map(gap -> STEEPEST_NATS / gap)
                .max()
                .orElse(0);
    }

    /** Bisects for the ν nearest to {@code to} that passes; returns {@code from} if none does. */
    private double lastNu(double from, double to, Predicate<double[]> passes) {
        double passing = from;
        double failing = to;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = rounded((passing + failing) / 2);
            if (middle == passing || middle == failing) {
                break;
            }
            if (passes.test(Distributions.boltzmann(costs, middle))) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return passing;
    }

    /** Users read the value, and may copy it. */
    private static double rounded(double nu) {
        return new BigDecimal(nu, new MathContext(DIGITS)).doubleValue();
    }

    /** {@return whether the target is the best Boltzmann distribution at an SNR that is tied to the design SNR} */
    public boolean followsDesignSnr() {
        return hasSnr && settings.nu().isEmpty() && settings.distribution().isEmpty();
    }

    /**
     * {@return the Boltzmann distribution that carries the most at an SNR}
     *
     * @param snrDb the SNR
     */
    public double[] bestBoltzmann(double snrDb) {
        return Distributions.boltzmann(costs, information.bestNu(costs, snrDb));
    }
}
