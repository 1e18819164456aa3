package io.polarshape.engine.run.simulation;

import io.polarshape.engine.config.StopRule;
import io.polarshape.engine.modem.rare.Estimate;
import io.polarshape.engine.modem.rare.Replicas;

/**
 * When a shard has enough replicas of a point.
 *
 * @param whole the rule of the whole run, which {@linkplain StopRule#descends descends}
 */
public record RareRule(StopRule whole, int shards) {
    /** Whether the point ends here, at its precision or at the limit. */
    public boolean ends(RareTally tally) {
        return isPrecise(tally) || tally.replicas().decodes() + tally.refusedDecodes() > mostDecodes(tally);
    }

    public boolean isPrecise(RareTally tally) {
        return reached(tally) <= wanted();
    }

    /** Whether a fresh run would come as far as a stored tally, and so may take it over. */
    public boolean wouldReach(RareTally tally) {
        return tally.finestBefore() > wanted() && tally.replicas().decodes() <= mostDecodes(tally);
    }

    /** The tally after its next replica, which is left out if it would pass the limit. */
    RareTally after(RareTally tally, Replicas next) {
        Replicas more = tally.replicas().plus(next);
        return more.decodes() > mostDecodes(tally)
                ? new RareTally(tally.start(), tally.replicas(), tally.finestBefore(), next.decodes(), tally.seconds())
                : new RareTally(
                        tally.start(), more, Math.min(tally.finestBefore(), reached(tally)), 0, tally.seconds());
    }

    /** A guess at the decodes that an open point still needs. It is too low while the estimate is thin. */
    double decodesLeft(RareTally tally) {
        Replicas sums = tally.replicas();
        double growth = Math.max(
                leastAncestors() / Math.max(1.0, sums.ancestors()),
                whole.errors() / (shards * Math.max(1, tally.estimate().worth())));
        return Math.min(Math.max(growth - 1, 0.02) * sums.decodes(), mostDecodes(tally) - sums.decodes());
    }

    private double reached(RareTally tally) {
        return tally.replicas().ancestors() < leastAncestors()
                ? Double.MAX_VALUE
                : tally.estimate().precision();
    }

    private double wanted() {
        return whole.rare().orElseThrow().precision() * Math.sqrt(shards);
    }

    private double leastAncestors() {
        return (double) Estimate.LEAST_ANCESTORS / shards;
    }

    /** Every shard repeats the search for the start, which counts once. */
    private long mostDecodes(RareTally tally) {
        return (whole.frames() - tally.start().decodes()) / shards;
    }
}
