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
import jdk.incubator.vector.VectorOperators;

/** Multistage list decoding of a row of frames: each path demaps a level, the tree decodes it, and the words grow. */
public final class VectorSearch extends ListSearch {
    /** Up to this many different LLRs in a row are blended in. More are fetched lane by lane. */
    private static final int MOST_BLENDS = 16;
    /** The most log-likelihoods that a row of frames may take. Beyond it, lanes stay empty. */
    private static final int MOST_LIKELIHOODS = 1 << 23;

    private final int length;
    private final int width;
    private final int laneBits;
    private final MaxLogDemapper demapper;
    private final LlrRows llrs;
    private final TreeDecoder tree;
    private final byte[] frameOfLane;
    private final byte[] frameKeys;
    private final byte[] keys;
    private boolean shifted;

    private VectorSearch(DecodingTask task, Precision precision, Lanes lanes) {
        super(task, lanes);
        length = task.length();
        width = lanes.width();
        laneBits = precision.bits();
        demapper = new MaxLogDemapper(task, FixedPoint.of(precision));
        llrs = laneBits == Byte.SIZE ? new ByteLlrs(length, lanes) : new ShortLlrs(length, lanes);
        tree = new TreeDecoder(task, lanes, llrs);
        frameOfLane = new byte[width];
        for (int lane = 0; lane < width; lane++) {
            frameOfLane[lane] = (byte) (lane / lanes.stride());
        }
        frameKeys = new byte[width];
        keys = new byte[width];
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
        return "vector, " + laneBits + "-bit lanes in "
                + (laneBits == Byte.SIZE ? BYTES.vectorBitSize() : Species.SHORTS.vectorBitSize()) + "-bit registers";
    }

    @Override
    protected void load(Batch batch, int frames) {
        demapper.load(batch, frames);
    }

    @Override
    protected double metric(int lane) {
        return tree.survivors.metric(lane);
    }

    @Override
    protected void spread(int[] sameWords, int firstLane) {
        shifted = true;
        if (lanes.stride() < BYTE_LANES) {
            super.spread(sameWords, firstLane);
            return;
        }
        for (int position = 0; position < length; position++) {
            ByteVector word = ByteVector.broadcast(BYTES, (byte) sameWords[position]);
            for (int lane = firstLane; lane < firstLane + lanes.stride(); lane += BYTE_LANES) {
                word.intoArray(words, position * width + lane);
            }
        }
    }

    @Override
    protected void search(Batch batch, int firstFrame, int frames) {
        tree.start(frames);
        for (int level = 0; level < task.levels(); level++) {
            if (tree.isOpen(level)) {
                if (lanes.listSize() > 1 && frames << level <= MOST_BLENDS) {
                    blendLlrs(level, firstFrame, frames);
                } else {
                    fetchLlrs(level, firstFrame, frames);
                }
                if (shifted) {
                    llrs.flip(length, words, level);
                }
                tree.decode(level, words);
                addLevel(level);
            }
        }
        shifted = false;
    }

    private void blendLlrs(int level, int firstFrame, int frames) {
        for (int lane = 0; lane < width; lane++) {
            frameKeys[lane] = (byte) (frameOfLane[lane] << level);
        }
        for (int position = 0; position < length; position++) {
            for (int lane = 0; lane < width; lane += BYTE_LANES) {
                ByteVector.fromArray(BYTES, words, position * width + lane)
                        .and((byte) ((1 << level) - 1))
                        .or(ByteVector.fromArray(BYTES, frameKeys, lane))
                        .intoArray(keys, lane);
            }
            for (int key = 0; key < frames << level; key++) {
                float[] row = demapper.row(level, key & ((1 << level) - 1));
                int column = (firstFrame + (key >>> level)) * length + position;
                llrs.putWhere((length + position) * width, keys, key, demapper.llr(row, column));
            }
        }
    }

    private void fetchLlrs(int level, int firstFrame, int frames) {
        for (int frame = 0; frame < frames; frame++) {
            int column = (firstFrame + frame) * length;
            for (int lane = frame * lanes.stride(), end = lane + lanes.listSize(); lane < end; lane++) {
                for (int position = 0; position < length; position++) {
                    float[] row = demapper.row(level, words[position * width + lane] & ((1 << level) - 1));
                    llrs.put((length + position) * width + lane, demapper.llr(row, column + position));
                }
            }
        }
    }

    private void addLevel(int level) {
        for (int at = 0; at < words.length; at += BYTE_LANES) {
            ByteVector.fromArray(BYTES, tree.codeBits, at)
                    .and((byte) (1 << level))
                    .lanewise(VectorOperators.XOR, ByteVector.fromArray(BYTES, words, at))
                    .intoArray(words, at);
        }
    }
}
