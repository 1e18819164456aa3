package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.BYTES;
import static io.polarshape.decoders.vector.Species.BYTE_LANES;
import static io.polarshape.decoders.vector.Species.HIGH;
import static io.polarshape.decoders.vector.Species.LOW;
import static io.polarshape.decoders.vector.Species.SHORTS;
import static io.polarshape.decoders.vector.Species.SHORT_LANES;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import io.polarshape.decoders.list.Lanes;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;

/** Moves the lanes of short rows. A row is split into its low and its high bytes, which move as byte rows do. */
final class ShortShuffler {
    private final int width;
    private final ByteShuffler shuffler;
    private final byte[] planes;

    ShortShuffler(Lanes lanes) {
        width = lanes.width();
        shuffler = new ByteShuffler(lanes);
        planes = new byte[2 * width];
    }

    void rows(short[] rows, int firstRow, int count, byte[] origins) {
        int start = firstRow * width;
        if (width == BYTE_LANES) {
            inOneRegister(rows, start, start + count * BYTE_LANES, origins);
            return;
        }
        for (int at = start; at < start + count * width; at += width) {
            split(rows, at, width);
            shuffler.rows(planes, 0, 2, origins);
            join(rows, at);
        }
    }

    /** As {@link LlrRows#lookUp}, for the rows from {@code root} on. */
    void lookUp(short[] rows, int root, byte[] words, int mask, byte[] frameKeys) {
        for (int at = 0; at < root; at += width) {
            split(rows, root + at, BYTE_LANES);
            for (int lane = width - BYTE_LANES; lane >= 0; lane -= BYTE_LANES) {
                ByteVector key = ByteVector.fromArray(BYTES, words, at + lane)
                        .and((byte) mask)
                        .or(ByteVector.fromArray(BYTES, frameKeys, lane));
                key.selectFrom(ByteVector.fromArray(BYTES, planes, 0)).intoArray(planes, lane);
                key.selectFrom(ByteVector.fromArray(BYTES, planes, width)).intoArray(planes, width + lane);
            }
            join(rows, root + at);
        }
    }

    private void inOneRegister(short[] rows, int start, int end, byte[] origins) {
        ByteVector from = ByteVector.fromArray(BYTES, origins, 0);
        for (int at = start; at < end; at += BYTE_LANES) {
            ShortVector even = ShortVector.fromArray(SHORTS, rows, at);
            ShortVector odd = ShortVector.fromArray(SHORTS, rows, at + SHORT_LANES);
            ShortVector low = from.selectFrom(
                            even.and(LOW).or(odd.lanewise(LSHL, 8)).reinterpretAsBytes())
                    .reinterpretAsShorts();
            ShortVector high = from.selectFrom(
                            odd.and(HIGH).or(even.lanewise(LSHR, 8)).reinterpretAsBytes())
                    .reinterpretAsShorts();
            low.and(LOW).or(high.lanewise(LSHL, 8)).intoArray(rows, at);
            high.and(HIGH).or(low.lanewise(LSHR, 8)).intoArray(rows, at + SHORT_LANES);
        }
    }

    private void split(short[] rows, int at, int lanes) {
        for (int lane = 0; lane < lanes; lane += BYTE_LANES) {
            ShortVector even = ShortVector.fromArray(SHORTS, rows, at + lane);
            ShortVector odd = ShortVector.fromArray(SHORTS, rows, at + lane + SHORT_LANES);
            even.and(LOW).or(odd.lanewise(LSHL, 8)).reinterpretAsBytes().intoArray(planes, lane);
            odd.and(HIGH).or(even.lanewise(LSHR, 8)).reinterpretAsBytes().intoArray(planes, width + lane);
        }
    }

    private void join(short[] rows, int at) {
        for (int lane = 0; lane < width; lane += BYTE_LANES) {
            ShortVector low = ByteVector.fromArray(BYTES, planes, lane).reinterpretAsShorts();
            ShortVector high = ByteVector.fromArray(BYTES, planes, width + lane).reinterpretAsShorts();
            low.and(LOW).or(high.lanewise(LSHL, 8)).intoArray(rows, at + lane);
            high.and(HIGH).or(low.lanewise(LSHR, 8)).intoArray(rows, at + lane + SHORT_LANES);
        }
    }
}
