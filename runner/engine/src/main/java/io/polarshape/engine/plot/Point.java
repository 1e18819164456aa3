package io.polarshape.engine.plot;

/**
 * A value in a chart.
 *
 * @param low the lower end of its interval, or {@code y} if it has none
 * @param high the upper end, or {@code y}
 * @param upperLimit whether the value is only known to lie below {@code y}; no line joins such a point
 * @param tip what a page shows when the pointer is near; may be empty
 */
public record Point(double x, double y, double low, double high, boolean upperLimit, String tip) {
    /** Breaks a line. */
    public static final Point GAP = of(Double.NaN, Double.NaN);

    public static Point of(double x, double y) {
        return new Point(x, y, y, y, false, "");
    }

    public static Point below(double x, double limit) {
        return new Point(x, limit, limit, limit, true, "");
    }

    public Point within(double from, double to) {
        return new Point(x, y, from, to, upperLimit, tip);
    }

    public Point withTip(String text) {
        return new Point(x, y, low, high, upperLimit, text);
    }
}
