package io.polarshape.engine.output.plot;

import java.util.List;

/**
 * Points that are drawn alike.
 *
 * @param name for the legend; a series with an empty name is left out of it, and one without points is only there
 * @param style from 0, picks the colour and the marker; or {@link #NEUTRAL}
 * @param owners numbers by which a page switches the series: it shows while one of them is on
 */
public record Series(String name, Look look, int style, List<ChartPoint> points, List<Integer> owners) {
    /** The style of what belongs to no one series: grey. */
    public static final int NEUTRAL = -1;

    /** The ways to draw a series. */
    public enum Look {
        /** Filled markers on a solid line. */
        CURVE,
        /** Open markers on a dashed line. */
        DASHED_CURVE,
        LINE,
        DASHED_LINE,
        /** A thin dashed line. The axes are not made to hold all of it. */
        BOUND,
        /** The same with dashes and dots. */
        DASH_DOTTED_BOUND,
        /** The same without gaps. */
        SOLID_BOUND,
        /** A dotted vertical line at each point's x. */
        LIMIT,
        /** A faint vertical line at each point's x. */
        DIVIDER,
        /** Small filled markers. */
        DOTS,
        /** Small open markers. */
        RINGS,
        /** Bars from zero, side by side with those of the other series. */
        BARS;

        boolean isVertical() {
            return this == LIMIT || this == DIVIDER;
        }

        boolean isBound() {
            return this == BOUND || this == DASH_DOTTED_BOUND || this == SOLID_BOUND;
        }

        boolean isJoined() {
            return this == CURVE || this == LINE || this == DASHED_CURVE || this == DASHED_LINE || isBound();
        }

        boolean isSmall() {
            return this == DOTS || this == RINGS;
        }

        boolean hasMarkers() {
            return this == CURVE || this == DASHED_CURVE || isSmall();
        }

        boolean isOpen() {
            return this == DASHED_CURVE || this == RINGS;
        }
    }

    public Series {
        points = List.copyOf(points);
        owners = List.copyOf(owners);
    }

    public Series(String name, Look look, int style, List<ChartPoint> points) {
        this(name, look, style, points, List.of());
    }
}
