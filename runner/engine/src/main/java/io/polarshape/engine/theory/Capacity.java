package io.polarshape.engine.theory;

import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Distributions;
import io.polarshape.api.Information;
import io.polarshape.api.Mapping;
import io.polarshape.api.support.Snr;
import io.polarshape.engine.theory.information.BitMetricRate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The limits of a constellation on a channel at a rate, for codes of any length. One thread uses it at a time. */
public final class Capacity {
    private static final double LEAST_SNR_DB = -150;
    private static final double MOST_SNR_DB = 150;
    private static final double ACCURACY_DB = 1e-4;

    /** The error falls quadratically from round to round, so after a gain this small next to nothing is left. */
    private static final double SETTLED_DB = 0.01;

    private static final int MOST_ROUNDS = 20;

    private final Constellation points;
    private final boolean hasSnr;
    private final Measure measure;
    private final double rate;
    private final Map<InputFamily, CapacityLimit> found = new EnumMap<>(InputFamily.class);

    /**
     * What a kind of decoder carries.
     *
     * @param families those in which its best input can be found
     * @param bits for a distribution and an SNR in dB
     * @param best for a family and an SNR in dB
     */
    private record Measure(
            List<InputFamily> families,
            ToDoubleBiFunction<double[], Double> bits,
            BiFunction<InputFamily, Double, double[]> best) {}

    /** The limits of the mutual information. */
    public Capacity(Constellation points, Channel channel, Information information, double rate) {
        this(
                points,
                channel,
                rate,
                new Measure(
                        List.of(InputFamily.values()),
                        information::mutualInformation,
                        (family, snrDb) -> family.best(information, points.energies(), snrDb)));
    }

    private Capacity(Constellation points, Channel channel, double rate, Measure measure) {
        this.points = points;
        this.hasSnr = channel.hasSnr();
        this.measure = measure;
        this.rate = rate;
    }

    /** The limits of a labeling's {@link BitMetricRate}, for the uniform and the Boltzmann inputs. */
    public static Capacity ofBitMetric(Constellation points, Channel channel, Mapping mapping, double rate) {
        BitMetricRate bitMetric = new BitMetricRate(points, channel, mapping);
        return new Capacity(
                points,
                channel,
                rate,
                new Measure(
                        List.of(InputFamily.UNIFORM, InputFamily.BOLTZMANN),
                        bitMetric::bits,
                        (family, snrDb) -> family == InputFamily.UNIFORM
                                ? Distributions.uniform(points.order())
                                : bitMetric.bestBoltzmann(snrDb)));
    }

    /** The limit of each family that applies. */
    public List<CapacityLimit> limits() {
        return measure.families().stream()
                .filter(family -> family.appliesTo(points, hasSnr))
                .map(this::limit)
                .toList();
    }

    /** The limit that a code with this target is up against: that of the narrowest family that holds the target. */
    CapacityLimit limitFor(double[] target) {
        return limit(Stream.of(InputFamily.UNIFORM, InputFamily.PAIRWISE, InputFamily.BOLTZMANN)
                .filter(family -> family.appliesTo(points, hasSnr) && family.contains(target, points.energies()))
                .findFirst()
                .orElse(InputFamily.OPTIMAL));
    }

    private CapacityLimit limit(InputFamily family) {
        CapacityLimit limit = found.get(family);
        if (limit == null) {
            limit = hasSnr ? leastSnr(family) : mostInformation(family);
            found.put(family, limit);
        }
        return limit;
    }

    private CapacityLimit mostInformation(InputFamily family) {
        double[] best = measure.best().apply(family, 0.0);
        return new CapacityLimit(
                family, Math.max(0, measure.bits().applyAsDouble(best, 0.0)), OptionalDouble.empty(), best);
    }

    /** Takes turns: the best input at the SNR so far, then the SNR at which that input just carries the rate. */
    private CapacityLimit leastSnr(InputFamily family) {
        if (family == InputFamily.UNIFORM) {
            return carrying(
                    family, Distributions.uniform(points.order()), Snr.shannonLimitDb(rate, points.isComplex()));
        }
        boolean afterBoltzmann = family == InputFamily.OPTIMAL && InputFamily.BOLTZMANN.appliesTo(points, true);
        CapacityLimit start = limit(afterBoltzmann ? InputFamily.BOLTZMANN : InputFamily.UNIFORM);
        CapacityLimit best = new CapacityLimit(family, rate, start.snrDb(), start.distribution());
        for (int round = 0; round < MOST_ROUNDS && rate < Integer.numberOfTrailingZeros(points.order()); round++) {
            double snrDb = best.snrDb().orElse(MOST_SNR_DB);
            CapacityLimit next = carrying(family, measure.best().apply(family, snrDb), snrDb);
            double gainDb = snrDb - next.snrDb().orElse(MOST_SNR_DB);
            if (gainDb > 0) {
                best = next;
            }
            if (gainDb < SETTLED_DB) {
                break;
            }
        }
        return best;
    }

    /** The SNR at which one input just carries the rate, sought outwards from a guess. */
    private CapacityLimit carrying(InputFamily family, double[] distribution, double guessDb) {
        CapacityLimit never = new CapacityLimit(family, rate, OptionalDouble.empty(), distribution);
        if (rate >= Distributions.entropy(distribution) - 1e-12) {
            return never;
        }
        Map<Double, Double> tried = new HashMap<>();
        UnivariateFunction surplus =
                snrDb -> tried.computeIfAbsent(snrDb, at -> measure.bits().applyAsDouble(distribution, at) - rate);
        double near = Math.max(LEAST_SNR_DB, guessDb);
        boolean enough = surplus.value(near) >= 0;
        double far = near;
        for (double stepDb = 0.5; (surplus.value(far) >= 0) == enough; stepDb *= 3) {
            if (far == (enough ? LEAST_SNR_DB : MOST_SNR_DB)) {
                return enough ? new CapacityLimit(family, rate, OptionalDouble.of(far), distribution) : never;
            }
            near = far;
            far = enough ? Math.max(LEAST_SNR_DB, far - stepDb) : Math.min(MOST_SNR_DB, far + stepDb);
        }
        double snrDb = new BrentSolver(ACCURACY_DB)
                .solve(Integer.MAX_VALUE, surplus, Math.min(near, far), Math.max(near, far));
        return new CapacityLimit(family, rate, OptionalDouble.of(snrDb), distribution);
    }
}
