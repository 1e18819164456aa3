package io.polarshape.api;

/**
 * The polar transform x = u·F<sup>⊗n</sup> with F = [1 0; 1 1], in natural order as in 5G (Arıkan 2009, without the bit
 * reversal). It is its own inverse.
 */
public final class PolarTransform {
    /** For each span 1, 2, ... 32, the bits that are the first of their butterfly. */
    private static final long[] FIRSTS = {
        0x5555555555555555L, 0x3333333333333333L, 0x0F0F0F0F0F0F0F0FL,
        0x00FF00FF00FF00FFL, 0x0000FFFF0000FFFFL, 0x00000000FFFFFFFFL
    };

    private PolarTransform() {}

    /**
     * Transforms every level of a code in place.
     *
     * @param bits whole levels, one after another
     * @param length N, the bits of a level: a power of two
     */
    public static void apply(long[] bits, int length) {
        int stages = Math.min(FIRSTS.length, Integer.numberOfTrailingZeros(length));
        for (int word = 0; word < bits.length; word++) {
            long value = bits[word];
            for (int stage = 0; stage < stages; stage++) {
                value ^= (value >>> (1 << stage)) & FIRSTS[stage];
            }
            bits[word] = value;
        }
        for (int span = 1; span < length >>> 6; span <<= 1) {
            for (int block = 0; block < bits.length; block += 2 * span) {
                for (int word = block; word < block + span; word++) {
                    bits[word] ^= bits[word + span];
                }
            }
        }
    }

    /**
     * Reads the word at each position of a transformed code.
     *
     * @param codeBits x, level after level
     * @param levels m
     * @param length N
     * @param words receives N words
     * @param offset the place in {@code words} of the first
     */
    public static void toWords(long[] codeBits, int levels, int length, int[] words, int offset) {
        int run = Math.min(length, 8);
        for (int start = 0; start < length; start += run) {
            long eight = 0;
            for (int level = 0; level < levels; level++) {
                long copies = Bits.read(codeBits, level * length + start, run) * 0x0101010101010101L;
                // Byte k keeps bit k alone; the addition carries that bit to the top of its byte.
                long tops = ((copies & 0x8040201008040201L) + 0x7F7F7F7F7F7F7F7FL) & 0x8080808080808080L;
                eight |= tops >>> (7 - level);
            }
            for (int i = 0; i < run; i++) {
                words[offset + start + i] = (int) (eight >>> (8 * i)) & 0xFF;
            }
        }
    }

    /**
     * Splits words into levels; the inverse of {@link #toWords}.
     *
     * @param words N words
     * @param offset the place in {@code words} of the first
     * @param levels m
     * @param length N
     * @param codeBits receives x, level after level
     */
    public static void fromWords(int[] words, int offset, int levels, int length, long[] codeBits) {
        int run = Math.min(length, 64);
        for (int level = 0; level < levels; level++) {
            for (int start = 0; start < length; start += run) {
                long value = 0;
                for (int i = 0; i < run; i++) {
                    value |= (long) ((words[offset + start + i] >>> level) & 1) << i;
                }
                Bits.write(codeBits, level * length + start, run, value);
            }
        }
    }
}
