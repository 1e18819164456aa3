package io.polarshape.engine.results;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** A run's results as a person reads them on a terminal. */
public final class TextTable {
    private static final String SNR_COLUMNS = "%9s %9s";
    private static final String COUNT_COLUMNS = " %13s %9s %9s %21s %9s %9s\n";
    private static final String CONVENTION = """
            SNR = E[|X|^2] / noise variance, for the symbols really sent and over all their real dimensions.
            Eb/N0 counts data bits, without the CRC.
            """;

    private TextTable() {}

    public static String of(RunResults results) {
        boolean hasSnr = results.curves().stream()
                .flatMap(curve -> curve.points().stream())
                .anyMatch(point -> point.snrDb().isPresent());
        StringBuilder text = new StringBuilder(printable(results.name())).append('\n');
        for (Curve curve : results.curves()) {
            text.append('\n').append(printable(curve.label())).append('\n');
            append(text, curve.points());
        }
        return text.append(hasSnr ? "\n" + CONVENTION : "").toString();
    }

    /** A user's text without the characters that would steer a terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private static void append(StringBuilder text, List<PointResult> points) {
        if (points.isEmpty()) {
            text.append("  no frames yet\n");
            return;
        }
        boolean hasSnr = points.get(0).snrDb().isPresent();
        text.append(hasSnr ? format(SNR_COLUMNS, "SNR dB", "Eb/N0 dB") : "");
        text.append(format(COUNT_COLUMNS, "frames", "errors", "FER", "95 % interval", "BER", "seconds"));
        for (PointResult point : points) {
            text.append(hasSnr ? format(SNR_COLUMNS, decibels(point.snrDb()), decibels(point.ebn0Db())) : "");
            text.append(format(
                    COUNT_COLUMNS,
                    point.counts().frames(),
                    point.counts().frameErrors(),
                    rate(point.fer()),
                    "[" + rate(point.ferLow()) + ", " + rate(point.ferHigh()) + "]",
                    rate(point.ber()),
                    format("%.2f", point.seconds())));
        }
    }

    private static String decibels(OptionalDouble value) {
        return value.isPresent() ? format("%.2f", value.getAsDouble()) : "";
    }

    private static String rate(double value) {
        return value == 0 ? "0" : format("%.2e", value);
    }

    private static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
