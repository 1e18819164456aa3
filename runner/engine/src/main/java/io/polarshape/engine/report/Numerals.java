package io.polarshape.engine.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as readers see them. */
final class Numerals {
    private Numerals() {}

    /** To some significant digits, without trailing zeros. */
    static String plain(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }

    /** An error rate: 4.78e-3. */
    static String rate(double value) {
        return value == 0 || value == 1
                ? plain(value, 1)
                : String.format(Locale.ROOT, "%.2e", value).replace("e-0", "e-");
    }

    static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    static String decibels(double value) {
        return String.format(Locale.ROOT, "%.2f dB", hundredths(value)).replace('-', '−');
    }

    static String difference(double value) {
        return (hundredths(value) > 0 ? "+" : "") + decibels(value);
    }

    /** Rounded, so that no −0.00 is shown. */
    private static double hundredths(double value) {
        return Math.round(value * 100) / 100.0;
    }
}
