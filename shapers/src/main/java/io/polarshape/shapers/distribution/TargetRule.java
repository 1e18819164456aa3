package io.polarshape.shapers.distribution;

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
    public static final double USUAL_KAPPA_DB = -1;

    private static final double HIGHEST_KAPPA_DB = 64;

    /**
     * Returns the probability of each point. An automatic {@code kappa} starts at the given one and rises until the
     * target is wide enough, since a low design SNR would leave too little entropy for the rate.
     */
    public double[] resolve(DesignContext context, double firstKappaDb, Predicate<double[]> wideEnough) {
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
        double kappaDb = firstKappaDb;
        double[] target = bestBoltzmann(designSnrDb + kappaDb);
        for (double stepDb = 1; kappaDb < HIGHEST_KAPPA_DB && !wideEnough.test(target); stepDb *= 1.25) {
            kappaDb += Math.floor(stepDb);
            target = bestBoltzmann(designSnrDb + kappaDb);
        }
        context.choose("kappa", kappaDb);
        return target;
    }

    /** Returns whether the target is the best Boltzmann distribution at an SNR that is tied to the design SNR. */
    public boolean followsDesignSnr() {
        return hasSnr && settings.nu().isEmpty() && settings.distribution().isEmpty();
    }

    /** Returns the Boltzmann distribution that carries the most at an SNR. */
    public double[] bestBoltzmann(double snrDb) {
        return Distributions.boltzmann(costs, information.bestNu(costs, snrDb));
    }
}
