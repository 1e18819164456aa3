package io.polarshape.engine.config.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as people write them: 1e6, 1_000_000, 7/4, 2^10, 35 %, 0x1f, and with a typeset minus. */
public final class WrittenNumbers {
    private static final int MAX_CHARACTERS = 100;
    private static final int MAX_EXPONENT = 400;
    private static final String DECIMAL = "[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,4})?";
    private static final Pattern PLAIN = Pattern.compile(DECIMAL);
    private static final Pattern FRACTION = Pattern.compile("(" + DECIMAL + ") ?/ ?(" + DECIMAL + ")");
    private static final Pattern PERCENT = Pattern.compile("(" + DECIMAL + ") ?%");
    private static final Pattern POWER = Pattern.compile("([1-9]\\d?) ?(?:\\^|\\*\\*) ?([+-]?\\d{1,2})");
    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX](\\p{XDigit}+)");
    private static final Pattern BINARY = Pattern.compile("0[bB]([01]+)");
    private static final Pattern GROUPED = Pattern.compile("[+-]?\\d{1,3}([ '’]\\d{3})+(\\.\\d+)?");
    private static final Pattern UNDERSCORE = Pattern.compile("(?<=\\p{XDigit})_(?=\\p{XDigit})");

    private WrittenNumbers() {}

    /** The finite number that a text stands for, if it does. */
    public static OptionalDouble parse(String text) {
        // BigDecimal.doubleValue is not correctly rounded on every JDK.
        double value = exact(text).map(n -> Double.parseDouble(n.toString())).orElse(Double.NaN);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** The number that a text stands for, with all its digits. */
    public static Optional<BigDecimal> exact(String text) {
        if (text.length() > MAX_CHARACTERS) {
            return Optional.empty();
        }
        return read(withPlainSigns(text).strip()).filter(number -> Math.abs(number.scale()) <= MAX_EXPONENT);
    }

    /** The text with the typeset minus signs, spaces and full-width characters replaced by those of ASCII. */
    public static String withPlainSigns(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] >= '\uFF01' && characters[i] <= '\uFF5E') {
                characters[i] = (char) (characters[i] - '\uFF01' + '!');
            }
            characters[i] = switch (characters[i]) {
                case '\u2212', '\u2010', '\u2011', '\u2012', '\u2013', '\uFE63' -> '-';
                case '\u00A0', '\u2007', '\u2009', '\u202F', '\u3000', '\u200B', '\uFEFF' -> ' ';
                default -> characters[i];
            };
        }
        return new String(characters);
    }

    private static Optional<BigDecimal> read(String written) {
        String text =
                written.indexOf('_') < 0 ? written : UNDERSCORE.matcher(written).replaceAll("");
        if (PLAIN.matcher(text).matches()) {
            return Optional.of(new BigDecimal(text));
        }
        Matcher form = FRACTION.matcher(text);
        if (form.matches()) {
            BigDecimal divisor = new BigDecimal(form.group(2));
            return divisor.signum() == 0
                    ? Optional.empty()
                    : Optional.of(new BigDecimal(form.group(1)).divide(divisor, MathContext.DECIMAL128));
        } else if (form.usePattern(PERCENT).matches()) {
            return Optional.of(new BigDecimal(form.group(1)).movePointLeft(2));
        } else if (form.usePattern(POWER).matches()) {
            return Optional.of(
                    new BigDecimal(form.group(1)).pow(Integer.parseInt(form.group(2)), MathContext.DECIMAL128));
        } else if (form.usePattern(HEXADECIMAL).matches()) {
            return Optional.of(new BigDecimal(new BigInteger(form.group(1), 16)));
        } else if (form.usePattern(BINARY).matches()) {
            return Optional.of(new BigDecimal(new BigInteger(form.group(1), 2)));
        } else if (form.usePattern(GROUPED).matches()) {
            return Optional.of(new BigDecimal(text.replaceAll("[ '’]", "")));
        }
        return Optional.empty();
    }
}
