package io.polarshape.api;

import java.util.random.RandomGenerator;

/**
 * Bit strings packed into {@code long[]}: bit i is bit {@code i % 64} of element {@code i / 64}. Bits past a string's
 * end are zero, and whoever writes a string keeps them so.
 */
public final class Bits {
    private Bits() {}

    /**
     * {@return a string of zeros}
     *
     * @param count its length in bits
     */
    public static long[] allocate(int count) {
        return new long[(count + 63) >>> 6];
    }

    /**
     * {@return one bit, 0 or 1}
     *
     * @param bits the string
     * @param index the bit's place
     */
    public static int get(long[] bits, int index) {
        return (int) (bits[index >>> 6] >>> index) & 1;
    }

    /**
     * Sets one bit.
     *
     * @param bits the string
     * @param index the bit's place
     * @param value 0 or 1
     */
    public static void set(long[] bits, int index, int value) {
        bits[index >>> 6] = (bits[index >>> 6] & ~(1L << index)) | ((long) (value & 1) << index);
    }

    /**
     * {@return a run of bits as a number, the first of them least significant}
     *
     * @param bits the string
     * @param from the run's first place
     * @param count from 1 to 64
     */
    public static long read(long[] bits, int from, int count) {
        long value = bits[from >>> 6] >>> from;
        if ((from & 63) + count > 64) {
            value |= bits[(from >>> 6) + 1] << -from;
        }
        return value & (-1L >>> -count);
    }

    /**
     * Overwrites a run of bits; the inverse of {@link #read}.
     *
     * @param bits the string
     * @param from the run's first place
     * @param count from 1 to 64
     * @param value its {@code count} lowest bits are written
     */
    public static void write(long[] bits, int from, int count, long value) {
        long mask = -1L >>> -count;
        int word = from >>> 6;
        bits[word] = (bits[word] & ~(mask << from)) | ((value & mask) << from);
        if ((from & 63) + count > 64) {
            bits[word + 1] = (bits[word + 1] & ~(mask >>> -from)) | ((value & mask) >>> -from);
        }
    }

    /**
     * Copies a run of bits from one string to another.
     *
     * @param source the string to read
     * @param from the first place to read
     * @param target the string to write
     * @param to the first place to write
     * @param count the run's length, 0 or more
     */
    public static void copy(long[] source, int from, long[] target, int to, int count) {
        for (int done = 0; done < count; done += 64) {
            int run = Math.min(64, count - done);
            write(target, to + done, run, read(source, from + done, run));
        }
    }

    /**
     * Fills a string with fair coin flips.
     *
     * @param bits the string; whatever follows the random bits is cleared
     * @param count how many bits to draw
     * @param random their source
     */
    public static void randomize(long[] bits, int count, RandomGenerator random) {
        for (int word = 0; word < bits.length; word++) {
            int left = count - 64 * word;
            bits[word] = left <= 0 ? 0 : random.nextLong() & (-1L >>> -Math.min(left, 64));
        }
    }

    /**
     * {@return at how many of their first places two strings differ}
     *
     * @param first one string
     * @param second the other
     * @param count the places to compare
     */
    public static int distance(long[] first, long[] second, int count) {
        int distance = 0;
        for (int word = 0; 64 * word < count; word++) {
            distance += Long.bitCount((first[word] ^ second[word]) & (-1L >>> -Math.min(count - 64 * word, 64)));
        }
        return distance;
    }
}
