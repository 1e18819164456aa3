package io.polarshape.engine.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * Picks the SNRs at which a bound is computed, so that a spline through them is the whole curve. They depend on the
 * scheme alone, and not on the SNRs that are simulated.
 *
 * <p>The spline runs through the <em>depth</em> √(−2·ln FER), in which a waterfall is nearly straight. The nodes are about
 * one unit of depth apart. That is close enough for the spline, and far enough that a sampled bound's noise does not show.
 */
public final class CurveNodes {
    private static final double SHALLOWEST = depth(0.99);
    private static final double DEEPEST = depth(1e-20);
    private static final double WANTED_RISE = 1.1;
    private static final double MOST_RISE = 1.7;

    /** A curve that rises less than this over a step of {@link #FLAT_STEP_DB} or more has reached its floor or its ceiling. */
    private static final double FLAT_RISE = 0.01;

    /** A bend is resolved until its intervals rise by no more than this. */
    private static final double BEND_RISE = 0.25;

    private static final double FLAT_STEP_DB = 3;
    private static final double WIDEST_STEP_DB = 16;
    private static final double NARROWEST_STEP_DB = 1.0 / 1024;
    private static final double LEAST_SNR_DB = -80;
    private static final double MOST_SNR_DB = 200;
    private static final int MOST_NODES = 64;

    private final DoubleUnaryOperator bound;
    private final NavigableMap<Double, Double> nodes = new TreeMap<>();

    private CurveNodes(DoubleUnaryOperator bound) {
        this.bound = bound;
    }

    public static double depth(double fer) {
        return Math.sqrt(Math.max(0, -2 * StrictMath.log(fer)));
    }

    /** The inverse of {@link #depth}. */
    public static double errorRate(double depth) {
        return depth <= 0 ? 1 : Math.max(Double.MIN_NORMAL, StrictMath.exp(-depth * depth / 2));
    }

    /** The error rate at each SNR picked, from a function of the SNR in dB. */
    static NavigableMap<Double, Double> of(Bound.Subject code, DoubleUnaryOperator bound) {
        CurveNodes curve = new CurveNodes(bound);
        double stepDb = Math.min(2, 8 / Math.sqrt(code.format().dataBits()));
        double startDb = startDb(code, stepDb);
        curve.walk(startDb, stepDb);
        curve.walk(startDb, -stepDb);
        curve.refine();
        return curve.nodes;
    }

    /** Where the information reaches the rate, or nearly all of its greatest value if that is less. */
    private static double startDb(Bound.Subject code, double toleranceDb) {
        double[] realized = code.design().realized();
        double bits = Math.min(code.format().rate(), 0.98 * code.information().mutualInformation(realized, 90));
        double lowDb = -64;
        double highDb = 64;
        while (highDb - lowDb > toleranceDb) {
            double middleDb = (lowDb + highDb) / 2;
            if (code.information().mutualInformation(realized, middleDb) < bits) {
                lowDb = middleDb;
            } else {
                highDb = middleDb;
            }
        }
        return highDb;
    }

    private double depthAt(double snrDb) {
        return depth(nodes.computeIfAbsent(snrDb, bound::applyAsDouble));
    }

    private void walk(double startDb, double firstStepDb) {
        double direction = Math.signum(firstStepDb);
        double stepDb = Math.abs(firstStepDb);
        double snrDb = startDb;
        double depth = depthAt(snrDb);
        while ((direction > 0 ? depth < DEEPEST && snrDb < MOST_SNR_DB : depth > SHALLOWEST && snrDb > LEAST_SNR_DB)
                && nodes.size() < MOST_NODES) {
            snrDb += direction * stepDb;
            double rise = Math.abs(depthAt(snrDb) - depth);
            depth = depthAt(snrDb);
            if (stepDb >= FLAT_STEP_DB && rise < FLAT_RISE) {
                return;
            }
            double growth = Math.max(0.5, Math.min(2, WANTED_RISE / Math.max(rise, FLAT_RISE)));
            stepDb = Math.min(WIDEST_STEP_DB, stepDb * growth);
        }
    }

    /** Halves the intervals that rise too far, or whose slope is unlike a neighbour's. */
    private void refine() {
        for (int before = 0; before < nodes.size(); ) {
            before = nodes.size();
            List<Double> snrsDb = new ArrayList<>(nodes.keySet());
            for (int k = 0; k + 1 < snrsDb.size() && nodes.size() < MOST_NODES; k++) {
                double widthDb = snrsDb.get(k + 1) - snrsDb.get(k);
                double slope = slope(snrsDb, k);
                double bend = Math.max(Math.abs(slope(snrsDb, k - 1) - slope), Math.abs(slope(snrsDb, k + 1) - slope));
                boolean coarse = slope * widthDb > MOST_RISE || (slope * widthDb > BEND_RISE && bend > 0.6 * slope);
                if (coarse && widthDb > NARROWEST_STEP_DB && depthAt(snrsDb.get(k)) < DEEPEST) {
                    nodes.computeIfAbsent(snrsDb.get(k) + widthDb / 2, bound::applyAsDouble);
                }
            }
        }
    }

    /** Of an interval, or of the nearest that there is. */
    private double slope(List<Double> snrsDb, int interval) {
        int k = Math.max(0, Math.min(snrsDb.size() - 2, interval));
        return (depthAt(snrsDb.get(k + 1)) - depthAt(snrsDb.get(k))) / (snrsDb.get(k + 1) - snrsDb.get(k));
    }
}
