package io.polarshape.engine.output;

import io.polarshape.engine.output.plot.ChartPoint;
import io.polarshape.engine.theory.Bound;
import io.polarshape.engine.theory.CurveNodes;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/**
 * A bound as a smooth curve: a spline through the depths of its {@link CurveNodes}. The rows of {@code bounds.csv} give
 * it its tips. They are nodes only beyond the grid, or in a folder that has no grid, since a sampled row close to a node
 * would make the spline wiggle.
 */
final class BoundLine {
    private static final int LEAST_SPLINE_NODES = 5;
    private static final int LEAST_PIECES = 4;
    private static final int MOST_PIECES = 32;

    /** The line has a corner at least this often in dB, and this many for each unit of depth. */
    private static final double PIECE_DB = 0.25;

    private static final double PIECES_PER_DEPTH = 10;

    private BoundLine() {}

    /** From left to right; none where the scheme lacks the bound or has no SNR. */
    static List<ChartPoint> of(Trace trace, Bound bound) {
        List<ChartPoint> rows = trace.lacksSnr() ? List.of() : trace.boundCurve(bound);
        NavigableMap<Double, Double> nodes = nodes(trace, bound, rows);
        if (rows.isEmpty() || nodes.size() < 2) {
            return rows;
        }
        double[] xs = nodes.keySet().stream().mapToDouble(x -> x).toArray();
        double[] depths = nodes.values().stream().mapToDouble(CurveNodes::depth).toArray();
        UnivariateFunction spline = xs.length < LEAST_SPLINE_NODES
                ? new LinearInterpolator().interpolate(xs, depths)
                : new AkimaSplineInterpolator().interpolate(xs, depths);
        NavigableMap<Double, String> tips = new TreeMap<>();
        for (int k = 0; k + 1 < xs.length; k++) {
            double wanted = Math.max((xs[k + 1] - xs[k]) / PIECE_DB, (depths[k + 1] - depths[k]) * PIECES_PER_DEPTH);
            int pieces = (int) Math.max(LEAST_PIECES, Math.min(MOST_PIECES, Math.ceil(wanted)));
            for (int piece = 0; piece < pieces; piece++) {
                tips.put(xs[k] + (xs[k + 1] - xs[k]) * piece / pieces, "");
            }
        }
        tips.put(nodes.lastKey(), "");
        rows.forEach(row -> tips.put(row.x(), row.tip()));
        List<ChartPoint> line = new ArrayList<>();
        tips.forEach((x, tip) -> {
            // A spline may overshoot where a curve meets its floor.
            double left = nodes.floorEntry(x).getValue();
            double right = nodes.ceilingEntry(x).getValue();
            double fer = CurveNodes.errorRate(spline.value(x));
            line.add(ChartPoint.of(x, Math.max(Math.min(left, right), Math.min(Math.max(left, right), fer)))
                    .withTip(tip));
        });
        return line;
    }

    private static NavigableMap<Double, Double> nodes(Trace trace, Bound bound, List<ChartPoint> rows) {
        double offsetDb = trace.offsetDb();
        NavigableMap<Double, Double> grid = new TreeMap<>();
        trace.curve().boundGrids().stream()
                .filter(node -> node.bound().equals(bound.key()))
                .forEach(node -> grid.put(
                        node.snrDb().orElseThrow() - offsetDb, node.fer().orElseThrow()));
        NavigableMap<Double, Double> nodes = new TreeMap<>(grid);
        rows.stream()
                .filter(row -> grid.isEmpty() || row.x() < grid.firstKey() || row.x() > grid.lastKey())
                .forEach(row -> nodes.put(row.x(), row.y()));
        return nodes;
    }
}
