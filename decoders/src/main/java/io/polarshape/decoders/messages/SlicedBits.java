package io.polarshape.decoders.messages;

import io.polarshape.api.BitRole;
import io.polarshape.api.DecodingTask;
import java.util.Arrays;

/**
 * The decided bits of u and the parity registers of up to 32 frames. Each bit is an {@code int} that has a frame in each of
 * its places, so one XOR serves them all. One thread uses it at a time.
 */
public final class SlicedBits {
    private final DecodingTask task;
    private final int lanes;
    private final int lastParity;
    private final int[] bits;
    private final int[] scratch;
    private final int[] register = new int[Long.SIZE];
    private final int[] marked = new int[Long.SIZE];

    public SlicedBits(DecodingTask task, int lanes) {
        this.task = task;
        this.lanes = lanes;
        lastParity = Arrays.asList(task.roles()).lastIndexOf(BitRole.PARITY);
        bits = new int[task.roles().length];
        scratch = new int[task.length()];
    }

    /** Whether a parity is still to come at this bit or after it. */
    public boolean isParityAhead(int bit) {
        return bit <= lastParity;
    }

    public void clearRegister() {
        Arrays.fill(register, 0);
    }

    /** Remembers the register for {@link #rewind}. */
    public void mark() {
        System.arraycopy(register, 0, marked, 0, register.length);
    }

    public void rewind() {
        System.arraycopy(marked, 0, register, 0, register.length);
    }

    /** Decides a subtree of free bits by the signs of its code bits' LLRs. */
    public void decide(int first, int size, Messages llrs, int from) {
        for (int row = 0; row < size; row++) {
            bits[first + row] = llrs.negatives(from + row * lanes, lanes);
        }
        transform(bits, first, size);
        for (int bit = first; bit < Math.min(first + size, lastParity); bit++) {
            feed(bit);
        }
    }

    /** Computes a subtree of parities and zeros, and writes its code bits as LLRs of one magnitude. */
    public void derive(int first, int size, Messages llrs, int to, double magnitude) {
        for (int bit = first; bit < first + size; bit++) {
            bits[bit] = 0;
            for (long taps = task.roles()[bit] == BitRole.PARITY ? task.taps()[bit] : 0; taps != 0; taps &= taps - 1) {
                bits[bit] ^= register[Long.numberOfTrailingZeros(taps)];
            }
            feed(bit);
        }
        int[] codeBits = codeBits(first, size);
        for (int row = 0; row < size; row++) {
            llrs.spread(to + row * lanes, codeBits[row], magnitude, lanes);
        }
    }

    /** The code bits of a subtree, from index 0 of an array that the next call overwrites. */
    public int[] codeBits(int first, int size) {
        System.arraycopy(bits, first, scratch, 0, size);
        transform(scratch, 0, size);
        return scratch;
    }

    private void feed(int bit) {
        for (long taps = bits[bit] == 0 ? 0 : task.feed(bit); taps != 0; taps &= taps - 1) {
            register[Long.numberOfTrailingZeros(taps)] ^= bits[bit];
        }
    }

    private static void transform(int[] slices, int first, int size) {
        for (int span = 1; span < size; span *= 2) {
            for (int block = first; block < first + size; block += 2 * span) {
                for (int at = block; at < block + span; at++) {
                    slices[at] ^= slices[at + span];
                }
            }
        }
    }
}
