package io.polarshape.testkit;

import java.util.stream.Stream;

/** Compares a sum of independent scores, each between 0 and 1, with what a model expects of it. */
final class ScoreSum {
    /** ln(2 / p) for a false alarm with probability p = 10⁻⁸. */
    private static final double SURPRISE = 19.1;

    private double seen;
    private double expected;
    private double variance;
    private int count;

    static ScoreSum[] several(int count) {
        return Stream.generate(ScoreSum::new).limit(count).toArray(ScoreSum[]::new);
    }

    void add(double score, double itsMean, double itsVariance) {
        seen += score;
        expected += itsMean;
        variance += itsVariance;
        count++;
    }

    /** By Bernstein's inequality, which holds for rare events too. */
    void require(String what) {
        double allowed = Math.sqrt(2 * SURPRISE * Math.max(0, variance)) + 2 * SURPRISE / 3;
        Breach.require(
                Math.abs(seen - expected) <= allowed,
                "%s is %.4f over %d symbols, where the likelihoods predict %.4f",
                what,
                seen / count,
                count,
                expected / count);
    }
}
