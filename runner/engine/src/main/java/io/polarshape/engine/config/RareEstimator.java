package io.polarshape.engine.config;

import com.google.common.collect.ImmutableMap;
import io.polarshape.engine.config.settings.Choice;
import io.polarshape.engine.config.settings.ChoiceReader;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The settings of {@code estimator: rare}. The key's other value, {@code plain}, has none.
 *
 * @param precision a point ends when half its interval is at most this share of the estimate
 * @param downTo a curve ends with its first point whose interval lies below this FER; 0 lets it go on
 */
public record RareEstimator(double precision, double downTo) {
    public static final String PLAIN = "plain";
    public static final String RARE = "rare";
    public static final double FINEST = 0.001;
    public static final double COARSEST = 1;

    static final List<String> NAMES = List.of(PLAIN, RARE);
    static final String PRECISION = "precision";
    static final String DOWN_TO = "down-to";
    static final double DEFAULT_PRECISION = 0.3;

    /** The settings in the key's value, or none for the plain estimator. */
    static Optional<RareEstimator> read(Node node) {
        Node.Mapping keys = (node instanceof Node.Scalar
                        ? ChoiceReader.asMapping(node)
                        : Values.mapping(node, Keys.ESTIMATOR, "{type: rare, precision: 0.2}"))
                .allowOnly(List.of(Choice.TYPE_KEY, PRECISION, DOWN_TO), "estimator key");
        Node type = keys.get(Choice.TYPE_KEY)
                .orElseThrow(
                        () -> node.place().fault("the estimator needs its type, as in {type: rare, precision: 0.2}"));
        if (Values.oneOf(type, Keys.ESTIMATOR, NAMES).equals(RARE)) {
            return Optional.of(new RareEstimator(
                    keys.get(PRECISION).map(RareEstimator::precision).orElse(DEFAULT_PRECISION),
                    keys.get(DOWN_TO).map(RareEstimator::downTo).orElse(0.0)));
        }
        Optional<Node> setting = keys.get(PRECISION).or(() -> keys.get(DOWN_TO));
        if (setting.isPresent()) {
            throw setting.get().place().fault("the estimator plain has no settings; write type: rare, or use stop");
        }
        return Optional.empty();
    }

    private static double precision(Node node) {
        String key = Keys.ESTIMATOR + "." + PRECISION;
        if (node.written().strip().endsWith("%") || Values.exact(node, key).doubleValue() > COARSEST) {
            throw node.place()
                    .fault(key + " is a share of the estimate up to 1, such as 0.2 for 20 %, not " + node.written());
        }
        return Values.real(node, key, FINEST, COARSEST);
    }

    private static double downTo(Node node) {
        String key = Keys.ESTIMATOR + "." + DOWN_TO;
        double fer = Values.exact(node, key).doubleValue();
        if (fer < 0 || fer > 1) {
            throw node.place().fault(key + " is a frame error rate, such as 1e-9, not " + node.written());
        }
        return fer;
    }

    Map<String, Object> plain() {
        return downTo > 0
                ? ImmutableMap.of(Choice.TYPE_KEY, RARE, PRECISION, precision, DOWN_TO, downTo)
                : ImmutableMap.of(Choice.TYPE_KEY, RARE, PRECISION, precision);
    }
}
