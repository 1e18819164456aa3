package io.polarshape.engine.plugin;

import io.polarshape.api.Constellation;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Labeling;
import io.polarshape.api.Mapping;
import io.polarshape.api.SettingException;
import io.polarshape.engine.InputLimits;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Kind;
import java.util.stream.IntStream;

/** What must hold whichever plugins a scheme names. Each check throws a {@link SettingException}. */
final class SchemeChecks {
    private SchemeChecks() {}

    static void points(Constellation points) {
        String key = Kind.CONSTELLATION.key();
        int order = points.order();
        if (order < 2 || order > InputLimits.ORDER || Integer.bitCount(order) != 1) {
            throw new SettingException(
                    key,
                    "the constellation has " + order + " points; its order must be a power of two from 2 to "
                            + InputLimits.ORDER);
        }
        if (points.isAxis() && (points.isComplex() || order > InputLimits.AXIS_ORDER)) {
            throw new SettingException(
                    key, "an axis of a QAM must have real points, and at most " + InputLimits.AXIS_ORDER);
        }
        for (int point = 0; point < order; point++) {
            double real = points.real(point);
            double imaginary = points.imaginary(point);
            if (!Double.isFinite(real * real + imaginary * imaginary)) {
                throw new SettingException(key, "point " + point + " of the constellation must have a finite energy");
            }
            for (int other = 0; other < point; other++) {
                if (points.real(other) == real && points.imaginary(other) == imaginary) {
                    throw new SettingException(
                            key, "points " + other + " and " + point + " of the constellation must be distinct");
                }
            }
        }
    }

    static Mapping mapping(Labeling labeling, int order) {
        int[] labels = IntStream.range(0, order).map(labeling::label).toArray();
        try {
            new Mapping(1, labels);
        } catch (IllegalArgumentException e) {
            throw new SettingException(Kind.LABELING.key(), String.valueOf(e.getMessage()));
        }
        return Mapping.of(labeling, order);
    }

    /** The data and the CRC must fit the code's bits. */
    static void size(Scheme scheme, int order) {
        FrameFormat format = scheme.format();
        int levels = Integer.numberOfTrailingZeros(order);
        int bits = levels * format.length();
        int room = bits - format.crcBits();
        if (scheme.has(Kind.MATCHER)) {
            if (scheme.rate() > levels) {
                throw new SettingException(
                        "rate",
                        "a rate of " + NumberText.exact(scheme.rate()) + " is more entropy than " + order
                                + " points can have; the most is " + levels);
            }
        } else if (room < 1) {
            throw new SettingException(
                    "crc",
                    "the crc's " + format.crcBits() + " bits leave no room for data among the code's " + bits
                            + "; choose a shorter one, or a greater length");
        } else if (format.dataBits() > room) {
            throw new SettingException(
                    "rate",
                    format.dataBits() + " data bits"
                            + (format.crcBits() > 0 ? " and " + format.crcBits() + " of CRC" : "")
                            + " do not fit into " + format.length() + " symbols of " + levels
                            + " bit; the most is rate: "
                            + NumberText.exact((double) room / format.length()) + ", or data-bits: " + room);
        }
    }
}
