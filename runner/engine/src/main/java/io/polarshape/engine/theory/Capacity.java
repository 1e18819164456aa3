package io.polarshape.engine.theory;

import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Distributions;
import io.polarshape.api.Information;
import io.polarshape.api.support.Snr;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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
    private final Information information;
    private final double rate;
    private final Map<InputFamily, CapacityLimit> found = new EnumMap<>(InputFamily.class);

    public Capacity(Constellation points, Channel channel, Information information, double rate) {
        this.points = points;
        this.hasSnr = channel.hasSnr();
        this.information = information;
        this.rate = rate;
    }

    /** The limit of each family that applies. */
    public List<CapacityLimit> limits() {
        return Arrays.stream(InputFamily.values())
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
        double[] best = family.best(information, points.energies(), 0);
        return new CapacityLimit(family, information.mutualInformation(best, 0), OptionalDouble.empty(), best);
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
            CapacityLimit next = carrying(family, family.best(information, points.energies(), snrDb), snrDb);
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
                snrDb -> tried.computeIfAbsent(snrDb, at -> information.mutualInformation(distribution, at) - rate);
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
