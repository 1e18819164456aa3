package io.polarshape.api.support;

import io.polarshape.api.BitRole;
import io.polarshape.api.Bits;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Layout;
import java.util.stream.IntStream;

/**
 * The precoder of a PAC code (Arıkan, arXiv 1908.09594): u<sub>i</sub> = Σ c<sub>j</sub>·v<sub>i−j</sub>, where the frozen
 * bits of v are zeros. It runs through all levels, and steps over the bits of unsent positions.
 *
 * <p>The state holds the last bits of v, the latest lowest.
 */
final class Convolution {
    private final int memory;
    /** Bit j − 1 is c<sub>j</sub>. */
    private final long coefficients;

    private final int[] bits;

    /** {@code generator} has c₀ as its highest bit, and is odd. */
    Convolution(long generator, Layout layout) {
        memory = Long.SIZE - 1 - Long.numberOfLeadingZeros(generator);
        coefficients = Long.reverse(generator) >>> -memory;
        bits = IntStream.range(0, layout.size())
                .filter(layout.rateMatching()::isSent)
                .toArray();
    }

    /** Reads a generator in octal. */
    static long parse(String octal) {
        long generator = Long.parseLong(octal, 8);
        if (generator < 3 || generator % 2 == 0) {
            throw new IllegalArgumentException(octal);
        }
        return generator;
    }

    /** Turns v into u. */
    void apply(long[] string) {
        long state = 0;
        for (int bit : bits) {
            int v = Bits.get(string, bit);
            Bits.set(string, bit, v ^ output(state));
            state = state << 1 | v;
        }
    }

    /** Turns u into v. */
    void undo(long[] string) {
        long state = 0;
        for (int bit : bits) {
            int v = Bits.get(string, bit) ^ output(state);
            Bits.set(string, bit, v);
            state = state << 1 | v;
        }
    }

    private int output(long state) {
        return Long.bitCount(state & coefficients) & 1;
    }

    /**
     * The taps of a {@link DecodingTask} with feedback. In terms of u, each step turns the state s into A·s + u·e, with
     * an invertible A. A decoder's register cannot shift, so after i steps it holds A<sup>−i</sup>·s instead: step i
     * reads it through c·A<sup>i</sup>, and a 1 adds A<sup>−i−1</sup>·e to it.
     */
    long[] taps(BitRole[] roles) {
        long[] taps = new long[2 * roles.length];
        long read = coefficients;
        long feed = 1;
        for (int bit : bits) {
            feed = feed >>> 1 | ((feed & 1) ^ output(feed >>> 1)) << (memory - 1);
            boolean parity = roles[bit] == BitRole.PARITY;
            taps[bit] = parity ? read : feed;
            taps[roles.length + bit] = parity ? feed : 0;
            read = read >>> 1 ^ (-(read & 1) & coefficients);
        }
        return taps;
    }
}
