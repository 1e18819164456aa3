package io.polarshape.engine.theory;

import java.util.Comparator;
import java.util.stream.IntStream;

/** The greatest convex function that lies on or below some points. */
final class LowerHull {
    private final double[] xs;
    private final double[] ys;
    private final int[] corners;
    private int size;

    /** The mixture of two points that the hull is at some x. {@code share} is that of the second. */
    record Chord(int first, int second, double share, double y) {}

    LowerHull(double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
        corners = IntStream.range(0, xs.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(k -> xs[k]).thenComparingDouble(k -> ys[k]))
                .mapToInt(k -> k)
                .toArray();
        for (int point : corners.clone()) {
            if (size == 0 || xs[point] > xs[corners[size - 1]]) {
                while (size > 1
                        && chord(corners[size - 2], point, xs[corners[size - 1]])
                                        .y()
                                <= ys[corners[size - 1]]) {
                    size--;
                }
                corners[size++] = point;
            }
        }
    }

    /** Beyond the outermost points it is the nearest of them. */
    Chord at(double x) {
        int right = Math.min(1, size - 1);
        while (right < size - 1 && xs[corners[right]] < x) {
            right++;
        }
        return chord(corners[Math.max(0, right - 1)], corners[right], x);
    }

    private Chord chord(int first, int second, double x) {
        double share = first == second ? 0 : Math.max(0, Math.min(1, (x - xs[first]) / (xs[second] - xs[first])));
        return new Chord(first, second, share, (1 - share) * ys[first] + share * ys[second]);
    }
}
