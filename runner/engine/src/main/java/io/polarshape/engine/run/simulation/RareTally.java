package io.polarshape.engine.run.simulation;

import io.polarshape.engine.modem.rare.Estimate;
import io.polarshape.engine.modem.rare.Replicas;
import io.polarshape.engine.modem.rare.Start;

/**
 * The outcome of a point's first replicas under the rare estimator.
 *
 * @param finestBefore the best precision that the point had before its last replica; it tells which rules come this far
 * @param refusedDecodes those of the next replica if it was left out for passing the limit, or else 0
 * @param seconds the wall time of the search and the replicas
 */
public record RareTally(Start start, Replicas replicas, double finestBefore, long refusedDecodes, double seconds) {
    /** A tally with no replicas yet. */
    public static RareTally from(Start start, double seconds) {
        return new RareTally(start, Replicas.NONE, Double.MAX_VALUE, 0, seconds);
    }

    /** Whether the point is estimated, and not counted. */
    public boolean descends() {
        return !start.countsPlainly();
    }

    public long decodes() {
        return start.decodes() + replicas.decodes();
    }

    public Estimate estimate() {
        return Estimate.of(start, replicas);
    }

    /** The sum of two shards, which have the same start. No rule goes on from it, since its replicas are of several series. */
    public RareTally plus(RareTally other) {
        return new RareTally(start, replicas.plus(other.replicas), -1, 0, seconds + other.seconds);
    }

    RareTally charged(double moreSeconds) {
        return new RareTally(start, replicas, finestBefore, refusedDecodes, seconds + moreSeconds);
    }
}
