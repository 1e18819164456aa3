package io.polarshape.decoders.plain;

import io.polarshape.decoders.list.FixedPoint;
import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/** The metrics of one frame's paths, and the choice of which survive a fork. */
final class PlainSurvivors {
    private final KthSelector selector = new KthSelector();
    private final double cap;
    private final double[] metrics;
    private final double[] flipped;
    private final double[] both;
    private final int[] leaving;
    private final int[] entering;
    private int live;
    private double rebased;

    PlainSurvivors(int listSize, double cap) {
        this.cap = cap;
        metrics = new double[listSize];
        flipped = new double[listSize];
        both = new double[2 * listSize];
        leaving = new int[listSize];
        entering = new int[listSize];
    }

    /** One path; the other lanes are saturated, so that any real path displaces them. */
    void start() {
        Arrays.fill(metrics, cap);
        metrics[0] = 0;
        live = 1;
        rebased = 0;
    }

    double metric(int path) {
        return metrics[path] < cap ? metrics[path] : Double.POSITIVE_INFINITY;
    }

    /** The metric with all that has been taken off it, so that it compares with those of earlier bits. */
    double wholeMetric(int path) {
        return rebased + metric(path);
    }

    /** Adds a penalty to each path. */
    void charge(double[] penalties) {
        double best = cap;
        double worst = 0;
        for (int path = 0; path < metrics.length; path++) {
            metrics[path] = Math.min(metrics[path] + penalties[path], cap);
            best = Math.min(best, metrics[path]);
            worst = Math.max(worst, metrics[path]);
        }
        rebased += worst >= FixedPoint.REBASE_AT ? best : 0;
        for (int path = 0; worst >= FixedPoint.REBASE_AT && path < metrics.length; path++) {
            if (metrics[path] < cap) {
                metrics[path] -= best;
            }
        }
    }

    /**
     * Offers each path a flipped copy of itself at a cost, and keeps the best. A path that stays keeps its lane, so a
     * lane holds a flipped copy exactly if its origin is another lane.
     *
     * @return false if no copy got in, and {@code origins} then means nothing
     */
    boolean fork(double[] costs, int[] origins) {
        int size = metrics.length;
        for (int path = 0; path < size; path++) {
            flipped[path] = Math.min(metrics[path] + costs[path], cap);
            origins[path] = path;
        }
        if (2 * live <= size) {
            for (int path = 0; path < live; path++) {
                metrics[live + path] = flipped[path];
                origins[live + path] = path;
            }
            live *= 2;
            return true;
        }
        System.arraycopy(metrics, 0, both, 0, size);
        System.arraycopy(flipped, 0, both, size, size);
        double cut = selector.select(both, null, size - 1);
        int worse = 0;
        int better = 0;
        for (int path = 0; path < size; path++) {
            if (metrics[path] > cut) {
                leaving[worse++] = path;
            }
            if (flipped[path] < cut) {
                entering[better++] = path;
            }
        }
        // Paths at the cut make up the difference, so a tie favours the path that is already in.
        int swaps = Math.max(worse, better);
        for (int path = 0; path < size; path++) {
            if (worse < swaps && metrics[path] == cut) {
                leaving[worse++] = path;
            }
            if (better < swaps && flipped[path] == cut) {
                entering[better++] = path;
            }
        }
        for (int swap = 0; swap < swaps; swap++) {
            metrics[leaving[swap]] = flipped[entering[swap]];
            origins[leaving[swap]] = entering[swap];
        }
        return swaps > 0;
    }
}
