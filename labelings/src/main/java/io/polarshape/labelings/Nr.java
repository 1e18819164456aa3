package io.polarshape.labelings;

import io.polarshape.api.Constellation;
import io.polarshape.api.Labeling;
import io.polarshape.api.Plugin;
import io.polarshape.api.SettingException;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The mapping of 5G NR, 3GPP TS 38.211 §5.1. The standard's bit b(i) is bit i of the label, and so level i. The even bits
 * choose I and the odd ones Q, by one rule: on 64-QAM, I = (1 − 2b₀)(4 − (1 − 2b₂)(2 − (1 − 2b₄))).
 *
 * <p>Real points get the rule of one axis, so their levels are b₀, b₂, b₄ and so on. Only the order of the values on an
 * axis counts, not their spacing.
 */
public final class Nr implements Labeling {
    private final int[] labels;

    public Nr(Constellation points) {
        int order = points.order();
        int axes = points.isComplex() ? 2 : 1;
        int levels = Integer.numberOfTrailingZeros(order) / axes;
        labels = new int[order];
        for (int axis = 0; axis < axes; axis++) {
            int[] places = places(points, axis == 0 ? points::real : points::imaginary, 1 << levels);
            for (int point = 0; point < order; point++) {
                labels[point] |= bitsOfAxis(places[point], levels, axes) << axis;
            }
        }
        if (Arrays.stream(labels).distinct().count() != order) {
            throw refusal(points);
        }
    }

    /** Each point's place on an axis, which must have {@code side} values that lie symmetrically about zero. */
    private static int[] places(Constellation points, IntToDoubleFunction coordinate, int side) {
        double[] values =
                IntStream.range(0, points.order()).mapToDouble(coordinate).toArray();
        double[] rising = Arrays.stream(values).sorted().toArray();
        double slack = Geometry.TOLERANCE * Math.abs(rising[0]);
        int[] places = points.isComplex() ? Geometry.ranks(values, slack) : Geometry.placesOnLine(points);
        boolean symmetric = IntStream.range(0, rising.length)
                .allMatch(i -> Math.abs(rising[i] + rising[rising.length - 1 - i]) <= slack);
        if (!symmetric || Arrays.stream(places).max().orElseThrow() != side - 1) {
            throw refusal(points);
        }
        return places;
    }

    /** Undoes the formula from the outside in: each bit is a sign, and what is left is the next bracket. */
    private static int bitsOfAxis(int place, int levels, int stride) {
        int bracket = 2 * place + 1 - (1 << levels);
        int bits = 0;
        for (int level = 0; level < levels; level++) {
            bits |= (bracket < 0 ? 1 : 0) << (level * stride);
            bracket = (1 << (levels - 1 - level)) - Math.abs(bracket);
        }
        return bits;
    }

    private static SettingException refusal(Constellation points) {
        return new SettingException(
                "labeling",
                "the labeling nr is for square QAM, and for real points that are symmetric about 0, but these "
                        + points.order()
                        + (points.isComplex()
                                ? " complex points are no square grid around 0"
                                : " real points are not symmetric")
                        + "; use labeling: gray");
    }

    @Override
    public int label(int point) {
        return labels[point];
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("nr", "The mapping of 5G NR (TS 38.211), for square QAM and for ASK", Nr.class);
        }
    }
}
