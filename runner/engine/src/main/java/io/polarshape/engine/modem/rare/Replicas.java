package io.polarshape.engine.modem.rare;

import io.polarshape.engine.Counts;

/**
 * The sums over some replicas of one point. A weight counts errors, so {@code weight / frames} estimates the FER.
 *
 * @param frames those sent at the start
 * @param ancestors those of them that failed
 * @param weight the final weight of all families
 * @param wrongBits the same, with each failure counted once for each wrong bit
 * @param familySquares the sum of the squares of the families' weights
 * @param heaviest the largest weight of a family
 * @param scatter of the replicas about their common rate: the sum of frames × (own rate − common rate)²
 * @param check frames that were sent at the point's own noise
 */
public record Replicas(
        long count,
        long decodes,
        long frames,
        long ancestors,
        double weight,
        double wrongBits,
        double familySquares,
        double heaviest,
        double scatter,
        Counts check) {
    public static final Replicas NONE = new Replicas(0, 0, 0, 0, 0, 0, 0, 0, 0, Counts.ZERO);

    static Replicas one(long decodes, long frames, double[] familyWeights, double wrongBits, Counts check) {
        double weight = 0;
        double squares = 0;
        double heaviest = 0;
        for (double family : familyWeights) {
            weight += family;
            squares += family * family;
            heaviest = Math.max(heaviest, family);
        }
        return new Replicas(1, decodes, frames, familyWeights.length, weight, wrongBits, squares, heaviest, 0, check);
    }

    public Replicas plus(Replicas other) {
        double gap = fer() - other.fer();
        double between = gap * gap * frames * other.frames / Math.max(1, frames + other.frames);
        return new Replicas(
                count + other.count,
                decodes + other.decodes,
                frames + other.frames,
                ancestors + other.ancestors,
                weight + other.weight,
                wrongBits + other.wrongBits,
                familySquares + other.familySquares,
                Math.max(heaviest, other.heaviest),
                scatter + other.scatter + between,
                check.plus(other.check));
    }

    /** The estimate, which is 0 before the first replica. */
    public double fer() {
        return weight / Math.max(1, frames);
    }

    /** The variance of {@link #weight}: that which the families show or that between the replicas, whichever is larger. */
    double variance() {
        return Math.max(familySquares, scatter * frames / Math.max(1, count - 1));
    }
}
