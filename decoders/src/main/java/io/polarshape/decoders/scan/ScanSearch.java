package io.polarshape.decoders.scan;

import io.polarshape.api.Batch;
import io.polarshape.api.DecodingTask;
import io.polarshape.decoders.list.Lanes;
import io.polarshape.decoders.list.ListSearch;
import io.polarshape.decoders.messages.Messages;

/** Multistage SCAN on a row of frames. Each level runs all its iterations, and the next is demapped from its decisions. */
public final class ScanSearch extends ListSearch {
    final ScanTree tree;

    private final String path;

    public ScanSearch(DecodingTask task, Messages.Format format, int iterations) {
        super(task, new Lanes(1, 1, format.lanes()));
        path = format.path();
        tree = new ScanTree(task, format, iterations);
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    protected void load(Batch batch, int frames) {
        tree.llrs.load(batch, frames);
    }

    @Override
    protected double metric(int lane) {
        return 0;
    }

    @Override
    protected void search(Batch batch, int firstFrame, int frames) {
        int length = task.length();
        int width = lanes.width();
        tree.decided.clearRegister();
        for (int level = 0; level < task.levels(); level++) {
            for (int lane = 0; lane < frames; lane++) {
                tree.llrs.demap(batch, firstFrame + lane, level, words, lane, width, tree.channelAt);
            }
            tree.decode(level);
            int[] codeBits = tree.decided.codeBits(level * length, length);
            for (int position = 0; position < length; position++) {
                for (int lane = 0; lane < frames; lane++) {
                    words[position * width + lane] ^= (byte) (((codeBits[position] >>> lane) & 1) << level);
                }
            }
        }
    }
}
