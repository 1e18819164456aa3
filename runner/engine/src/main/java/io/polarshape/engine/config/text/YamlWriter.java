package io.polarshape.engine.config.text;

import io.polarshape.engine.NumberText;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The one writer of YAML: on one line where that is short, and with few quotes. SnakeYAML's emitter was tried, but it
 * chooses quotes and escapes of its own, and a swept value's text is part of the name by which a run knows a scheme.
 */
public final class YamlWriter {
    private static final int WIDTH = 110;
    private static final Pattern BARE =
            Pattern.compile("(?i)(?!(null|true|false|yes|no|on|off|y|n)$)[a-z]([\\w ./+()-]*[\\w.+)])?");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Z}\\uFEFF\\uFFFE\\uFFFF&&[^ ]]");

    /** A list of so many characters, such as a large matrix that several schemes share, is written only once. */
    private static final int LONG_LIST = 1 << 16;

    /** The name of each long list so far, by its text. */
    private final Map<String, String> anchors = new HashMap<>();

    private YamlWriter() {}

    /** A document with one key a line. */
    public static String document(Map<String, ?> plain) {
        return new YamlWriter().block((Node.Mapping) Node.of(plain, Place.of("")), "");
    }

    /** Maps, lists, scalars or a node, on one line. */
    public static String flow(Object value) {
        Node node = Node.of(value, Place.of(""));
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().entrySet().stream()
                    .map(entry ->
                            flow(entry.getKey()) + ": " + flow(entry.getValue().value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (node instanceof Node.Sequence list) {
            return list.items().stream().map(YamlWriter::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        Node.Scalar scalar = (Node.Scalar) node;
        return scalar.quoted() && !BARE.matcher(scalar.text()).matches() ? quoted(scalar.text()) : scalar.text();
    }

    private String block(Node.Mapping mapping, String indent) {
        StringBuilder text = new StringBuilder();
        mapping.entries()
                .forEach((key, entry) -> text.append(indent + flow(key) + ":" + value(entry.value(), indent + "  ")));
        return text.toString();
    }

    /** What follows a key's colon. A list of maps gets a line for each key, and a long list of rows one for each row. */
    private String value(Node value, String indent) {
        String line = flow(value);
        boolean fits = indent.length() + line.length() <= WIDTH;
        if (value instanceof Node.Mapping mapping && !fits) {
            return "\n" + block(mapping, indent);
        } else if (value instanceof Node.Sequence list
                && list.items().stream()
                        .anyMatch(item -> item instanceof Node.Mapping || (!fits && item instanceof Node.Sequence))) {
            return list.items().stream()
                    .map(item -> indent + "- " + item(item, indent + "  "))
                    .collect(Collectors.joining("", "\n", ""));
        } else if (value instanceof Node.Sequence && line.length() > LONG_LIST) {
            String anchor = "list" + (anchors.size() + 1);
            String earlier = anchors.putIfAbsent(line, anchor);
            return earlier == null ? " &" + anchor + " " + line + "\n" : " *" + earlier + "\n";
        }
        return " " + line + "\n";
    }

    private String item(Node item, String indent) {
        return item instanceof Node.Mapping mapping && !mapping.entries().isEmpty()
                ? block(mapping, indent).stripLeading()
                : flow(item) + "\n";
    }

    private static String quoted(String text) {
        String escaped = INVISIBLE
                .matcher(text.replace("\\", "\\\\").replace("\"", "\\\""))
                .replaceAll(found ->
                        NumberText.format("\\\\u%04X", (int) found.group().charAt(0)));
        return '"' + escaped + '"';
    }
}
