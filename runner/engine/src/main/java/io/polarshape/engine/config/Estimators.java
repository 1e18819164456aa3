package io.polarshape.engine.config;

import com.google.common.collect.ImmutableMap;
import io.polarshape.engine.config.settings.Choice;
import io.polarshape.engine.config.settings.ChoiceReader;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The key {@code estimator}: {@code plain}, {@code rare}, or either as a map with its {@code type}. */
public final class Estimators {
    public static final String PLAIN = "plain";
    public static final String RARE = "rare";
    public static final double FINEST = 0.001;
    public static final double COARSEST = 1;

    static final List<String> NAMES = List.of(PLAIN, RARE);
    static final String PRECISION = "precision";
    static final double DEFAULT_PRECISION = 0.3;

    private Estimators() {}

    /** The rare estimator's precision, or none for the plain one. */
    static OptionalDouble precision(Node node) {
        Node.Mapping keys = (node instanceof Node.Scalar
                        ? ChoiceReader.asMapping(node)
                        : Values.mapping(node, Keys.ESTIMATOR, "{type: rare, precision: 0.2}"))
                .allowOnly(List.of(Choice.TYPE_KEY, PRECISION), "estimator key");
        Node type = keys.get(Choice.TYPE_KEY)
                .orElseThrow(
                        () -> node.place().fault("the estimator needs its type, as in {type: rare, precision: 0.2}"));
        Optional<Node> precision = keys.get(PRECISION);
        if (Values.oneOf(type, Keys.ESTIMATOR, NAMES).equals(RARE)) {
            return OptionalDouble.of(precision.map(Estimators::share).orElse(DEFAULT_PRECISION));
        } else if (precision.isPresent()) {
            throw precision
                    .get()
                    .place()
                    .fault("the estimator plain has no precision, since stop.errors ends its points; write type: rare");
        }
        return OptionalDouble.empty();
    }

    private static double share(Node node) {
        String key = Keys.ESTIMATOR + "." + PRECISION;
        if (node.written().strip().endsWith("%") || Values.exact(node, key).doubleValue() > COARSEST) {
            throw node.place()
                    .fault(key + " is a share of the estimate up to 1, such as 0.2 for ±20 %, not " + node.written());
        }
        return Values.real(node, key, FINEST, COARSEST);
    }

    static Map<String, Object> plain(OptionalDouble precision) {
        return precision.isPresent()
                ? ImmutableMap.of(Choice.TYPE_KEY, RARE, PRECISION, precision.getAsDouble())
                : Map.of(Choice.TYPE_KEY, PLAIN);
    }
}
