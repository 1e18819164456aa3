package io.polarshape.engine.theory;

import java.util.Arrays;
import java.util.List;

/**
 * K(s) = ln E[e^(−s·i)] of an information density i, with its first two derivatives, for s from 0 to 1. It is kept at
 * even steps of s, and interpolated by cubics between them.
 *
 * @param triples K, K′ and K″ side by side for each step
 */
record CumulantTable(double[] triples) {
    static final int STEPS = 32;

    /** Keeps the formulas finite where the density is certain. */
    private static final double LEAST_VARIANCE = 1e-12;

    /** From the triples of {@link DensityLaw#moments}. */
    static CumulantTable of(double[] moments) {
        double[] triples = new double[moments.length];
        for (int place = 0; place < moments.length; place += 3) {
            double mean = moments[place + 1] / moments[place];
            triples[place] = StrictMath.log(moments[place]);
            triples[place + 1] = mean;
            triples[place + 2] = Math.max(0, moments[place + 2] / moments[place] - mean * mean);
        }
        return new CumulantTable(triples);
    }

    /** That of a sum of independent densities, with some number of each kind. */
    static CumulantTable sum(List<CumulantTable> kinds, double[] counts) {
        double[] triples = new double[kinds.get(0).triples.length];
        for (int kind = 0; kind < counts.length; kind++) {
            for (int place = 0; counts[kind] > 0 && place < triples.length; place++) {
                triples[place] += counts[kind] * kinds.get(kind).triples[place];
            }
        }
        return new CumulantTable(triples);
    }

    double value(double s) {
        return cubic(s, 0);
    }

    double slope(double s) {
        return cubic(s, 1);
    }

    double curvature(double s) {
        int step = Math.min(STEPS - 1, (int) (s * STEPS));
        double share = s * STEPS - step;
        return Math.max(LEAST_VARIANCE, (1 - share) * triples[3 * step + 2] + share * triples[3 * step + 5]);
    }

    boolean isWithin(double tolerance, CumulantTable other) {
        double[] distances = new double[triples.length];
        Arrays.setAll(distances, place -> Math.abs(triples[place] - other.triples[place]));
        return Arrays.stream(distances).allMatch(distance -> distance <= tolerance);
    }

    /** The s whose tilt moves the density's mean to a threshold, or else the nearer of 0 and 1. */
    double saddlepoint(double threshold) {
        int step = 0;
        while (step < STEPS - 1 && triples[3 * step + 4] < -threshold) {
            step++;
        }
        double rise = Math.max(Double.MIN_NORMAL, triples[3 * step + 4] - triples[3 * step + 1]);
        return (step + Math.max(0, Math.min(1, (-threshold - triples[3 * step + 1]) / rise))) / STEPS;
    }

    /** ln E[min(1, e^(threshold − i))], with a Gaussian in place of the law of i under the saddlepoint's tilt. */
    double logOverlap(double threshold) {
        double s = saddlepoint(threshold);
        double offset = -slope(s) - threshold;
        double below = logHalf(s, offset, curvature(s));
        double above = logHalf(1 - s, -offset, curvature(s));
        double share = Math.max(below, above) + StrictMath.log1p(StrictMath.exp(-Math.abs(below - above)));
        return Math.min(0, value(s) + s * threshold + Math.min(0, share));
    }

    /** ln E[e^(rate·u); u ≤ 0] for a Gaussian u. */
    static double logHalf(double rate, double mean, double variance) {
        return rate * (mean + rate * variance / 2) + GaussianTail.log((mean + rate * variance) / Math.sqrt(variance));
    }

    /** Hermite's cubic through a derivative and the next one at both ends of a step. */
    private double cubic(double s, int derivative) {
        int step = Math.min(STEPS - 1, (int) (s * STEPS));
        double t = s * STEPS - step;
        int at = 3 * step + derivative;
        double rise = triples[at + 3] - triples[at];
        return triples[at]
                + t * rise
                + t * (1 - t) * ((1 - t) * (triples[at + 1] / STEPS - rise) - t * (triples[at + 4] / STEPS - rise));
    }
}
