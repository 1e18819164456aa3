package io.polarshape.api;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What each bit of a code is used for: the {@code levels} of a saved code. */
public final class Layout {
    /** The use of one bit. */
    public enum Use {
        /** The receiver knows it beforehand, or from earlier bits. */
        FROZEN,
        /** It carries data or the CRC. */
        DATA,
        /** The encoder chooses it to shape the distribution. */
        SHAPING
    }

    private final RateMatching matching;
    private final int length;
    private final Use[] uses;

    /**
     * Builds a layout.
     *
     * @param length N, the bits of a level: a power of two
     * @param uses one for each bit, level after level
     * @throws IllegalArgumentException if they do not fill from 1 to 8 levels
     */
    public Layout(int length, Use[] uses) {
        if (Integer.bitCount(length) != 1
                || uses.length % length != 0
                || uses.length == 0
                || uses.length / length > 8) {
            throw new IllegalArgumentException(uses.length + " bits do not fill 1 to 8 levels of " + length);
        }
        this.length = length;
        this.uses = uses.clone();
        matching = RateMatching.whole(length);
    }

    /**
     * Builds the layout of a code that may leave positions out.
     *
     * @param matching which positions are sent
     * @param uses one for each bit of the whole code, level after level
     * @throws IllegalArgumentException if they do not fill from 1 to 8 levels, or use a bit of an unsent position
     */
    public Layout(RateMatching matching, Use[] uses) {
        this.matching = matching;
        length = matching.length();
        this.uses = new Layout(length, uses).uses;
        for (int bit = 0; bit < uses.length; bit++) {
            if (uses[bit] != Use.FROZEN && !matching.isSent(bit)) {
                throw new IllegalArgumentException("with " + RateMatching.KEY + ": "
                        + matching.rule().key() + " the position " + bit % length
                        + " is not sent, so that index must be frozen in every level");
            }
        }
    }

    /**
     * {@return the layout of Runge et al.: the most biased bits shape, and the most reliable others carry data}
     *
     * @param channels the ranked bit channels
     * @param length N
     * @param payloadBits the bits of data and CRC
     * @param shapingBits the bits that shape, or 0
     * @throws IllegalArgumentException if the code has fewer bits than that
     */
    public static Layout of(BitChannels channels, int length, int payloadBits, int shapingBits) {
        return of(channels, RateMatching.whole(length), payloadBits, shapingBits);
    }

    /**
     * {@return the same for a code that may leave positions out}
     *
     * @param channels the ranked bit channels of the whole code
     * @param matching which positions are sent
     * @param payloadBits the bits of data and CRC
     * @param shapingBits the bits that shape, or 0
     * @throws IllegalArgumentException if the code has fewer bits than that
     */
    public static Layout of(BitChannels channels, RateMatching matching, int payloadBits, int shapingBits) {
        int[] usable = Arrays.stream(channels.mostReliableFirst())
                .filter(matching::isSent)
                .toArray();
        if (payloadBits + shapingBits > usable.length) {
            throw new IllegalArgumentException(
                    payloadBits + " data and " + shapingBits + " shaping bits do not fit into " + usable.length);
        }
        Use[] uses = new Use[channels.mostReliableFirst().length];
        Arrays.fill(uses, Use.FROZEN);
        Arrays.stream(channels.mostBiasedFirst())
                .filter(matching::isSent)
                .limit(shapingBits)
                .forEach(bit -> uses[bit] = Use.SHAPING);
        int left = payloadBits;
        for (int bit : usable) {
            if (left > 0 && uses[bit] == Use.FROZEN) {
                uses[bit] = Use.DATA;
                left--;
            }
        }
        return new Layout(matching, uses);
    }

    /** {@return which positions are sent} */
    public RateMatching rateMatching() {
        return matching;
    }

    /** {@return N, the bits of a level} */
    public int length() {
        return length;
    }

    /** {@return m} */
    public int levels() {
        return uses.length / length;
    }

    /** {@return mN} */
    public int size() {
        return uses.length;
    }

    /**
     * {@return what a bit is used for}
     *
     * @param bit {@code level * N + index}
     */
    public Use use(int bit) {
        return uses[bit];
    }

    /**
     * {@return the bits of one use, in rising order}
     *
     * @param use the use
     */
    public int[] bits(Use use) {
        return IntStream.range(0, uses.length).filter(bit -> uses[bit] == use).toArray();
    }

    /**
     * {@return a decoder's role for each bit}
     * The bits of unsent positions are always {@link BitRole#KNOWN}.
     *
     * @param frozen the role of the frozen bits
     * @param data the role of the data bits
     * @param shaping the role of the shaping bits
     */
    public BitRole[] roles(BitRole frozen, BitRole data, BitRole shaping) {
        return IntStream.range(0, uses.length)
                .mapToObj(bit -> switch (uses[bit]) {
                    case FROZEN -> matching.isSent(bit) ? frozen : BitRole.KNOWN;
                    case DATA -> data;
                    case SHAPING -> shaping;
                })
                .toArray(BitRole[]::new);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Layout layout && layout.matching.equals(matching) && Arrays.equals(layout.uses, uses);
    }

    @Override
    public int hashCode() {
        return 31 * length + Arrays.hashCode(uses);
    }
}
