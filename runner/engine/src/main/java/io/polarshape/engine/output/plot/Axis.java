package io.polarshape.engine.output.plot;

import java.util.List;

/**
 * One axis of a chart. Its range follows the data.
 *
 * @param label in which {@code _{b}} is a subscript and {@code ^{2}} a superscript
 * @param ticks the labelled places, or none to have round numbers chosen
 * @param including values that the range takes in besides the data
 */
public record Axis(String label, Scale scale, List<Tick> ticks, List<Double> including) {
    /** How values are spaced. A logarithmic axis leaves out values that are not positive. */
    public enum Scale {
        LINEAR,
        LOG2,
        LOG10
    }

    /** A labelled place on an axis. */
    public record Tick(double value, String label) {}

    public static Axis linear(String label) {
        return new Axis(label, Scale.LINEAR, List.of(), List.of());
    }

    public static Axis log2(String label) {
        return new Axis(label, Scale.LOG2, List.of(), List.of());
    }

    public static Axis log10(String label) {
        return new Axis(label, Scale.LOG10, List.of(), List.of());
    }

    public Axis withTicks(List<Tick> places) {
        return new Axis(label, scale, List.copyOf(places), including);
    }

    public Axis including(Double... values) {
        return new Axis(label, scale, ticks, List.of(values));
    }

    boolean shows(double value) {
        return Double.isFinite(value) && (scale == Scale.LINEAR || value > 0);
    }
}
