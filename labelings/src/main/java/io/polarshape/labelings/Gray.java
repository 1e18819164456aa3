package io.polarshape.labelings;

import io.polarshape.api.Constellation;
import io.polarshape.api.Labeling;
import io.polarshape.api.Plugin;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The binary reflected Gray code, most significant bit first, in which neighbours differ in one bit.
 *
 * <p>Real points are counted from the left. A rectangular grid, such as square QAM, has the code of the column and then
 * that of the row. Rings that share their angles, such as PSK, have the code of the ring and then that of the angle.
 * Other points, such as cross QAM and most APSK, have in general no Gray code, and get {@link NearGray}'s labels.
 */
public final class Gray implements Labeling {
    private final int[] labels;

    public Gray(Constellation points) {
        labels = points.isComplex()
                ? inPlane(points)
                : Arrays.stream(Geometry.placesOnLine(points))
                        .map(Gray::reflected)
                        .toArray();
    }

    static int reflected(int place) {
        return place ^ (place >>> 1);
    }

    private static int[] inPlane(Constellation points) {
        double[] energies = points.energies();
        double peak = Math.sqrt(Arrays.stream(energies).max().orElseThrow());
        int order = points.order();
        return product(order, point -> points.real(point) / peak, point -> points.imaginary(point) / peak)
                .or(() -> product(order, point -> Math.sqrt(energies[point]) / peak, point -> angle(points, point)))
                .orElseGet(() -> NearGray.labels(points));
    }

    private static double angle(Constellation points, int point) {
        double angle = StrictMath.atan2(points.imaginary(point), points.real(point));
        return angle < -Geometry.TOLERANCE ? angle + 2 * Math.PI : angle;
    }

    /** The codes of two coordinates side by side, if the points are all combinations of those. */
    private static Optional<int[]> product(int order, IntToDoubleFunction major, IntToDoubleFunction minor) {
        int[] majors =
                Geometry.ranks(IntStream.range(0, order).mapToDouble(major).toArray(), Geometry.TOLERANCE);
        int[] minors =
                Geometry.ranks(IntStream.range(0, order).mapToDouble(minor).toArray(), Geometry.TOLERANCE);
        int minorCount = Arrays.stream(minors).max().orElseThrow() + 1;
        int majorCount = Arrays.stream(majors).max().orElseThrow() + 1;
        int[] labels = IntStream.range(0, order)
                .map(point -> reflected(majors[point]) * minorCount + reflected(minors[point]))
                .toArray();
        boolean complete = majorCount * minorCount == order
                && Arrays.stream(labels).distinct().count() == order;
        return complete ? Optional.of(labels) : Optional.empty();
    }

    @Override
    public int label(int point) {
        return labels[point];
    }

    @Override
    public boolean mostSignificantFirst() {
        return true;
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("gray", "Neighbours differ in one bit, or in few where the points allow no Gray code", Gray.class);
        }
    }
}
