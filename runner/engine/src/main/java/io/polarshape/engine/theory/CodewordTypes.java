package io.polarshape.engine.theory;

import com.google.common.primitives.Doubles;
import io.polarshape.api.Distributions;
import io.polarshape.engine.theory.LowerHull.Chord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** The types of codeword that the converse must allow for. A type says how many symbols of a codeword are each letter. */
final class CodewordTypes {
    /** The costs tried lie this many deviations from the mean, and then further by a ratio each. */
    private static final double NEAREST_LEVEL = 0.05;

    /** The first is also at most this share of the way, since types of nearly one cost may differ in their variance. */
    private static final double NEAREST_SHARE = 0.01;

    private static final double LEVEL_RATIO = 1.25;

    private CodewordTypes() {}

    /** The one type of a constant-composition code, if the points of each group are one letter. */
    static Optional<double[]> fixed(Letters letters, TypeClass composition) {
        if (letters.laws().isEmpty() || composition.slots() > 1) {
            return Optional.empty();
        }
        double[] type = new double[letters.size()];
        for (int group = 0; group < composition.size(); group++) {
            int wanted = group;
            int[] own = IntStream.range(0, letters.ofPoints().length)
                    .filter(point -> composition.groups()[point][0] == wanted && letters.ofPoints()[point] >= 0)
                    .map(point -> letters.ofPoints()[point])
                    .distinct()
                    .toArray();
            if (own.length != 1) {
                return Optional.empty();
            }
            type[own[0]] += composition.counts()[group];
        }
        return Optional.of(type);
    }

    /** Every type, unless there are more than some number. */
    static Optional<List<double[]>> all(int letters, int symbols, int most) {
        if (CombinatoricsUtils.binomialCoefficientLog(symbols + letters - 1, letters - 1) > StrictMath.log(most)) {
            return Optional.empty();
        }
        List<double[]> types = new ArrayList<>();
        distribute(new double[letters], 0, symbols, types);
        return Optional.of(types);
    }

    private static void distribute(double[] type, int letter, int left, List<double[]> types) {
        if (letter == type.length - 1 || left == 0) {
            type[letter] = left;
            types.add(type.clone());
        } else {
            for (int count = 0; count <= left; count++) {
                type[letter] = count;
                distribute(type, letter + 1, left - count, types);
            }
        }
        type[letter] = 0;
    }

    /**
     * For a range of costs, the types of that cost whose Chernoff bound at a threshold is least, once with a tilt below s
     * and once with one above. At each tilt the exponent is linear in the type, so the least has two letters, which are
     * neighbours on the lower hull of (cost, exponent). Its counts need not be whole.
     */
    static List<double[]> best(Letters letters, double[] costs, int symbols, double s, double threshold) {
        List<Double> levels = levels(letters, costs, symbols, s);
        List<double[]> types = new ArrayList<>();
        for (double ratio : new double[] {Math.sqrt(0.5), Math.sqrt(2)}) {
            double[] tilts = IntStream.rangeClosed(1, 16)
                    .mapToDouble(power -> Math.min(1, s * StrictMath.pow(ratio, power - 0.75)))
                    .distinct()
                    .toArray();
            List<LowerHull> hulls = Arrays.stream(tilts)
                    .mapToObj(tilt -> new LowerHull(
                            costs,
                            letters.tables().stream()
                                    .mapToDouble(table -> symbols * table.value(tilt) + tilt * threshold)
                                    .toArray()))
                    .toList();
            for (double level : levels) {
                Chord chord = hulls.stream()
                        .map(hull -> hull.at(level))
                        .min(Comparator.comparingDouble(Chord::y))
                        .orElseThrow();
                double[] type = new double[costs.length];
                type[chord.second()] = symbols * chord.share();
                type[chord.first()] += symbols - type[chord.second()];
                types.add(type);
            }
        }
        return distinct(types);
    }

    /** The types of whole counts next to some that have at most two letters. */
    static List<double[]> whole(List<double[]> types, int symbols) {
        List<double[]> whole = new ArrayList<>();
        for (double[] type : types) {
            int[] used = IntStream.range(0, type.length)
                    .filter(letter -> type[letter] > 0)
                    .toArray();
            for (double count : new double[] {Math.floor(type[used[0]]), Math.ceil(type[used[0]])}) {
                double[] near = new double[type.length];
                near[used[0]] = Math.min(symbols, count);
                near[used[used.length - 1]] += symbols - near[used[0]];
                whole.add(near);
            }
        }
        return distinct(whole);
    }

    /** Costs of a symbol, densest near the code's mean. */
    private static List<Double> levels(Letters letters, double[] costs, int symbols, double s) {
        double mean = Distributions.mean(letters.shares(), costs);
        double variance =
                symbols * CumulantTable.sum(letters.tables(), letters.shares()).curvature(s);
        List<Double> levels = new ArrayList<>(List.of(mean));
        for (double end : new double[] {Doubles.min(costs), Doubles.max(costs)}) {
            double offset =
                    Math.min(NEAREST_LEVEL * Math.sqrt(1 + variance) / symbols, NEAREST_SHARE * Math.abs(end - mean));
            for (; offset > 0 && offset < Math.abs(end - mean); offset *= LEVEL_RATIO) {
                levels.add(mean + Math.copySign(offset, end - mean));
            }
            levels.add(end);
        }
        return levels;
    }

    private static List<double[]> distinct(List<double[]> types) {
        Set<List<Double>> seen = new LinkedHashSet<>();
        types.forEach(type -> seen.add(Doubles.asList(type)));
        return seen.stream().map(Doubles::toArray).toList();
    }
}
