package io.polarshape.engine.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes maps, lists and scalars as a person would: on one line where that is short, and with few quotes. */
public final class YamlWriter {
    private static final int WIDTH = 110;
    private static final Pattern BARE = Pattern.compile("[A-Za-z]([\\w ./+()-]*[\\w.+)])?");
    private static final Pattern RESERVED = Pattern.compile("(?i)null|true|false|yes|no|on|off|y|n");

    private YamlWriter() {}

    /** A document with one key a line. */
    public static String document(Map<String, ?> plain) {
        StringBuilder text = new StringBuilder();
        block(plain, "", "", text);
        return text.toString();
    }

    /** A value on one line. */
    public static String flow(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> flow(entry.getKey()) + ": " + flow(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (value instanceof List<?> list) {
            return list.stream().map(YamlWriter::flow).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Node.Scalar scalar) {
            return scalar.quoted() ? flow(scalar.text()) : scalar.text();
        } else if (value instanceof String text) {
            return BARE.matcher(text).matches() && !RESERVED.matcher(text).matches() ? text : quoted(text);
        }
        return value instanceof Double number ? Numbers.text(number) : value.toString();
    }

    private static void block(Map<?, ?> map, String firstIndent, String indent, StringBuilder text) {
        String lead = firstIndent;
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            text.append(lead).append(flow(entry.getKey())).append(':');
            value(entry.getValue(), indent + "  ", text);
            lead = indent;
        }
    }

    private static void value(Object value, String indent, StringBuilder text) {
        String line = flow(value);
        boolean fits = indent.length() + line.length() <= WIDTH;
        if (value instanceof Map<?, ?> map && !fits) {
            block(map, "\n" + indent, indent, text);
        } else if (value instanceof List<?> list
                && list.stream().anyMatch(item -> item instanceof Map || (!fits && item instanceof List))) {
            text.append('\n');
            for (Object item : list) {
                if (item instanceof Map<?, ?> map && !map.isEmpty()) {
                    block(map, indent + "- ", indent + "  ", text);
                } else {
                    text.append(indent).append("- ").append(flow(item)).append('\n');
                }
            }
        } else {
            text.append(' ').append(line).append('\n');
        }
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                quoted.append('\\').appendCodePoint(c);
            } else if (isInvisible(c)) {
                quoted.append(String.format(Locale.ROOT, "\\u%04X", c));
            } else {
                quoted.appendCodePoint(c);
            }
        });
        return quoted.append('"').toString();
    }

    private static boolean isInvisible(int c) {
        return Character.isISOControl(c)
                || (c != ' ' && Character.isSpaceChar(c))
                || Character.getType(c) == Character.SURROGATE
                || c == 0xFEFF
                || c == 0xFFFE
                || c == 0xFFFF;
    }
}
