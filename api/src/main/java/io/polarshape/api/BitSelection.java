package io.polarshape.api;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A fixed choice of places in a bit string, such as a code's data bits. It moves them a run at a time. */
public final class BitSelection {
    private final int[] starts;
    private final int[] lengths;
    private final int size;

    /**
     * Selects places.
     *
     * @param places the places, in the order in which they are packed
     */
    public BitSelection(int[] places) {
        int[] firsts = IntStream.range(0, places.length)
                .filter(i -> i == 0 || places[i] != places[i - 1] + 1)
                .toArray();
        size = places.length;
        starts = Arrays.stream(firsts).map(i -> places[i]).toArray();
        lengths = IntStream.range(0, firsts.length)
                .map(run -> (run + 1 < firsts.length ? firsts[run + 1] : places.length) - firsts[run])
                .toArray();
    }

    /** {@return the number of places} */
    public int size() {
        return size;
    }

    /**
     * Packs the selected bits side by side.
     *
     * @param whole the string to read
     * @param packed receives {@code size()} bits; its others stay
     * @param offset the place in {@code packed} of the first
     */
    public void gather(long[] whole, long[] packed, int offset) {
        int next = offset;
        for (int run = 0; run < starts.length; run++) {
            Bits.copy(whole, starts[run], packed, next, lengths[run]);
            next += lengths[run];
        }
    }

    /**
     * Spreads bits to the selected places; the inverse of {@link #gather}.
     *
     * @param packed the string to read
     * @param offset the place in {@code packed} of the first bit
     * @param whole receives the bits; its others stay
     */
    public void scatter(long[] packed, int offset, long[] whole) {
        int next = offset;
        for (int run = 0; run < starts.length; run++) {
            Bits.copy(packed, next, whole, starts[run], lengths[run]);
            next += lengths[run];
        }
    }
}
