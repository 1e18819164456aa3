package io.polarshape.api.support;

import io.polarshape.api.DesignContext;
import io.polarshape.api.Distributions;
import io.polarshape.api.Information;
import io.polarshape.api.Target;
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

    private static final double LOWEST_KAPPA_DB = -13;
    private static final double HIGHEST_KAPPA_DB = 63;
    private static final double KAPPA_STEP_DB = 0.5;

    /**
     * {@return the probability of each point}
     * An automatic {@code kappa} is −1 dB, but rises until the target is wide
     * enough, or falls for as long as it is ample.
     *
     * @param context the design SNR, and where an automatic choice is reported
     * @param enough whether a target has the entropy that the rate needs, which a low design SNR may not leave
     * @param ample whether a target has all the entropy that the shaper can use
     */
    public double[] resolve(DesignContext context, Predicate<double[]> enough, Predicate<double[]> ample) {
        double designSnrDb = context.designSnrDb();
        if (settings.distribution().isPresent()) {
            return settings.distribution()
                    .get()
                    .probabilities()
                    .orElseGet(() -> information.bestDistribution(classes, designSnrDb));
        }
        if (!settings.isAutomatic()) {
            return settings.resolve(costs, information, designSnrDb);
        }
        if (!hasSnr) {
            context.choose("distribution", "optimal");
            return information.bestDistribution(classes, designSnrDb);
        }
        double kappaDb = USUAL_KAPPA_DB;
        double[] usual = bestBoltzmann(designSnrDb + kappaDb);
        if (!enough.test(usual)) {
            kappaDb = leastKappaDb(designSnrDb, USUAL_KAPPA_DB, HIGHEST_KAPPA_DB, enough);
        } else if (ample.test(usual)) {
            kappaDb = leastKappaDb(designSnrDb, LOWEST_KAPPA_DB, USUAL_KAPPA_DB, ample);
        }
        context.choose("kappa", kappaDb);
        return bestBoltzmann(designSnrDb + kappaDb);
    }

    /** Bisects in whole steps; returns the upper end if nothing below it passes. */
    private double leastKappaDb(double designSnrDb, double fromDb, double toDb, Predicate<double[]> passes) {
        double low = fromDb;
        double high = toDb;
        while (high - low > KAPPA_STEP_DB) {
            double middle = KAPPA_STEP_DB * Math.floor((low + high) / 2 / KAPPA_STEP_DB);
            if (passes.test(bestBoltzmann(designSnrDb + middle))) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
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
