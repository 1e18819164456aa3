package io.polarshape.codes.nrpolar;

import io.polarshape.api.support.NrPolarTables;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The length of a block's mother code (§5.3.1), and which of its bits are sent (§5.4.1).
 *
 * @param payload K, the bits of data and CRC
 * @param sent E, the bits that are sent
 * @param link the chain, which sets the longest code and whether the sent bits are interleaved
 */
record PolarRateMatching(int payload, int sent, NrLink link) {
    private static final int SHORTEST = 32;
    private static final int LONGEST_DOWNLINK = 512;

    /** How N bits become E. */
    enum Mode {
        NONE,
        REPETITION,
        /** The first bits are left out, and the receiver knows nothing of them. */
        PUNCTURING,
        /** The last bits are left out, and are zero in every codeword. */
        SHORTENING
    }

    /** N. A little repetition is better than twice the length, and a rate below 1/8 gains nothing. */
    int length() {
        int above = powerOfTwoFrom(sent);
        boolean justAboveHalf = 16 * sent <= 9 * above && 16 * payload < 9 * sent;
        int longest = link == NrLink.UPLINK ? NrPolarTables.LONGEST : LONGEST_DOWNLINK;
        int wanted = Math.min(justAboveHalf ? above / 2 : above, powerOfTwoFrom(8 * payload));
        return Math.max(SHORTEST, Math.min(wanted, longest));
    }

    Mode mode() {
        if (sent >= length()) {
            return sent == length() ? Mode.NONE : Mode.REPETITION;
        }
        return 16 * payload <= 7 * sent ? Mode.PUNCTURING : Mode.SHORTENING;
    }

    /** For each sent bit its place in the mother codeword. */
    int[] sources() {
        int[] buffer = buffer();
        int start = mode() == Mode.PUNCTURING ? buffer.length - sent : 0;
        IntStream order = link == NrLink.UPLINK ? triangle() : IntStream.range(0, sent);
        return order.map(bit -> buffer[(start + bit) % buffer.length]).toArray();
    }

    /** The places in the mother codeword that are known to be zero. */
    int[] shortened() {
        return mode() == Mode.SHORTENING ? Arrays.copyOfRange(buffer(), sent, length()) : new int[0];
    }

    /** The bits of u that are frozen however reliable they are (§5.4.1.1). */
    BitSet excluded() {
        BitSet excluded = new BitSet();
        Arrays.stream(shortened()).forEach(excluded::set);
        if (mode() == Mode.PUNCTURING) {
            int length = length();
            Arrays.stream(buffer(), 0, length - sent).forEach(excluded::set);
            // ⌈3N/4 − E/2⌉ or ⌈9N/16 − E/4⌉, where N is a multiple of 16.
            excluded.set(0, 4 * sent >= 3 * length ? 3 * length / 4 - sent / 2 : 9 * length / 16 - sent / 4);
        }
        return excluded;
    }

    /** J, the circular buffer after the sub-block interleaver (§5.4.1.1). */
    private int[] buffer() {
        int[] subBlocks = NrPolarTables.subBlockOrder();
        int size = length() / subBlocks.length;
        return Arrays.stream(subBlocks)
                .flatMap(block -> IntStream.range(block * size, (block + 1) * size))
                .toArray();
    }

    /** The channel interleaver writes the rows of a triangle, each one shorter, and reads its columns (§5.4.1.3). */
    private IntStream triangle() {
        int side = IntStream.rangeClosed(1, sent)
                .filter(rows -> rows * (rows + 1) / 2 >= sent)
                .findFirst()
                .orElseThrow();
        return IntStream.range(0, side)
                .flatMap(column ->
                        IntStream.range(0, side - column).map(row -> row * side - row * (row - 1) / 2 + column))
                .filter(bit -> bit < sent);
    }

    private static int powerOfTwoFrom(int least) {
        return Integer.highestOneBit(2 * least - 1);
    }
}
