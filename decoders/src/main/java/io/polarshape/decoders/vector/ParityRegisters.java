package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.BYTES;
import static io.polarshape.decoders.vector.Species.BYTE_LANES;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.polarshape.api.BitRole;
import io.polarshape.api.DecodingTask;
import io.polarshape.decoders.list.Lanes;
import io.polarshape.decoders.list.Subtree;
import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;

/**
 * Each path's parity register, a byte of it to a row. Everything is linear, so a subtree's taps are carried through the
 * polar transform beforehand, and the registers deal with code bits directly.
 */
final class ParityRegisters {
    private final DecodingTask task;
    private final int width;
    private final int lastParity;
    private final int rows;
    private final byte[] registers;
    private final ByteShuffler shuffler;

    ParityRegisters(DecodingTask task, Lanes lanes) {
        this.task = task;
        width = lanes.width();
        int last = -1;
        long read = 0;
        for (int bit = 0; bit < task.roles().length; bit++) {
            if (task.roles()[bit] == BitRole.PARITY) {
                last = bit;
                read |= task.taps()[bit];
            }
        }
        lastParity = last;
        rows = (Long.SIZE - Long.numberOfLeadingZeros(read) + 7) / 8;
        registers = new byte[rows * width];
        shuffler = new ByteShuffler(lanes);
    }

    /** Whether any parity is still to come after a subtree. */
    boolean areReadAfter(Subtree node) {
        return lastParity >= node.first() + node.size();
    }

    /** For each code bit of a known subtree, the register bits whose parity it is. */
    long[] readTaps(Subtree node) {
        long[] taps = new long[node.size()];
        Arrays.setAll(taps, i -> task.roles()[node.first() + i] == BitRole.PARITY ? task.taps()[node.first() + i] : 0);
        if (task.hasFeedback()) {
            foldFeedback(node.first(), taps);
        }
        for (int span = 1; span < taps.length; span *= 2) {
            for (int i = 0; i < taps.length; i++) {
                taps[i] ^= (i & span) == 0 ? taps[i + span] : 0;
            }
        }
        return taps;
    }

    /** Rewrites the taps of consecutive parities, which feed one another, so that all read the register before the first. */
    private void foldFeedback(int first, long[] taps) {
        long[] registerBits = new long[Long.SIZE];
        Arrays.setAll(registerBits, place -> 1L << place);
        for (int i = 0; i < taps.length; i++) {
            long folded = 0;
            for (long rest = taps[i]; rest != 0; rest &= rest - 1) {
                folded ^= registerBits[Long.numberOfTrailingZeros(rest)];
            }
            for (long rest = task.feed(first + i); rest != 0; rest &= rest - 1) {
                registerBits[Long.numberOfTrailingZeros(rest)] ^= folded;
            }
            taps[i] = folded;
        }
    }

    /** Whether a known subtree's parities change registers that are still to be read. */
    boolean areFedBy(Subtree.Known node) {
        return node.dynamic() && task.hasFeedback() && areReadAfter(node);
    }

    /** For each code bit of a subtree, the register bits that it flips. */
    long[] feedTaps(Subtree node) {
        long[] taps = new long[node.size()];
        Arrays.setAll(taps, i -> task.feed(node.first() + i));
        for (int span = 1; span < taps.length; span *= 2) {
            for (int i = 0; i < taps.length; i++) {
                taps[i] ^= (i & span) != 0 ? taps[i - span] : 0;
            }
        }
        return taps;
    }

    void clear() {
        Arrays.fill(registers, (byte) 0);
    }

    void reorder(byte[] origins) {
        shuffler.rows(registers, 0, rows, origins);
    }

    void read(long[] taps, byte[] codeBits, int bitsAt) {
        for (int i = 0; i < taps.length; i++) {
            for (int lane = 0; lane < width; lane += BYTE_LANES) {
                ByteVector sum = ByteVector.zero(BYTES);
                for (int row = 0; row < rows; row++) {
                    ByteVector register = ByteVector.fromArray(BYTES, registers, row * width + lane);
                    sum = register.and((byte) (taps[i] >>> (8 * row))).lanewise(XOR, sum);
                }
                // Folds each byte's parity into its sign. What the wide shifts carry between bytes never gets that far.
                IntVector folded = sum.reinterpretAsInts();
                folded = folded.lanewise(XOR, folded.lanewise(LSHL, 4));
                folded = folded.lanewise(XOR, folded.lanewise(LSHL, 2));
                folded = folded.lanewise(XOR, folded.lanewise(LSHL, 1));
                ByteVector.zero(BYTES)
                        .blend((byte) -1, folded.reinterpretAsBytes().lt((byte) 0))
                        .intoArray(codeBits, bitsAt + i * width + lane);
            }
        }
    }

    void feed(long[] taps, byte[] codeBits, int bitsAt) {
        for (int row = 0; row < rows; row++) {
            for (int lane = 0; lane < width; lane += BYTE_LANES) {
                ByteVector register = ByteVector.fromArray(BYTES, registers, row * width + lane);
                for (int i = 0; i < taps.length; i++) {
                    ByteVector x = ByteVector.fromArray(BYTES, codeBits, bitsAt + i * width + lane);
                    register = x.and((byte) (taps[i] >>> (8 * row))).lanewise(XOR, register);
                }
                register.intoArray(registers, row * width + lane);
            }
        }
    }
}
