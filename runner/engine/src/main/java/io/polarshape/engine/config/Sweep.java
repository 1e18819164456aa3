package io.polarshape.engine.config;

import io.polarshape.engine.InputLimits;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.Suggestions;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.Values;
import io.polarshape.engine.config.text.WrittenNumbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads {@code sweep}: for each key, one {@link Edit} a value. */
final class Sweep {
    private Sweep() {}

    static List<List<Edit>> axes(Node.Mapping experiment, List<String> schemeNames, int schemes) {
        List<List<Edit>> axes = new ArrayList<>();
        experiment.get(Keys.SWEEP).ifPresent(node -> {
            Node.Mapping sweep = Values.mapping(node, Keys.SWEEP, "{length: [64, 128]}");
            long size = schemes;
            for (Map.Entry<String, Node.Entry> swept : sweep.entries().entrySet()) {
                if (!swept.getValue().value().isNull()) {
                    axes.add(axis(swept.getKey(), swept.getValue(), schemeNames));
                    size *= axes.get(axes.size() - 1).size();
                }
                if (size > InputLimits.SCHEMES) {
                    throw node.place()
                            .fault("the sweep gives more schemes than the limit of " + InputLimits.SCHEMES
                                    + "; sweep fewer values, or split the file");
                }
            }
        });
        for (int axis = 1; axis < axes.size(); axis++) {
            Edit edit = axes.get(axis).get(0);
            for (List<Edit> earlier : axes.subList(0, axis)) {
                if (edit.overlaps(earlier.get(0))
                        && edit.scheme().equals(earlier.get(0).scheme())) {
                    throw edit.place()
                            .fault("sweep: " + edit.key() + " and "
                                    + earlier.get(0).key() + " set the same thing; keep one");
                }
            }
        }
        return axes;
    }

    /** A swept value as the results show it, so that 1e3 and 1000 are the same scheme. */
    static String text(Node value) {
        if (value instanceof Node.Scalar) {
            return WrittenNumbers.exact(Values.withoutDecibels(value).written())
                    .map(number -> number.stripTrailingZeros().scale() <= 0 && number.precision() < 20
                            ? number.toBigInteger().toString()
                            : NumberText.exact(Double.parseDouble(number.toString())))
                    .orElse(value.written());
        }
        return value.written();
    }

    private static List<Edit> axis(String key, Node.Entry entry, List<String> schemeNames) {
        Edit edit = Edit.of(key, entry.value(), entry.keyPlace(), schemeNames);
        if (!edit.isForSchemes() || !Keys.OF_SCHEME.contains(edit.path().get(0))) {
            throw entry.keyPlace()
                    .fault("sweep: " + key + " cannot be swept; sweep one of " + String.join(", ", Keys.OF_SCHEME));
        }
        List<Node> values = Values.realItems(entry.value(), "sweep: " + key);
        if (values.isEmpty() || (entry.value() instanceof Node.Mapping)) {
            throw entry.value()
                    .place()
                    .fault("sweep: " + key + " needs a list of values; write an inner key as outer.inner");
        }
        Set<String> seen = new HashSet<>();
        for (Node value : values.subList(0, Math.min(values.size(), InputLimits.SCHEMES))) {
            if (!seen.add(text(value))) {
                throw value.place()
                        .fault("sweep: " + key + " has the value " + Suggestions.quote(text(value))
                                + " twice; keep one");
            }
        }
        return values.stream().map(edit::withValue).toList();
    }
}
