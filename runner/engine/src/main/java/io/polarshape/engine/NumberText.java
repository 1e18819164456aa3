package io.polarshape.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** The one place that turns numbers into text. The result is the same on every JDK and in every locale. */
public final class NumberText {
    private NumberText() {}

    /** A short text that reads back as the same number. */
    public static String exact(double value) {
        if (!Double.isFinite(value) || (value == Math.rint(value) && Math.abs(value) <= 1e15)) {
            return rounded(value, 16);
        }
        int digits = 15;
        while (Double.parseDouble(significant(value, digits).toString()) != value) {
            digits++;
        }
        return text(significant(value, digits));
    }

    /** To some significant digits, without trailing zeros. Only very small numbers get an exponent. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = significant(value, digits);
        return rounded.scale() < 0 ? rounded.toPlainString() : text(rounded);
    }

    /** An error rate for a page or a plot, such as 4.78e-3. */
    public static String rate(double value) {
        return value == 0 || value == 1 ? exact(value) : format("%.2e", value).replace("e-0", "e-");
    }

    /** A count with its thousands set apart. */
    public static String count(long value) {
        return format("%,d", value);
    }

    /** Decibels to two places, for a page or a plot: with the unit and a typeset minus, and never −0.00. */
    public static String decibels(double value) {
        return format("%.2f dB", Math.round(value * 100) / 100.0).replace('-', '−');
    }

    /** {@link String#format} with decimal points, whatever the locale. */
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    private static BigDecimal significant(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    }

    private static String text(BigDecimal number) {
        return number.toString().replace('E', 'e');
    }
}
