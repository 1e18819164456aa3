package io.polarshape.engine.config.settings;

import io.polarshape.api.NumberTable;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.NumberRows;
import io.polarshape.engine.config.text.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A file of numbers within an experiment: {@code {file: name, lines: [...]}}. A line is a list of numbers, a heading's
 * text, or an empty list where the file had a comment or nothing. The key {@code columns} may name a row's numbers.
 */
public final class InlineTables {
    public static final String LINES = "lines";
    public static final String COLUMNS = "columns";
    static final String FILE = "file";

    private InlineTables() {}

    static Map<String, Object> plain(NumberTable table) {
        List<Object> lines = new ArrayList<>();
        Stream.<Map.Entry<Integer, Object>>concat(
                        table.headings().stream().map(heading -> Map.entry(heading.line(), heading.text())),
                        table.rows().stream()
                                .map(row -> Map.entry(
                                        row.line(),
                                        Arrays.stream(row.values()).boxed().toList())))
                .sorted(Map.Entry.comparingByKey())
                .forEach(line -> put(lines, line.getKey(), line.getValue()));
        Map<String, Object> plain = plain(table.source(), lines);
        // An empty list says that the headings are titles.
        if (!table.columns().isEmpty()
                || !headed(table.headings(), table.rows().get(0)).isEmpty()) {
            plain.put(COLUMNS, table.columns());
        }
        return plain;
    }

    static Map<String, Object> plain(String source, List<?> lines) {
        Map<String, Object> plain = new LinkedHashMap<>();
        // Without its folder, so that a scheme is the same from wherever it is started.
        plain.put(FILE, source.replaceFirst("^.*[/\\\\]", ""));
        plain.put(LINES, lines);
        return plain;
    }

    static NumberTable read(Node.Mapping table, String key) {
        table.allowOnly(List.of(FILE, LINES, COLUMNS), key + " key");
        List<NumberTable.Row> rows = new ArrayList<>();
        List<NumberTable.Heading> headings = new ArrayList<>();
        int number = 0;
        for (Node line : Values.items(table.require(LINES, key))) {
            number++;
            if (!(line instanceof Node.Sequence row)) {
                headings.add(new NumberTable.Heading(number, Values.text(line, key)));
            } else if (!row.items().isEmpty()) {
                double[] values = row.items().stream()
                        .mapToDouble(cell -> Values.real(cell, key, -Double.MAX_VALUE, Double.MAX_VALUE))
                        .toArray();
                rows.add(new NumberTable.Row(number, values));
            }
        }
        if (rows.isEmpty()) {
            throw table.place().fault(key + " has no row of numbers");
        }
        List<String> columns = table.get(COLUMNS)
                .map(names -> Values.items(names).stream()
                        .map(name -> Values.text(name, COLUMNS))
                        .toList())
                .orElseGet(() -> headed(headings, rows.get(0)));
        return new NumberTable(
                Values.text(table.require(FILE, key), FILE), List.copyOf(rows), List.copyOf(headings), columns);
    }

    private static List<String> headed(List<NumberTable.Heading> headings, NumberTable.Row first) {
        return headings.stream()
                .filter(heading -> heading.line() < first.line())
                .reduce((earlier, later) -> later)
                .map(heading -> NumberRows.names(heading.text(), first.values().length))
                .orElse(List.of());
    }

    /** Several rows of one line follow each other. */
    private static void put(List<Object> lines, int number, Object line) {
        while (lines.size() < number - 1) {
            lines.add(List.of());
        }
        lines.add(line);
    }
}
