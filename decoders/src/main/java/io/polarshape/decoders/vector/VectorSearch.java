package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.BYTES;
import static io.polarshape.decoders.vector.Species.BYTE_LANES;
import static io.polarshape.decoders.vector.Species.ROW;

import io.polarshape.api.Batch;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Precision;
import io.polarshape.decoders.list.FixedPoint;
import io.polarshape.decoders.list.Lanes;
import io.polarshape.decoders.list.ListSearch;
import io.polarshape.decoders.list.MaxLogDemapper;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;

/** Multistage list decoding of a row of frames: each path demaps a level, the tree decodes it, and the words grow. */
public final class VectorSearch extends ListSearch {
    /** The most log-likelihoods that a row of frames may take. Beyond it, lanes stay empty. */
    private static final int MOST_LIKELIHOODS = 1 << 23;
    /** From this many frames in a row, packing all lanes' bits together is cheaper than packing each winner's. */
    private static final int FRAMES_TO_PACK = 4;

    private final int length;
    private final int width;
    private final int laneBits;
    private final MaxLogDemapper demapper;
    private final LlrRows llrs;
    private final TreeDecoder tree;
    /** For each level, each lane's frame number shifted up by the level. */
    private final byte[][] frameKeys;
    /** Row r has bits 8r to 8r + 7 of every path's code bits; empty where they are not packed together. */
    private final byte[] packed;

    private boolean shifted;

    private VectorSearch(DecodingTask task, Precision precision, Lanes lanes) {
        super(task, lanes);
        length = task.length();
        width = lanes.width();
        laneBits = precision.bits();
        FixedPoint format = FixedPoint.of(precision, length);
        demapper = new MaxLogDemapper(task, format);
        llrs = laneBits == Byte.SIZE ? new ByteLlrs(length, lanes) : new ShortLlrs(length, lanes, format.corrected());
        tree = new TreeDecoder(task, lanes, llrs);
        frameKeys = new byte[task.levels()][width];
        for (int level = 0; level < frameKeys.length; level++) {
            for (int lane = 0; lane < width; lane++) {
                frameKeys[level][lane] = (byte) ((lane / lanes.stride() << level) % BYTE_LANES);
            }
        }
        packed = new byte[lanes.frames() >= FRAMES_TO_PACK && length >= Long.SIZE ? task.roles().length / 8 * ROW : 0];
    }

    /** The width of this machine's vectors. */
    public static int hardwareBits() {
        return Species.HARDWARE_BITS;
    }

    public static Decoder.Search open(DecodingTask task, Precision precision) {
        int stride = Integer.highestOneBit(2 * task.listSize() - 1);
        while (stride < ROW && (long) ROW / stride * task.length() * task.prior().length > MOST_LIKELIHOODS) {
            stride *= 2;
        }
        return new VectorSearch(task, precision, new Lanes(task.listSize(), stride, Math.max(1, ROW / stride)));
    }

    @Override
    public String path() {
        return "vector, " + laneBits + "-bit lanes in " + BYTES.vectorBitSize() + "-bit registers";
    }

    @Override
    protected void load(Batch batch, int frames) {
        demapper.load(batch, frames);
    }

    @Override
    protected double metric(int lane) {
        return tree.survivors.metrics.of(lane);
    }

    @Override
    protected void spread(int[] sameWords, int firstLane) {
        shifted = true;
        if (lanes.stride() < BYTE_LANES) {
            super.spread(sameWords, firstLane);
            return;
        }
        for (int lane = firstLane; lane < firstLane + lanes.stride(); lane += BYTE_LANES) {
            for (int position = 0; position < length; position++) {
                ByteVector.broadcast(BYTES, (byte) sameWords[position]).intoArray(words, position * width + lane);
            }
        }
    }

    @Override
    protected void search(Batch batch, int firstFrame, int frames) {
        tree.start(frames);
        for (int level = 0; level < task.levels(); level++) {
            if (tree.isOpen(level)) {
                demap(level, firstFrame, frames);
                tree.decode(level, words);
            }
        }
        shifted = false;
        for (int row = 0; row < packed.length / ROW; row++) {
            pack(row);
        }
    }

    private void demap(int level, int firstFrame, int frames) {
        int mask = (1 << level) - 1;
        boolean lanePerLlr = lanes.stride() == 1 && level == 0;
        if (lanePerLlr || frames << level <= BYTE_LANES) {
            // Every LLR that the row's paths may need fits into one register, from which they then pick.
            for (int key = 0; key < frames << level; key++) {
                llrs.putLane(
                        length, key, demapper.row(level, key & mask), demapper.column(firstFrame + (key >>> level)));
            }
            if (!lanePerLlr) {
                llrs.lookUp(length, words, mask, frameKeys[level]);
            }
        } else {
            if (lanes.listSize() < lanes.stride()) {
                // The padding is not fetched, and what a level of free bits left there is no LLR.
                llrs.clear(length);
            }
            for (int frame = 0; frame < frames; frame++) {
                fetch(level, demapper.column(firstFrame + frame), frame * lanes.stride());
            }
        }
        if (shifted) {
            llrs.flip(length, words, level);
        }
    }

    private void fetch(int level, int column, int firstLane) {
        for (int lane = firstLane; lane < firstLane + lanes.listSize(); lane++) {
            for (int position = 0; position < length; position++) {
                float[] row = demapper.row(level, words[position * width + lane] & ((1 << level) - 1));
                llrs.put(length + position, lane, MaxLogDemapper.llr(row[column + position]));
            }
        }
    }

    private void pack(int row) {
        int stages = Integer.numberOfTrailingZeros(length);
        byte bit = (byte) (1 << (8 * row >>> stages));
        int first = (8 * row & (length - 1)) * ROW;
        for (int lane = 0; lane < ROW; lane += BYTE_LANES) {
            ByteVector eight = ByteVector.zero(BYTES);
            for (int i = 7; i >= 0; i--) {
                VectorMask<Byte> one = ByteVector.fromArray(BYTES, words, first + i * ROW + lane)
                        .and(bit)
                        .eq(bit);
                eight = eight.add(eight).add(ByteVector.zero(BYTES).blend((byte) 1, one));
            }
            eight.intoArray(packed, row * ROW + lane);
        }
    }

    @Override
    protected void readCodeBits(int lane, long[] codeBits) {
        if (packed.length == 0) {
            super.readCodeBits(lane, codeBits);
            return;
        }
        for (int word = 0; word < codeBits.length; word++) {
            long value = 0;
            for (int i = 0; i < 8; i++) {
                value |= (packed[(8 * word + i) * ROW + lane] & 0xFFL) << (8 * i);
            }
            codeBits[word] = value;
        }
    }
}
