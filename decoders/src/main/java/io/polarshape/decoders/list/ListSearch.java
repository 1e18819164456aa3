package io.polarshape.decoders.list;

import io.polarshape.api.Batch;
import io.polarshape.api.BitRole;
import io.polarshape.api.Bits;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.PolarTransform;
import java.util.Arrays;

/** The way into a list search and out of it: the cosets go in, and the paths come out in the order of their metrics. */
public abstract class ListSearch implements Decoder.Search {
    protected final DecodingTask task;
    protected final Lanes lanes;
    /** Rows of each path's words. They start as the coset's, and each level adds its decisions. */
    protected final byte[] words;

    private final boolean hasParities;
    private final long[] bits;
    private final int[] cosetWords;
    private final boolean[] offered;

    protected ListSearch(DecodingTask task, Lanes lanes) {
        this.task = task;
        this.lanes = lanes;
        words = new byte[task.length() * lanes.width()];
        hasParities = Arrays.asList(task.roles()).contains(BitRole.PARITY);
        bits = Bits.allocate(task.roles().length);
        cosetWords = new int[task.length()];
        offered = new boolean[lanes.listSize()];
    }

    /** Prepares whatever serves the whole batch. */
    protected abstract void load(Batch batch, int frames);

    /** Searches up to a row of frames, and leaves their paths in {@link #words}. */
    protected abstract void search(Batch batch, int firstFrame, int frames);

    /** A path's metric, the lower the better; infinite for a lane that holds none. */
    protected abstract double metric(int lane);

    @Override
    public final int batchSize() {
        return lanes.frames();
    }

    @Override
    public final void run(Batch batch, int frames, Decoder.Candidates candidates) {
        load(batch, frames);
        for (int first = 0; first < frames; first += lanes.frames()) {
            int count = Math.min(lanes.frames(), frames - first);
            Arrays.fill(words, (byte) 0);
            for (int frame = 0; frame < count; frame++) {
                loadCoset(batch.known(first + frame), frame * lanes.stride());
            }
            search(batch, first, count);
            for (int frame = 0; frame < count; frame++) {
                offer(first + frame, frame * lanes.stride(), candidates);
            }
        }
    }

    private void loadCoset(long[] known, int firstLane) {
        long any = 0;
        for (long word : known) {
            any |= word;
        }
        if (any == 0) {
            return;
        }
        System.arraycopy(known, 0, bits, 0, bits.length);
        if (task.hasFeedback()) {
            task.addParities(bits);
        } else if (hasParities) {
            task.fillParities(bits);
        }
        PolarTransform.apply(bits, task.length());
        PolarTransform.toWords(bits, task.levels(), task.length(), cosetWords, 0);
        spread(cosetWords, firstLane);
    }

    /** Gives every path of a frame the same words. */
    protected void spread(int[] sameWords, int firstLane) {
        for (int position = 0; position < sameWords.length; position++) {
            int from = position * lanes.width() + firstLane;
            for (int lane = 0; lane < lanes.listSize(); lane++) {
                words[from + lane] = (byte) sameWords[position];
            }
        }
    }

    private void offer(int frame, int firstLane, Decoder.Candidates candidates) {
        Arrays.fill(offered, false);
        for (int rank = 0; rank < offered.length; rank++) {
            int best = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int path = 0; path < offered.length; path++) {
                double metric = metric(firstLane + path);
                if (metric < least && !offered[path]) {
                    least = metric;
                    best = path;
                }
            }
            if (rank > 0 && least == Double.POSITIVE_INFINITY) {
                return;
            }
            offered[best] = true;
            readCodeBits(firstLane + best, bits);
            PolarTransform.apply(bits, task.length());
            if (candidates.offer(frame, rank, bits)) {
                return;
            }
        }
    }

    /** Packs a path's code bits level after level, eight positions at a time. */
    protected void readCodeBits(int lane, long[] codeBits) {
        int length = task.length();
        int levels = task.levels();
        int width = lanes.width();
        int run = Math.min(length, 8);
        Arrays.fill(codeBits, 0);
        for (int start = 0; start < length; start += run) {
            long eight = 0;
            for (int i = 0; i < run; i++) {
                eight |= (words[(start + i) * width + lane] & 0xFFL) << (8 * i);
            }
            for (int level = 0; level < levels; level++) {
                // The product gathers the lowest bit of every byte in the top byte.
                long packed = ((eight >>> level) & 0x0101010101010101L) * 0x0102040810204080L >>> 56;
                int bit = level * length + start;
                codeBits[bit >>> 6] |= packed << bit;
            }
        }
    }
}
