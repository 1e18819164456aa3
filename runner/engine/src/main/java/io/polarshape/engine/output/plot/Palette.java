package io.polarshape.engine.output.plot;

import java.util.List;

/**
 * Colours and markers. The colours are Okabe and Ito's, which colour-blind readers can tell apart, without the yellow
 * that fades on white. Seven colours and eight markers give 56 different styles.
 */
final class Palette {
    static final int INK = 0x1a1a1a;
    static final int GREY = 0x666666;
    static final int GRID = 0xd4d4d4;
    static final int FAINT_GRID = 0xeeeeee;
    static final int PAPER = 0xffffff;

    private static final int[] COLOURS = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000};

    private static final List<Marker> MARKERS = List.of(
            new Marker(new double[0], "*"),
            new Marker(corners(4, 45, 1.25, 1.25), "square*"),
            new Marker(corners(3, 0, 1.4, 1.4), "triangle*"),
            new Marker(corners(4, 0, 1.3, 1.3), "diamond*"),
            new Marker(corners(10, 0, 1.5, 0.65), "star"),
            new Marker(corners(5, 0, 1.15, 1.15), "pentagon*"),
            new Marker(corners(8, 45, 1.6, 0.5), "x"),
            new Marker(corners(8, 0, 1.6, 0.5), "+"));

    /**
     * A marker of about unit radius.
     *
     * @param corners x and y in turn; none for a circle
     * @param pgfName the nearest of pgfplots' marks
     */
    record Marker(double[] corners, String pgfName) {}

    private Palette() {}

    static int colour(int style) {
        return style == Series.NEUTRAL ? GREY : COLOURS[style % COLOURS.length];
    }

    static Marker marker(int style) {
        return MARKERS.get(Math.max(0, style) % MARKERS.size());
    }

    private static double[] corners(int count, double turnDegrees, double evenRadius, double oddRadius) {
        double[] corners = new double[2 * count];
        for (int corner = 0; corner < count; corner++) {
            double angle = StrictMath.toRadians(turnDegrees + 360.0 * corner / count);
            double radius = corner % 2 == 0 ? evenRadius : oddRadius;
            corners[2 * corner] = radius * StrictMath.sin(angle);
            corners[2 * corner + 1] = -radius * StrictMath.cos(angle);
        }
        return corners;
    }
}
