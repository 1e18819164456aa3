package io.polarshape.api;

/**
 * What stays the same from frame to frame when a decoder searches a code.
 *
 * <p><b>Parities.</b> Each path has a register of 64 bits that starts at zero and runs through all levels. A
 * {@link BitRole#PARITY} bit is the parity of {@code register & taps[bit]}. Any other bit that is 1 changes the register
 * to {@code register ^ taps[bit]}. Taps that keep to the low bits are cheaper.
 *
 * <p><b>Feedback.</b> In a PAC code a parity that is 1 changes the register too, by {@code taps[mN + bit]}. Only a
 * decoder that {@linkplain Decoder#followsFeedback() says so} gets such a task. {@link #feed} covers both cases.
 * In such a task a parity bit may also have a value in {@link Batch#known}, which is added to it; see {@link #addParities}.
 *
 * @param length N, the bits of a level: a power of two
 * @param roles one for each of the mN bits
 * @param taps one for each of the mN bits; all zero if no bit is a parity; with feedback, twice as many
 * @param prior the probability of each of the 2<sup>m</sup> words; zeros are allowed
 * @param listSize the paths to keep, which need not be the decoder's own {@link Decoder#listSize()}
 */
public record DecodingTask(int length, BitRole[] roles, long[] taps, double[] prior, int listSize) {
    /**
     * Checks the shapes.
     *
     * @param length see above
     * @param roles see above
     * @param taps see above
     * @param prior see above
     * @param listSize see above
     */
    public DecodingTask {
        int levels = Integer.numberOfTrailingZeros(prior.length);
        if (Integer.bitCount(length) != 1 || Integer.bitCount(prior.length) != 1 || levels < 1 || levels > 8) {
            throw new IllegalArgumentException("no code has length " + length + " and " + prior.length + " words");
        }
        if (roles.length != levels * length || (taps.length != roles.length && taps.length != 2 * roles.length)) {
            throw new IllegalArgumentException("a role and a tap are needed for each of " + levels * length + " bits");
        }
        if (listSize < 1) {
            throw new IllegalArgumentException("the list size is " + listSize + ", and must be at least 1");
        }
    }

    /**
     * A task with no parities.
     *
     * @param length N
     * @param roles one for each of the mN bits
     * @param prior the probability of each word
     * @param listSize the paths to keep
     */
    public DecodingTask(int length, BitRole[] roles, double[] prior, int listSize) {
        this(length, roles, new long[roles.length], prior, listSize);
    }

    /** {@return m} */
    public int levels() {
        return roles.length / length;
    }

    /** {@return whether parities change the register} */
    public boolean hasFeedback() {
        return taps.length > roles.length;
    }

    /**
     * {@return what is XORed into the register if a bit is 1, whatever its role}
     *
     * @param bit {@code level * N + index}
     */
    public long feed(int bit) {
        if (roles[bit] != BitRole.PARITY) {
            return taps[bit];
        }
        return hasFeedback() ? taps[roles.length + bit] : 0;
    }

    /**
     * Gives every parity bit the value that the other bits call for.
     *
     * @param bits u, changed in place
     */
    public void fillParities(long[] bits) {
        setParities(bits, 0);
    }

    /**
     * As {@link #fillParities}, but each parity is XORed with the value that its bit has already.
     *
     * @param bits u, changed in place
     */
    public void addParities(long[] bits) {
        setParities(bits, 1);
    }

    private void setParities(long[] bits, int kept) {
        long register = 0;
        for (int bit = 0; bit < roles.length; bit++) {
            if (roles[bit] == BitRole.PARITY) {
                Bits.set(bits, bit, Long.bitCount(register & taps[bit]) ^ (Bits.get(bits, bit) & kept));
            }
            register ^= feed(bit) & -(long) Bits.get(bits, bit);
        }
    }
}
