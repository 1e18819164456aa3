package io.polarshape.engine.output.plot;

import java.util.List;

/**
 * A figure, apart from how it is drawn. All its words are plain text in every format.
 *
 * @param title above the plot; may be empty
 * @param note small print below the legend; may be empty
 */
public record Chart(String title, Axis x, Axis y, List<Series> series, String note) {
    public Chart {
        series = List.copyOf(series);
    }

    public Chart(String title, Axis x, Axis y, List<Series> series) {
        this(title, x, y, series, "");
    }
}
