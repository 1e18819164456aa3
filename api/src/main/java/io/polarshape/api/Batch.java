package io.polarshape.api;

/**
 * Some frames for a decoder, side by side so that it can fill its vectors with them. The caller fills the arrays and
 * reuses them; the decoder only reads them. One thread uses a batch at a time.
 */
public final class Batch {
    private final float[][] logLikelihoods;
    private final long[][] known;
    private final long[] seeds;

    private Batch(DecodingTask task, int capacity, float[][] logLikelihoods) {
        this.logLikelihoods = logLikelihoods;
        known = new long[capacity][Bits.allocate(task.roles().length).length];
        seeds = new long[capacity];
    }

    /**
     * {@return room for frames that came through a channel}
     *
     * @param task the code
     * @param capacity the most frames that it will hold
     */
    public static Batch received(DecodingTask task, int capacity) {
        return over(task, capacity, new float[task.prior().length][capacity * task.length()]);
    }

    /**
     * {@return room for frames whose log-likelihoods arrive in the caller's own rows, which spares copying them}
     *
     * @param task the code
     * @param capacity the most frames that it will hold
     * @param rows for each word a row of {@code capacity * N} numbers
     */
    public static Batch over(DecodingTask task, int capacity, float[][] rows) {
        return new Batch(task, capacity, rows);
    }

    /**
     * {@return room for frames that are searched on the prior alone, as a shaping encoder does}
     *
     * @param task the code
     * @param capacity the most frames that it will hold
     */
    public static Batch priorOnly(DecodingTask task, int capacity) {
        return new Batch(task, capacity, new float[0][]);
    }

    /** {@return the most frames that the batch holds} */
    public int capacity() {
        return seeds.length;
    }

    /** {@return whether the frames came through a channel} */
    public boolean hasLikelihoods() {
        return logLikelihoods.length > 0;
    }

    /** {@return ln p(y | word) as {@code [word][frame * N + position]}, without the prior; −∞ may occur} */
    public float[][] logLikelihoods() {
        return logLikelihoods;
    }

    /**
     * {@return the mN bits of u that hold the values of the {@link BitRole#KNOWN} bits; all others are zero}
     *
     * @param frame from 0
     */
    public long[] known(int frame) {
        return known[frame];
    }

    /** {@return for each frame the seed of the randomness that both ends share} */
    public long[] seeds() {
        return seeds;
    }
}
