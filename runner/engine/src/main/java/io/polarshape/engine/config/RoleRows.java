package io.polarshape.engine.config;

import io.polarshape.api.NumberTable;
import io.polarshape.engine.InputException;
import io.polarshape.engine.Suggestions;
import io.polarshape.engine.TextFiles;
import io.polarshape.engine.config.binary.NpyTables;
import io.polarshape.engine.config.matlab.MatPath;
import io.polarshape.engine.config.matlab.MatTables;
import io.polarshape.engine.config.settings.ChoiceReader;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.NumberRows;
import io.polarshape.engine.config.text.PastedLists;
import io.polarshape.engine.config.text.Place;
import io.polarshape.engine.config.text.Values;
import io.polarshape.engine.config.text.WrittenNumbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the rows of numbers in a value of {@code roles}: a list, pasted text or a file. Truth values become 1 and 0. */
record RoleRows(ChoiceReader choices, int length) {
    static final String PATH = "path";

    private static final Pattern FILE = Pattern.compile("(?i)[^\\n]*\\.[a-z]\\w*(:\\w+)?|[a-z./\\\\][^\\s\\[(,;]*");
    private static final Pattern TRUE = Pattern.compile("(?i)\\b(np\\.)?(true|wahr)_?\\b");
    private static final Pattern FALSE = Pattern.compile("(?i)\\b(np\\.)?(false|falsch)_?\\b");

    /** What MATLAB prints around the numbers of a long row. */
    private static final Pattern MATLAB_CAPTION = Pattern.compile(
            "(?i)^\\h*\\w+ =\\h*(?=\\n|\\d+\\W?[×x])|\\d+ ?[×x] ?\\d+ logical array|Columns? \\d+( (through|and) \\d+)?:?");

    private static final Pattern CAST = Pattern.compile("\\b(logical|boolean|double|u?int\\d+)\\((?=\\[)");

    /** No index has so many digits. */
    private static final Pattern LONG_DIGITS = Pattern.compile("(?<![\\w.])[01]{8,}+(?![\\w.])");

    /** Whether a map stands for numbers: it names a file, or is a set as Python prints it. */
    static boolean holdsNumbers(Node.Mapping map) {
        return map.get(PATH).isPresent()
                || (!map.entries().isEmpty() && map.entries().keySet().stream().allMatch(key -> key.matches("\\d+")));
    }

    /** Whether each item of a list is a row in itself, whatever it holds. */
    boolean isNested(Node node) {
        return node instanceof Node.Sequence list
                && !list.items().isEmpty()
                && list.items().stream().allMatch(item -> !(item instanceof Node.Scalar) || isFile(item));
    }

    List<List<Node>> rows(Node node) {
        if (node instanceof Node.Mapping map) {
            return rows(map);
        } else if (isFile(node)) {
            return choices.file(node, Keys.ROLES, this::read);
        } else if (isNested(node)) {
            return Values.items(node).stream()
                    .map(item -> rows(item).stream().flatMap(List::stream).toList())
                    .toList();
        }
        List<Node> items = Values.items(node);
        if (!items.stream().allMatch(Node.Scalar.class::isInstance)) {
            throw node.place().fault("roles: write all levels in the same form, such as [[0, 1, 2, 4], [0]]");
        }
        String text = items.stream().map(Node::written).collect(Collectors.joining("\n"));
        List<Node> numbers = Values.items(PastedLists.numbers(node));
        boolean isPlain = numbers.stream().allMatch(RoleRows::isValue);
        return isPlain && !isDigitString(text)
                ? List.of(numbers.stream().map(RoleRows::number).toList())
                : pasted(node, text);
    }

    private List<List<Node>> rows(Node.Mapping map) {
        if (map.get(PATH).isPresent()) {
            Node path = map.allowOnly(List.of(PATH), "roles key").require(PATH, Keys.ROLES);
            return choices.file(path, Keys.ROLES, this::read);
        } else if (!holdsNumbers(map)) {
            throw map.place().fault("roles: write a list of indices, a mask or a file's name here, and not a map");
        }
        return List.of(map.entries().entrySet().stream()
                .map(entry -> Node.of(entry.getKey(), entry.getValue().keyPlace()))
                .toList());
    }

