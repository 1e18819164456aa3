package io.polarshape.api;

/** Some frames for a receiver, side by side. The caller reuses the arrays. One thread uses them at a time. */
public final class IncomingFrames {
    private final int length;
    private final boolean needsVerdicts;
    private final float[][] logLikelihoods;
    private final long[] seeds;
    private final long[][] data;
    private final boolean[] passed;
    private float[][] oneFrame = {};

    /**
     * Makes room for frames.
     *
     * @param format the scheme's
     * @param order the number of points in the constellation
     * @param capacity the most frames that it will hold
     * @param needsVerdicts whether the caller reads {@link #passed()}
     */
    public IncomingFrames(FrameFormat format, int order, int capacity, boolean needsVerdicts) {
        this.needsVerdicts = needsVerdicts;
        length = format.length();
        logLikelihoods = new float[order][capacity * length];
        seeds = new long[capacity];
        data = new long[capacity][Bits.allocate(format.dataBits()).length];
        passed = new boolean[capacity];
    }

    /** {@return the most frames that there is room for} */
    public int capacity() {
        return seeds.length;
    }

    /** {@return ln p(y | point) as {@code [point][frame * N + position]}; the rows stay the same arrays for good} */
    public float[][] logLikelihoods() {
        return logLikelihoods;
    }

    /** {@return for each frame the seed of the randomness that both ends share} */
    public long[] seeds() {
        return seeds;
    }

    /**
     * {@return where a frame's packed data bits go; they reach the receiver as zeros}
     *
     * @param frame from 0
     */
    public long[] data(int frame) {
        return data[frame];
    }

    /** {@return where the receiver notes for each frame whether it passed its checks} */
    public boolean[] passed() {
        return passed;
    }

    /** {@return whether the caller reads {@link #passed()}; if not, checks that cannot change the data may be skipped} */
    public boolean needsVerdicts() {
        return needsVerdicts;
    }

    void decodeEach(Modem.Receiver receiver, int count) {
        if (oneFrame.length == 0) {
            oneFrame = new float[logLikelihoods.length][length];
        }
        for (int frame = 0; frame < count; frame++) {
            for (int point = 0; point < oneFrame.length; point++) {
                System.arraycopy(logLikelihoods[point], frame * length, oneFrame[point], 0, length);
            }
            passed[frame] = receiver.decode(oneFrame, seeds[frame], data[frame]);
        }
    }
}
