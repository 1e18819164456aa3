package io.polarshape.api;

import java.util.Arrays;

/**
 * Some frames for a decoder, side by side so that it can fill its vectors with them. The caller fills the arrays and
 * reuses them; the decoder only reads them. One thread uses a batch at a time.
 */
public final class Batch {
    private final float[][] logLikelihoods;
    private final long[][] known;
    private final long[] seeds;

    private final RateMatching matching;
    private final boolean received;

    private Batch(DecodingTask task, int capacity, float[][] logLikelihoods) {
        this(task, capacity, logLikelihoods, RateMatching.whole(task.length()), logLikelihoods.length > 0);
    }

    private Batch(DecodingTask task, int capacity, float[][] logLikelihoods, RateMatching matching, boolean received) {
        this.logLikelihoods = logLikelihoods;
        this.matching = matching;
        this.received = received;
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

    /**
     * {@return room for received frames of a code that may leave positions out}
     * The caller fills the columns of the sent positions, and must leave the others as they are.
     *
     * @param task the code
     * @param capacity the most frames that it will hold
     * @param matching which positions are sent
     */
    public static Batch received(DecodingTask task, int capacity, RateMatching matching) {
        return new Batch(task, capacity, unsentRows(task, capacity, matching), matching, true);
    }

    /**
     * {@return room for frames that are searched on the prior alone, in a code that may leave positions out}
     *
     * @param task the code
     * @param capacity the most frames that it will hold
     * @param matching which positions are sent
     */
    public static Batch priorOnly(DecodingTask task, int capacity, RateMatching matching) {
        return matching.isWhole()
                ? priorOnly(task, capacity)
                : new Batch(task, capacity, unsentRows(task, capacity, matching), matching, false);
    }

    /** A shortened position has only the word 0. At a punctured one the likelihoods cancel the prior. */
    private static float[][] unsentRows(DecodingTask task, int capacity, RateMatching matching) {
        float[][] rows = new float[task.prior().length][capacity * task.length()];
        for (int word = 0; word < rows.length; word++) {
            float punctured = (float) -StrictMath.log(Math.max(task.prior()[word], Double.MIN_NORMAL));
            float value = !matching.shortens() ? punctured : word == 0 ? 0 : Float.NEGATIVE_INFINITY;
            for (int first = matching.firstUnsent(); first < rows[word].length; first += task.length()) {
                Arrays.fill(rows[word], first, first + matching.unsent(), value);
            }
        }
        return rows;
    }

    /**
     * {@return which positions are sent}
     * A decoder may ignore this, since the log-likelihoods of the others say what is known of them.
     */
    public RateMatching rateMatching() {
        return matching;
    }

    /** {@return whether the frames came through a channel, and not from a shaping encoder} */
    public boolean isReceived() {
        return received;
    }

    /** {@return the most frames that the batch holds} */
    public int capacity() {
        return seeds.length;
    }

    /** {@return whether there are log-likelihoods, as there are for received frames and wherever positions are unsent} */
    public boolean hasLikelihoods() {
        return logLikelihoods.length > 0;
    }

    /** {@return ln p(y | word) as {@code [word][frame * N + position]}, without the prior; −∞ may occur} */
    public float[][] logLikelihoods() {
        return logLikelihoods;
    }

    /**
     * {@return the mN bits of u that hold the values of the {@link BitRole#KNOWN} bits; all others are zero}
     * Only in a task {@linkplain DecodingTask#hasFeedback() with feedback} may the parity bits have values too.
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