    private static boolean isFile(Node node) {
        return node instanceof Node.Scalar
                && !isValue(node)
                && FILE.matcher(node.written().strip()).matches();
    }

    private static boolean isValue(Node node) {
        return Values.asFlag(node).isPresent()
                || WrittenNumbers.exact(node.written()).isPresent();
    }

    private static Node number(Node value) {
        return Values.asFlag(value)
                .map(flag -> Node.of(flag ? 1 : 0, value.place()))
                .orElse(value);
    }

    /** Whether the text is a mask without separators, such as 11101000, perhaps in groups. */
    private boolean isDigitString(String text) {
        if (!text.matches("[01\\s_]++")) {
            return false;
        }
        String[] groups = text.strip().split("[\\s_]+");
        int digits = String.join("", groups).length();
        int ofAnyIndex = String.valueOf(2 * MarkedBits.MOST_LEVELS * length).length();
        return groups[0].length() > ofAnyIndex
                || (groups[0].length() >= Math.max(2, Math.min(4, length)) && digits % length == 0);
    }

    private List<List<Node>> pasted(Node node, String lines) {
        // YAML has taken the brackets and the commas of [1, 1; 1, 0].
        boolean cut = node instanceof Node.Sequence && (lines.contains(";") || lines.contains("("));
        try {
            String text = cut ? "[" + lines.replace("\n", ", ") + "]" : lines;
            NumberTable table = NumberRows.table(plain(text), "", notice -> {
                throw new InputException(notice);
            });
            if (table.headings().isEmpty()) {
                return rows(table, node.place());
            }
        } catch (InputException noTable) {
            // The place that it names is within the text, so the message below serves better.
        }
        throw node.place()
                .fault("roles: " + Suggestions.quote(node.written())
                        + " is no list of indices, no mask and no file's name; "
                        + (lines.contains("...")
                                ? "it has been abridged, so print the whole array, as with tolist()"
                                : "write one such as [0, 1, 2, 4] or 11101000"));
    }

    private List<List<Node>> read(Path file) {
        NumberTable table;
        if (MatPath.matches(file)) {
            table = MatTables.table(file, choices::notice);
        } else if (file.toString().toLowerCase(Locale.ROOT).endsWith(".npy")) {
            table = NpyTables.table(file);
        } else {
            table = NumberRows.table(plain(TextFiles.read(file, choices::notice)), file.toString(), choices::notice);
        }
        return rows(table, Place.of(file.toString()));
    }

    /** The text with numbers for its truth values, and a space between the digits of a mask. Its lines stay. */
    private String plain(String text) {
        if (isDigitString(text)) {
            return spaced(text.replace("_", ""));
        }
        String numbers = FALSE.matcher(TRUE.matcher(text).replaceAll("1")).replaceAll("0");
        numbers = CAST.matcher(MATLAB_CAPTION.matcher(numbers).replaceAll("")).replaceAll("array(");
        return LONG_DIGITS.matcher(numbers).replaceAll(digits -> spaced(digits.group()));
    }

    private static String spaced(String digits) {
        return digits.replaceAll("(?<=[01])(?=[01])", " ");
    }

    private static List<List<Node>> rows(NumberTable table, Place owner) {
        int first = isCounted(table.rows()) ? 1 : 0;
        return table.rows().stream()
                .map(row -> {
                    Place place = table.source().isEmpty() ? owner : new Place(owner.source(), row.line(), 0);
                    return IntStream.range(first, row.values().length)
                            .mapToObj(column -> Node.of(row.values()[column], place))
                            .toList();
                })
                .toList();
    }

    /** Whether a first column numbers the rows, as pandas writes one. */
    private static boolean isCounted(List<NumberTable.Row> rows) {
        double start = rows.get(0).values()[0];
        return rows.size() > 2
                && (start == 0 || start == 1)
                && IntStream.range(0, rows.size())
                        .allMatch(row -> rows.get(row).values().length > 1
                                && rows.get(row).values()[0] == start + row);
    }
}
