package io.polarshape.api;

import java.util.List;

/**
 * What a modem shows of a code, beside the settings and the distribution that the runner shows of every code.
 *
 * @param table rows of cells, of which the first row holds the column heads; may be empty
 * @param plots the modem's own figures
 */
public record DesignSummary(List<List<String>> table, List<DesignPlot> plots) {
    /** No table and no plots. */
    public static final DesignSummary NONE = new DesignSummary(List.of(), List.of());

    /**
     * Checks that the table's rows are equally long, and that each plot has its own name.
     *
     * @param table see above
     * @param plots see above
     */
    public DesignSummary {
        table = table.stream().map(List::copyOf).toList();
        plots = List.copyOf(plots);
        if (plots.stream().map(DesignPlot::name).distinct().count() < plots.size()) {
            throw new IllegalArgumentException("two plots have the same name");
        }
        if (table.stream().map(List::size).distinct().count() > 1) {
            throw new IllegalArgumentException("each row of a table needs one cell for each column head");
        }
    }
}
