package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.BYTES;
import static io.polarshape.decoders.vector.Species.BYTE_LANES;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.polarshape.decoders.list.Lanes;
import jdk.incubator.vector.ByteVector;

/** The code bits of one level, which subtrees write and their parents combine. */
final class CodeBits {
    final byte[] rows;

    private final int width;
    private final ByteShuffler shuffler;

    CodeBits(int length, Lanes lanes) {
        width = lanes.width();
        rows = new byte[length * width];
        shuffler = new ByteShuffler(lanes);
    }

    void clear(int from, int to) {
        for (int at = from; at < to; at += BYTE_LANES) {
            ByteVector.zero(BYTES).intoArray(rows, at);
        }
    }

    /** Combines a left child of zeros with the right child that starts at {@code right}. */
    void repeat(int left, int right) {
        for (int at = left; at < right; at += BYTE_LANES) {
            ByteVector.fromArray(BYTES, rows, at + right - left).intoArray(rows, at);
        }
    }

    /** Combines two children. */
    void combine(int left, int right) {
        for (int at = left; at < right; at += BYTE_LANES) {
            ByteVector.fromArray(BYTES, rows, at)
                    .lanewise(XOR, ByteVector.fromArray(BYTES, rows, at + right - left))
                    .intoArray(rows, at);
        }
    }

    /** The same after the right child has moved paths. */
    void combineMoved(int left, int right, byte[] origins) {
        if (width != BYTE_LANES) {
            shuffler.rows(rows, left / width, (right - left) / width, origins);
            combine(left, right);
            return;
        }
        ByteVector from = ByteVector.fromArray(BYTES, origins, 0);
        for (int at = left; at < right; at += BYTE_LANES) {
            from.selectFrom(ByteVector.fromArray(BYTES, rows, at))
                    .lanewise(XOR, ByteVector.fromArray(BYTES, rows, at + right - left))
                    .intoArray(rows, at);
        }
    }

    /** Adds the whole level to the paths' words. */
    void addTo(byte[] words, int level) {
        for (int at = 0; at < words.length; at += BYTE_LANES) {
            ByteVector.fromArray(BYTES, rows, at)
                    .and((byte) (1 << level))
                    .lanewise(XOR, ByteVector.fromArray(BYTES, words, at))
                    .intoArray(words, at);
        }
    }
}
