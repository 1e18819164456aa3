package io.polarshape.engine.run.simulation;

import io.polarshape.engine.config.StopRule;
import io.polarshape.engine.modem.rare.Replicas;

/**
 * When a shard has enough replicas of a point.
 *
 * @param whole the rule of the whole run, which {@linkplain StopRule#descends descends}
 */
public record RareRule(StopRule whole, int shards) {
    /**
     * However precise a point looks, it follows so many first failures, since a kind of error that none of them has may be
     * the one that matters. The lower the FER, the rarer that kind can be at the start, so each decade adds as many again.
     */
    private static final int LEAST_ANCESTORS = 4096;

    private static final double SHALLOW_FER = 1e-6;
    private static final int MOST_DECADES = 3;
    /** A precision finer than this raises that number in proportion, so that a user can always look harder. */
    private static final double FINE_PRECISION = 0.1;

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
                leastAncestors(sums)
                        * Math.max(1, FINE_PRECISION * Math.sqrt(shards) / wanted())
                        / Math.max(1.0, sums.ancestors()),
                whole.errors() / (shards * Math.max(1, tally.estimate().worth())));
        return Math.min(Math.max(growth - 1, 0.02) * sums.decodes(), mostDecodes(tally) - sums.decodes());
    }

    private double reached(RareTally tally) {
        double lack = leastAncestors(tally.replicas()) / tally.replicas().ancestors();
        return lack > 1
                ? Double.MAX_VALUE
                : Math.max(tally.estimate().precision(), FINE_PRECISION * Math.sqrt(shards) * lack);
    }

    private double wanted() {
        return whole.rare().orElseThrow().precision() * Math.sqrt(shards);
    }

    /** A shard takes the most, since its own estimate may be far from the merged one. */
    private double leastAncestors(Replicas sums) {
        double decades = shards > 1 ? MOST_DECADES : StrictMath.log10(SHALLOW_FER / sums.fer());
        return LEAST_ANCESTORS * (1 + Math.max(0, Math.min(MOST_DECADES, decades))) / shards;
    }

    /** Every shard repeats the search for the start, which counts once. */
    private long mostDecodes(RareTally tally) {
        return (whole.frames() - tally.start().decodes()) / shards;
    }
}
