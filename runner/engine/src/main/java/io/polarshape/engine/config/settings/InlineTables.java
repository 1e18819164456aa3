package io.polarshape.engine.config.settings;

import io.polarshape.api.NumberTable;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A file of numbers within an experiment: {@code {file: name, lines: [...]}}. A line is a list of numbers, a heading's
 * text, or an empty list where the file had a comment or nothing.
 */
final class InlineTables {
    private static final String FILE = "file";
    private static final String LINES = "lines";

    private InlineTables() {}

    static Map<String, Object> plain(NumberTable table) {
        List<Object> lines = new ArrayList<>();
        table.headings().forEach(heading -> put(lines, heading.line(), heading.text()));
        table.rows()
                .forEach(row -> put(
                        lines, row.line(), Arrays.stream(row.values()).boxed().toList()));
        Map<String, Object> plain = new LinkedHashMap<>();
        // Without its folder, so that a scheme is the same from wherever it is started.
        plain.put(FILE, table.source().replaceFirst("^.*[/\\\\]", ""));
        plain.put(LINES, lines);
        return plain;
    }

    static NumberTable read(Node.Mapping table, String key) {
        table.allowOnly(List.of(FILE, LINES), key + " key");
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
        return new NumberTable(Values.text(table.require(FILE, key), FILE), List.copyOf(rows), List.copyOf(headings));
    }

    private static void put(List<Object> lines, int number, Object line) {
        while (lines.size() < number) {
            lines.add(List.of());
        }
        lines.set(number - 1, line);
    }
}
