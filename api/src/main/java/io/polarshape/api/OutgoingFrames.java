package io.polarshape.api;

import java.util.Arrays;

/** Some frames for a transmitter, side by side. The caller reuses the arrays. One thread uses them at a time. */
public final class OutgoingFrames {
    private final long[][] data;
    private final long[] seeds;
    private final int[] points;
    private final long[] frameData;
    private final int[] framePoints;

    /**
     * Makes room for frames.
     *
     * @param format the scheme's
     * @param capacity the most frames that it will hold
     */
    public OutgoingFrames(FrameFormat format, int capacity) {
        frameData = Bits.allocate(format.dataBits());
        framePoints = new int[format.length()];
        data = new long[capacity][frameData.length];
        seeds = new long[capacity];
        points = new int[capacity * format.length()];
    }

    /** {@return the most frames that there is room for} */
    public int capacity() {
        return seeds.length;
    }

    /**
     * {@return a frame's packed data bits}
     *
     * @param frame from 0
     */
    public long[] data(int frame) {
        return data[frame];
    }

    /** {@return for each frame the seed of the randomness that both ends share} */
    public long[] seeds() {
        return seeds;
    }

    /** {@return the indices into the constellation, as {@code [frame * N + position]}} */
    public int[] points() {
        return points;
    }

    /** The transmitter gets a copy of the data, so that errors are counted against what it was given. */
    void encodeEach(Modem.Transmitter transmitter, int count) {
        for (int frame = 0; frame < count; frame++) {
            System.arraycopy(data[frame], 0, frameData, 0, frameData.length);
            Arrays.fill(framePoints, -1);
            transmitter.encode(frameData, seeds[frame], framePoints);
            System.arraycopy(framePoints, 0, points, frame * framePoints.length, framePoints.length);
        }
    }
}
