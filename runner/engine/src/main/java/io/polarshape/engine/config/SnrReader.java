package io.polarshape.engine.config;

import io.polarshape.engine.InputLimits;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads {@code snr} or {@code ebn0}: a number, a list, or {@code {from, to, step}}. */
final class SnrReader {
    static final List<String> RANGE_KEYS = List.of("from", "to", "step");

    // A step of 1/3 is stored a little short or long, and must still reach its end.
    private static final BigDecimal SLACK = new BigDecimal("1e-9");

    private SnrReader() {}

    static SnrGrid read(Node.Mapping experiment) {
        String key = experiment.get(Keys.EBN0).isPresent() ? Keys.EBN0 : Keys.SNR;
        List<Double> points = experiment.get(key).map(node -> points(node, key)).orElse(List.of());
        return new SnrGrid(points, key.equals(Keys.EBN0));
    }

    static double decibels(Node node, String key) {
        return Values.real(Values.withoutDecibels(node), key, -InputLimits.SNR_DB, InputLimits.SNR_DB);
    }

    private static List<Double> points(Node node, String key) {
        if (node instanceof Node.Mapping range) {
            return range(range.allowOnly(RANGE_KEYS, key + " key"), key);
        }
        List<Node> items = Values.realItems(node, key);
        if (items.isEmpty() || items.size() > InputLimits.SNR_POINTS) {
            throw node.place()
                    .fault(key + " has " + items.size() + " points; give from 1 to the limit of "
                            + InputLimits.SNR_POINTS);
        }
        List<Double> points = new ArrayList<>();
        for (Node item : items) {
            double point = decibels(item, key);
            if (points.contains(point)) {
                throw item.place().fault(key + " has the point " + NumberText.exact(point) + " twice; keep one");
            }
            points.add(point);
        }
        return List.copyOf(points);
    }

    // Decimal arithmetic gives 0.3 as the fourth point from 0 in steps of 0.1, just as a list would.
    private static List<Double> range(Node.Mapping range, String key) {
        BigDecimal from = exact(range, "from", key);
        BigDecimal to = exact(range, "to", key);
        BigDecimal step = exact(range, "step", key);
        Node stepNode = range.require("step", key);
        if (step.signum() == 0) {
            throw stepNode.place().fault(key + ".step must not be 0; write a step such as 0.5");
        } else if (to.subtract(from).signum() * step.signum() < 0) {
            throw stepNode.place()
                    .fault(key + ".step of " + stepNode.written() + " never gets from " + from + " to " + to
                            + "; swap from and to, or change the step's sign");
        }
        BigDecimal steps =
                to.subtract(from).divide(step, 12, RoundingMode.HALF_UP).add(SLACK);
        if (steps.compareTo(BigDecimal.valueOf(InputLimits.SNR_POINTS)) >= 0) {
            throw stepNode.place()
                    .fault(key + " has more points than the limit of " + InputLimits.SNR_POINTS
                            + "; take a larger step");
        }
        return IntStream.rangeClosed(0, steps.intValue())
                .mapToObj(i -> from.add(step.multiply(BigDecimal.valueOf(i))).setScale(20, RoundingMode.HALF_UP))
                .map(point -> Double.parseDouble(point.toString()))
                .distinct()
                .toList();
    }

    private static BigDecimal exact(Node.Mapping range, String part, String key) {
        Node node = range.require(part, key);
        Values.real(Values.withoutDecibels(node), key + "." + part, -limit(part), limit(part));
        return Values.exact(Values.withoutDecibels(node), key + "." + part);
    }

    private static int limit(String part) {
        return part.equals("step") ? 2 * InputLimits.SNR_DB : InputLimits.SNR_DB;
    }
}
