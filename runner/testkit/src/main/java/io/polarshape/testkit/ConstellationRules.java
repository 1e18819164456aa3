package io.polarshape.testkit;

import static io.polarshape.testkit.Breach.require;

import io.polarshape.api.Constellation;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The rules for a {@link Constellation}. */
final class ConstellationRules implements RuleBook {
    @Override
    public List<Clause> clauses() {
        return List.of(
                new Clause("a constellation has 2, 4, ... or 256 points", ConstellationRules::order),
                new Clause("a constellation's points are finite and distinct", ConstellationRules::distinct),
                new Clause("a constellation's energies and dimensions fit its points", ConstellationRules::consistent));
    }

    @Override
    public Supplier<Object> exercise(Scene scene) {
        Constellation points = scene.build(Constellation.class);
        return () -> IntStream.range(0, points.order())
                .mapToObj(point -> new double[] {points.real(point), points.imaginary(point)})
                .toArray();
    }

    private static void order(Scene scene) {
        int order = scene.build(Constellation.class).order();
        require(order >= 2 && order <= 256 && Integer.bitCount(order) == 1, "it has %d", order);
    }

    private static void distinct(Scene scene) {
        Constellation points = scene.build(Constellation.class);
        for (int point = 0; point < points.order(); point++) {
            double real = points.real(point);
            double imaginary = points.imaginary(point);
            require(Double.isFinite(real + imaginary), "point %d is at (%s, %s)", point, real, imaginary);
            for (int other = 0; other < point; other++) {
                require(
                        points.real(other) != real || points.imaginary(other) != imaginary,
                        "points %d and %d are both at (%s, %s)",
                        other,
                        point,
                        real,
                        imaginary);
            }
        }
    }

    private static void consistent(Scene scene) {
        Constellation points = scene.build(Constellation.class);
        double[] energies = points.energies();
        require(energies.length == points.order(), "%d energies for %d points", energies.length, points.order());
        for (int point = 0; point < points.order(); point++) {
            double imaginary = points.imaginary(point);
            double energy = points.real(point) * points.real(point) + imaginary * imaginary;
            require(
                    Math.abs(energies[point] - energy) <= 1e-9 * energy,
                    "point %d has the energy %s, not %s",
                    point,
                    energy,
                    energies[point]);
            require(imaginary == 0 || points.isComplex(), "point %d is complex, but isComplex() is false", point);
        }
    }
}
