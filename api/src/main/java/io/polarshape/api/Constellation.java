package io.polarshape.api;

import java.util.stream.IntStream;

/** The signal points, real or complex, on any scale. It knows nothing of bits. */
public interface Constellation {
    /** {@return the number of points: a power of two from 2 to 256; a larger QAM gives {@linkplain #isAxis one axis}} */
    int order();

    /**
     * {@return a point's in-phase coordinate}
     *
     * @param point from 0 to {@code order() - 1}
     */
    double real(int point);

    /**
     * {@return a point's quadrature coordinate}
     *
     * @param point from 0 to {@code order() - 1}
     */
    default double imaginary(int point) {
        return 0;
    }

    /** {@return whether a symbol takes two real dimensions; by default, whether any point is off the real axis} */
    default boolean isComplex() {
        return IntStream.range(0, order()).anyMatch(point -> imaginary(point) != 0);
    }

    /**
     * {@return whether these real points are one axis of a square QAM that is too large to be handled whole}
     * That is how 1024-QAM and 4096-QAM are given: by 32 or 64 real points, which is the most. All other plugins get
     * the axis, and a {@link FrameFormat} of twice the length, whose positions hold the I and the Q of each complex
     * symbol in turn. So most need not ask. Users see the complex symbols. The channel must be
     * {@link Channel.Separable}.
     */
    default boolean isAxis() {
        return false;
    }

    /** {@return |x|² of each point} */
    default double[] energies() {
        return IntStream.range(0, order())
                .mapToDouble(point -> real(point) * real(point) + imaginary(point) * imaginary(point))
                .toArray();
    }
}
