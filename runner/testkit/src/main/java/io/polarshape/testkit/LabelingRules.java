package io.polarshape.testkit;

import static io.polarshape.testkit.Breach.require;

import io.polarshape.api.Labeling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The rules for a {@link Labeling}. */
final class LabelingRules implements RuleBook {
    @Override
    public List<Clause> clauses() {
        return List.of(new Clause("a labeling is a bijection", LabelingRules::bijection));
    }

    @Override
    public Supplier<Object> exercise(Scene scene) {
        Labeling labeling = scene.build(Labeling.class);
        int order = scene.order();
        return () ->
                new Object[] {IntStream.range(0, order).map(labeling::label).toArray(), labeling.mostSignificantFirst()
                };
    }

    private static void bijection(Scene scene) {
        Labeling labeling = scene.build(Labeling.class);
        int order = scene.order();
        Map<Integer, Integer> owners = new HashMap<>();
        for (int point = 0; point < order; point++) {
            int label = labeling.label(point);
            require(label >= 0 && label < order, "point %d has the label %d, outside 0 to %d", point, label, order - 1);
            int owner = owners.getOrDefault(label, point);
            require(owner == point, "points %d and %d share the label %d", owner, point, label);
            owners.put(label, point);
        }
    }
}
