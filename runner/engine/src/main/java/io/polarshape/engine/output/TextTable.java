package io.polarshape.engine.output;

import io.polarshape.engine.NumberText;
import io.polarshape.engine.Suggestions;
import io.polarshape.engine.run.Curve;
import io.polarshape.engine.run.PointResult;
import io.polarshape.engine.run.RunResults;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongFunction;

/** A run's results as a person reads them on a terminal. */
final class TextTable {
    private static final String SNR_COLUMNS = "%9s %9s";
    private static final String COUNT_COLUMNS = " %13s %9s %9s %21s %9s %9s\n";
    private static final String CONVENTION = """
            SNR = E[|X|^2] / noise variance, for the symbols really sent and over all their real dimensions.
            Eb/N0 counts data bits, without the CRC.
            """;

    private TextTable() {}

    /** A point's frame errors, or a word in their place if it was estimated. */
    static String errors(PointResult point, LongFunction<String> count) {
        return point.estimate().isEmpty()
                ? count.apply(point.counts().frameErrors())
                : point.isThin() ? "unsure" : "estimated";
    }

    /** Explains the words of {@link #errors}, if some points have them. */
    static Optional<String> note(List<PointResult> points) {
        String unsure = points.stream().anyMatch(PointResult::isThin)
                ? "\nAn unsure estimate may be far too low; only its interval holds."
                : "";
        return Optional.of("In an estimated row, the frames are the estimator's decodes." + unsure)
                .filter(note ->
                        points.stream().anyMatch(point -> point.estimate().isPresent()));
    }

    static String of(RunResults results) {
        boolean hasSnr = results.curves().stream()
                .flatMap(curve -> curve.points().stream())
                .anyMatch(point -> point.snrDb().isPresent());
        StringBuilder text = new StringBuilder(Suggestions.printable(results.name())).append('\n');
        for (Curve curve : results.curves()) {
            text.append('\n').append(Suggestions.printable(curve.label())).append('\n');
            append(text, curve.points());
        }
        LeftOutBounds.inFull(results.curves())
                .forEach(line ->
                        text.append('\n').append(Suggestions.printable(line)).append('\n'));
        note(results.curves().stream().flatMap(curve -> curve.points().stream()).toList())
                .ifPresent(note -> text.append('\n').append(note).append('\n'));
        return text.append(hasSnr ? "\n" + CONVENTION : "").toString();
    }

    private static void append(StringBuilder text, List<PointResult> points) {
        if (points.isEmpty()) {
            text.append("  no frames yet\n");
            return;
        }
        boolean hasSnr = points.get(0).snrDb().isPresent();
        text.append(hasSnr ? NumberText.format(SNR_COLUMNS, "SNR dB", "Eb/N0 dB") : "");
        text.append(NumberText.format(COUNT_COLUMNS, "frames", "errors", "FER", "95 % interval", "BER", "seconds"));
        for (PointResult point : points) {
            text.append(
                    hasSnr ? NumberText.format(SNR_COLUMNS, decibels(point.snrDb()), decibels(point.ebn0Db())) : "");
            text.append(NumberText.format(
                    COUNT_COLUMNS,
                    point.counts().frames(),
                    errors(point, String::valueOf),
                    rate(point.fer()),
                    "[" + rate(point.interval().low()) + ", "
                            + rate(point.interval().high()) + "]",
                    rate(point.ber()),
                    NumberText.format("%.2f", point.seconds())));
        }
    }

    /** Exponents have two digits, so that a column's numbers line up. */
    private static String rate(double value) {
        return value == 0 ? "0" : NumberText.format("%.2e", value);
    }

    private static String decibels(OptionalDouble value) {
        return value.isPresent() ? NumberText.format("%.2f", value.getAsDouble()) : "";
    }
}
