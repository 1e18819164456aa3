package io.polarshape.api;

import java.util.List;

/**
 * A figure of a code, on linear axes.
 *
 * @param name ends the name of its file: lower-case letters, digits and hyphens
 * @param title follows the scheme's name above it
 * @param xLabel below the horizontal axis
 * @param yLabel beside the vertical axis
 * @param traces what is drawn
 * @param sections named stretches that divide the horizontal axis in place of numbers; may be empty
 */
public record DesignPlot(
        String name, String title, String xLabel, String yLabel, List<Trace> traces, List<Section> sections) {
    /**
     * Checks the name.
     *
     * @param name see above
     * @param title see above
     * @param xLabel see above
     * @param yLabel see above
     * @param traces see above
     * @param sections see above
     */
    public DesignPlot {
        if (!name.matches("[a-z0-9][a-z0-9-]*") || name.equals("distribution")) {
            throw new IllegalArgumentException("a plot cannot be named \"" + name
                    + "\"; use lower-case letters, digits and hyphens, and leave \"distribution\" to the runner");
        }
        traces = List.copyOf(traces);
        sections = List.copyOf(sections);
    }

    /**
     * Values that are drawn alike. The legend names each group and each quantity that is not empty.
     *
     * @param group traces of one group have one colour
     * @param quantity the plot's first quantity is drawn filled or solid, and any other open or dashed
     * @param joined whether it is a line rather than markers
     * @param x the places
     * @param y a finite value for each place
     * @param tips what the report shows when the pointer is near each place; may be empty
     */
    public record Trace(String group, String quantity, boolean joined, double[] x, double[] y, List<String> tips) {
        /**
         * Checks the lengths, and that the numbers are finite.
         *
         * @param group see above
         * @param quantity see above
         * @param joined see above
         * @param x see above
         * @param y see above
         * @param tips see above
         */
        public Trace {
            if (y.length != x.length || (!tips.isEmpty() && tips.size() != x.length)) {
                throw new IllegalArgumentException("a trace needs a value, and a tip if any, for each of its places");
            }
            requireFinite(x);
            requireFinite(y);
            tips = List.copyOf(tips);
        }
    }

    /**
     * A stretch of the horizontal axis.
     *
     * @param label stands below its middle
     * @param from its left end
     * @param to its right end
     */
    public record Section(String label, double from, double to) {
        /**
         * Checks that the ends are finite.
         *
         * @param label see above
         * @param from see above
         * @param to see above
         */
        public Section {
            requireFinite(from, to);
        }
    }

    private static void requireFinite(double... numbers) {
        for (double number : numbers) {
            if (!Double.isFinite(number)) {
                throw new IllegalArgumentException("a plot can show only finite numbers, not " + number);
            }
        }
    }
}
