package io.polarshape.engine.theory;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The law of the information density i = ln p(y|x)/Q(y) when one point x is sent.
 *
 * @param weights the probability of each value
 */
record DensityLaw(double[] values, double[] weights) {
    /** E[e^(−s·i)], E[−i·e^(−s·i)] and E[i²·e^(−s·i)], side by side for s = first, first + step, and so on. */
    double[] moments(double first, double step, int count) {
        double[] moments = new double[3 * count];
        for (int k = 0; k < values.length; k++) {
            double term = weights[k] * FastMath.exp(-first * values[k]);
            double factor = FastMath.exp(-step * values[k]);
            for (int place = 0; place < moments.length; place += 3, term *= factor) {
                moments[place] += term;
                moments[place + 1] -= term * values[k];
                moments[place + 2] += term * values[k] * values[k];
            }
        }
        return moments;
    }

    /** Whether the values are few enough to be the channel's own, and not the nodes of a quadrature. */
    boolean isDiscrete() {
        return values.length <= SymbolPairs.MOST_LATTICE_OUTPUTS;
    }

    /**
     * The law with each value split in two, a quarter of the way to its neighbours, as in {@link #onGrid}. A quadrature
     * overrates a function with a kink at a node, and this takes back a little more than that.
     */
    DensityLaw smeared() {
        double[] sorted = Arrays.stream(values).sorted().distinct().toArray();
        double[] split = new double[2 * values.length];
        double[] parts = new double[split.length];
        for (int k = 0; k < values.length; k++) {
            int place = Arrays.binarySearch(sorted, values[k]);
            double down = (values[k] - sorted[Math.max(0, place - 1)]) / 4;
            double up = (sorted[Math.min(sorted.length - 1, place + 1)] - values[k]) / 4;
            split[2 * k] = values[k] - down;
            split[2 * k + 1] = values[k] + up;
            parts[2 * k] = down + up > 0 ? weights[k] * StrictMath.expm1(up) / StrictMath.expm1(down + up) : 0;
            parts[2 * k + 1] = weights[k] - parts[2 * k];
        }
        return new DensityLaw(split, parts);
    }

    /** The distance of each value from the first. */
    DoubleStream gaps() {
        return Arrays.stream(values).map(value -> value - values[0]);
    }

    /** The weights times e^(−s·i), as logarithms. */
    double[] logTilted(double s) {
        double[] logs = new double[values.length];
        Arrays.setAll(logs, k -> FastMath.log(weights[k]) - s * values[k]);
        return logs;
    }

    /** Without the values whose weight under the tilt s is below a share of the greatest. That value comes first. */
    DensityLaw trimmed(double s, double leastShare) {
        double[] logs = logTilted(s);
        int heaviest = IntStream.range(0, logs.length)
                .reduce((best, k) -> logs[k] > logs[best] ? k : best)
                .orElseThrow();
        double least = logs[heaviest] + StrictMath.log(leastShare);
        int[] kept = IntStream.concat(
                        IntStream.of(heaviest),
                        IntStream.range(0, logs.length).filter(k -> k != heaviest && logs[k] >= least))
                .toArray();
        return new DensityLaw(
                Arrays.stream(kept).mapToDouble(k -> values[k]).toArray(),
                Arrays.stream(kept).mapToDouble(k -> weights[k]).toArray());
    }

    /**
     * The law on a grid through the first value, from the lowest node up, with weights of 0 where it has none. Each value
     * is split between its two neighbours so that its probability under both p and Q is kept. Merging the parts gives the
     * old law back, so the new one tells p from Q at least as well, and a converse computed from it still holds.
     */
    DensityLaw onGrid(double step) {
        int lowest = (int) Math.floor(gaps().min().orElseThrow() / step);
        double[] spread = new double[(int) Math.floor(gaps().max().orElseThrow() / step) - lowest + 2];
        double whole = StrictMath.expm1(step);
        for (int k = 0; k < values.length; k++) {
            double place = (values[k] - values[0]) / step;
            int below = (int) Math.floor(place);
            double share = Math.min(1, FastMath.expm1((below + 1 - place) * step) / whole);
            spread[below - lowest] += weights[k] * share;
            spread[below - lowest + 1] += weights[k] * (1 - share);
        }
        double[] nodes = new double[spread.length];
        Arrays.setAll(nodes, node -> values[0] + (node + lowest) * step);
        return new DensityLaw(nodes, spread);
    }
}
