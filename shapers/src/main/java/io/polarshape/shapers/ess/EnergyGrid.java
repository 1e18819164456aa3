package io.polarshape.shapers.ess;

import io.polarshape.api.Matcher;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The symbols' energies as small whole numbers: energy = least + unit·weight. For the amplitudes 1, 3, 5, 7 the unit is
 * 8 and the weights are 0, 1, 3, 6. Energies that fit no such grid are rounded to a fine one.
 *
 * @param symbols those that the goal allows, by rising energy
 * @param weights their weights
 */
record EnergyGrid(int[] symbols, int[] weights, double least, double unit) {
    private static final int MOST_STEPS = 1 << 14;
    private static final int ROUNDED_STEPS = 128;
    private static final double TOLERANCE = 1e-6;

    static EnergyGrid of(Matcher.Goal goal) {
        double[] energies = goal.energies();
        int[] symbols = IntStream.range(0, energies.length)
                .filter(symbol -> goal.distribution()[symbol] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(symbol -> energies[symbol]))
                .mapToInt(Integer::intValue)
                .toArray();
        double least = energies[symbols[0]];
        double[] excess = Arrays.stream(symbols)
                .mapToDouble(symbol -> energies[symbol] - least)
                .toArray();
        double span = excess[excess.length - 1];
        double unit = span <= TOLERANCE * least ? Math.max(least, 1) : span / steps(excess, span);
        int[] weights =
                Arrays.stream(excess).mapToInt(e -> (int) Math.round(e / unit)).toArray();
        return new EnergyGrid(symbols, weights, least, unit);
    }

    private static int steps(double[] excess, double span) {
        return IntStream.rangeClosed(1, MOST_STEPS)
                .filter(steps -> Arrays.stream(excess)
                        .map(e -> e / span * steps)
                        .allMatch(weight -> Math.abs(weight - Math.rint(weight)) < TOLERANCE))
                .findFirst()
                .orElse(ROUNDED_STEPS);
    }

    /** Returns the greatest total weight of a sequence of this length and at most this energy; negative if none. */
    long budget(double energy, int length) {
        return (long) Math.floor((energy - least * length) / unit + TOLERANCE);
    }
}
