package io.polarshape.engine.theory;

import com.google.common.primitives.Doubles;
import io.polarshape.api.Constellation;
import io.polarshape.api.Distributions;
import io.polarshape.api.Information;
import io.polarshape.engine.theory.information.ChannelInformation;
import java.util.Locale;
import java.util.stream.IntStream;

/** A set of input distributions over which a limit is sought. */
public enum InputFamily {
    /** All points are equally likely. */
    UNIFORM,

    /** P(x) ∝ exp(−ν|x|²). */
    BOLTZMANN,

    /** P(2i) = P(2i + 1), which is all that probabilistic amplitude shaping can give unipolar points. */
    PAIRWISE,

    /** Any distribution. */
    OPTIMAL;

    private static final double TOLERANCE = 1e-6;

    /** The family's name in the program's output. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the family says anything that the others do not. Without an SNR, energy costs nothing. */
    boolean appliesTo(Constellation points, boolean hasSnr) {
        return switch (this) {
            case UNIFORM, OPTIMAL -> true;
            case BOLTZMANN -> hasSnr && ChannelInformation.differ(points.energies());
            case PAIRWISE -> hasSnr && points.order() > 2 && isUnipolar(points);
        };
    }

    boolean contains(double[] distribution, double[] energies) {
        return switch (this) {
            case UNIFORM -> areClose(distribution, Distributions.uniform(distribution.length));
            case BOLTZMANN -> isBoltzmann(distribution, energies);
            case PAIRWISE ->
                areClose(
                        distribution,
                        IntStream.range(0, distribution.length)
                                .mapToDouble(point -> distribution[point ^ 1])
                                .toArray());
            case OPTIMAL -> true;
        };
    }

    /** The member that carries the most at an SNR. */
    double[] best(Information information, double[] energies, double snrDb) {
        IntStream points = IntStream.range(0, energies.length);
        return switch (this) {
            case UNIFORM -> Distributions.uniform(energies.length);
            case BOLTZMANN -> Distributions.boltzmann(energies, information.bestNu(energies, snrDb));
            case PAIRWISE ->
                information.bestDistribution(points.map(point -> point / 2).toArray(), snrDb);
            case OPTIMAL -> information.bestDistribution(points.toArray(), snrDb);
        };
    }

    private static boolean isUnipolar(Constellation points) {
        double[] values =
                IntStream.range(0, points.order()).mapToDouble(points::real).toArray();
        return !points.isComplex() && (Doubles.min(values) >= 0 || Doubles.max(values) <= 0);
    }

    /** Whether the ν that relates the likeliest point to one of another energy explains all the others. */
    private static boolean isBoltzmann(double[] distribution, double[] energies) {
        int top = Doubles.indexOf(distribution, Doubles.max(distribution));
        return IntStream.range(0, distribution.length)
                .filter(point -> distribution[point] > 0
                        && ChannelInformation.differ(new double[] {energies[top], energies[point]}))
                .mapToDouble(point ->
                        StrictMath.log(distribution[top] / distribution[point]) / (energies[point] - energies[top]))
                .anyMatch(nu -> areClose(distribution, Distributions.boltzmann(energies, nu)));
    }

    private static boolean areClose(double[] some, double[] others) {
        return IntStream.range(0, some.length).allMatch(point -> Math.abs(some[point] - others[point]) <= TOLERANCE);
    }
}
