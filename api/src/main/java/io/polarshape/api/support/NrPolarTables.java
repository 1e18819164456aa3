package io.polarshape.api.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/** The tables of the 5G polar code, from 3GPP TS 38.212. Every method returns a new array. */
public final class NrPolarTables {
    /** The longest code that the standard ranks. */
    public static final int LONGEST = 1024;

    private static final String RESOURCE = "nr-polar-tables.txt";
    private static final int[] RELIABILITY = read("reliability");
    private static final int[] SUB_BLOCKS = read("sub-blocks");
    private static final int[] INPUTS = read("inputs");

    private NrPolarTables() {}

    /**
     * {@return the bits of u, the most reliable first (§5.3.1.2)}
     *
     * @param length N, a power of two up to {@link #LONGEST}
     * @throws IllegalArgumentException for any other length
     */
    public static int[] mostReliableFirst(int length) {
        if (Integer.bitCount(length) != 1 || length < 1 || length > LONGEST) {
            throw new IllegalArgumentException(
                    "the 5G order ranks lengths that are powers of two up to " + LONGEST + ", not " + length);
        }
        int[] order = new int[length];
        int place = length;
        for (int bit : RELIABILITY) {
            if (bit < length) {
                order[--place] = bit;
            }
        }
        return order;
    }

    /** {@return for each of the 32 places of the sub-block interleaver the sub-block that goes there (§5.4.1.1)} */
    public static int[] subBlockOrder() {
        return SUB_BLOCKS.clone();
    }

    /**
     * {@return for each place of the downlink's input interleaver the bit that goes there (§5.3.1.1)}
     *
     * @param bits K, the data and the CRC: from 1 to 164
     * @throws IllegalArgumentException for any other number
     */
    public static int[] inputOrder(int bits) {
        if (bits < 1 || bits > INPUTS.length) {
            throw new IllegalArgumentException(
                    "the 5G input interleaver takes from 1 to " + INPUTS.length + " bits, not " + bits);
        }
        return Arrays.stream(INPUTS)
                .map(bit -> bit - (INPUTS.length - bits))
                .filter(bit -> bit >= 0)
                .toArray();
    }

    private static int[] read(String table) {
        try (InputStream in = NrPolarTables.class.getResourceAsStream(RESOURCE)) {
            return new String(Objects.requireNonNull(in, RESOURCE).readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .dropWhile(line -> !line.equals("[" + table + "]"))
                    .skip(1)
                    .takeWhile(line -> !line.isBlank())
                    .flatMap(line -> Arrays.stream(line.strip().split(" +")))
                    .mapToInt(Integer::parseInt)
                    .toArray();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
