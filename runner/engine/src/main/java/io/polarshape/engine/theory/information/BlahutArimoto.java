package io.polarshape.engine.theory.information;

import io.polarshape.api.Distributions;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The input that carries the most over a fixed channel, with equal probability within classes of points and, if asked,
 * a given mean energy.
 *
 * <p>Blahut and Arimoto's step multiplies each probability by exp(D(x) − λ·|x|²), where D(x) is the divergence of the
 * point's outputs from the mean output, and λ restores the energy. That step always gains, but little on a noisy channel.
 * So it is lengthened, and given momentum, for as long as the information rises.
 */
final class BlahutArimoto {
    private static final double LEAST_LOG_PROBABILITY = -200;
    private static final double STEP_GROWTH = 1.2;
    private static final double LONGEST_STEP = 1e9;
    private static final double MOST_MULTIPLIER = 1e12;

    private final LikelihoodTable table;
    private final int[] classes;
    private final double[] energies;
    private final OptionalDouble energy;

    /** A distribution, with the information that it carries in nats and each point's divergence. */
    record Input(double[] distribution, double information, double[] divergences) {}

    BlahutArimoto(LikelihoodTable table, int[] classes, double[] energies, OptionalDouble energy) {
        this.table = table;
        this.classes = classes;
        this.energies = classMeans(classes, energies);
        this.energy = energy;
    }

    /** Each point's value replaced by the mean over its class. */
    static double[] classMeans(int[] classes, double[] values) {
        double[] sums = new double[Arrays.stream(classes).max().orElseThrow() + 1];
        int[] sizes = new int[sums.length];
        for (int point = 0; point < classes.length; point++) {
            sums[classes[point]] += values[point];
            sizes[classes[point]]++;
        }
        return Arrays.stream(classes)
                .mapToDouble(group -> sums[group] / sizes[group])
                .toArray();
    }

    /** Improves a distribution until ten steps gain less than a share of the information, or the steps are used up. */
    Input solve(double[] start, double relativeGain, int mostSteps) {
        Input current = evaluate(Arrays.stream(start).map(BlahutArimoto::log).toArray());
        Input previous = current;
        double length = 1;
        int streak = 0;
        double milestone = current.information();
        for (int step = 1; step <= mostSteps; step++) {
            Input next = step(current, previous, length, streak / (streak + 3.0));
            previous = current;
            if (next.information() > current.information()) {
                current = next;
                length = Math.min(LONGEST_STEP, length * STEP_GROWTH);
                streak++;
            } else if (length == 1 && streak == 0) {
                break;
            } else {
                length = Math.max(1, length / 3);
                streak = 0;
            }
            if (step % 10 == 0) {
                // While the step only grows, it is still too short to tell how much is left to gain.
                if (streak < step && current.information() - milestone <= relativeGain * current.information()) {
                    break;
                }
                milestone = current.information();
            }
        }
        return current;
    }

    private Input step(Input current, Input previous, double length, double momentum) {
        double[] divergences = classMeans(classes, current.divergences());
        double[] logWeights = new double[classes.length];
        for (int point = 0; point < logWeights.length; point++) {
            double now = log(current.distribution()[point]);
            logWeights[point] =
                    now + length * divergences[point] + momentum * (now - log(previous.distribution()[point]));
        }
        return evaluate(logWeights);
    }

    private Input evaluate(double[] logWeights) {
        double[] distribution = tilted(logWeights, energy.isPresent() ? multiplier(logWeights) : 0);
        double[] divergences = table.divergences(distribution);
        return new Input(distribution, Distributions.mean(distribution, divergences), divergences);
    }

    /** The λ, in units of the wanted energy, at which the mean energy is the wanted one. */
    private double multiplier(double[] logWeights) {
        UnivariateFunction excess =
                multiplier -> Distributions.mean(tilted(logWeights, multiplier), energies) / energy.getAsDouble() - 1;
        double direction = Math.signum(excess.value(0));
        double far = direction;
        while (excess.value(far) * direction > 0) {
            if (Math.abs(far) > MOST_MULTIPLIER) {
                return far;
            }
            far *= 4;
        }
        return direction == 0
                ? 0
                : new BrentSolver(1e-14).solve(Integer.MAX_VALUE, excess, Math.min(0, far), Math.max(0, far));
    }

    private double[] tilted(double[] logWeights, double multiplier) {
        double[] costs = new double[logWeights.length];
        Arrays.setAll(costs, point -> multiplier * energies[point] / energy.orElse(1) - logWeights[point]);
        return Distributions.boltzmann(costs, 1);
    }

    private static double log(double probability) {
        return Math.max(LEAST_LOG_PROBABILITY, StrictMath.log(probability));
    }
}
