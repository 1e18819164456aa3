package io.polarshape.decoders.flip;

import io.polarshape.api.Batch;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.decoders.messages.Messages;

/** Offers the word of SC, and then for a frame that is still open the words of its flips, the weakest decision first. */
public final class FlipSearch implements Decoder.Search {
    private final DecodingTask task;
    private final Decoder.Search first;
    private final Retries retries;
    private final Decoder.Candidates watcher = this::watch;

    private Decoder.Candidates judge = (frame, rank, bits) -> true;
    private Batch current;
    /** The frame that is tried again, so that no other is demapped twice. */
    private Batch single;

    /**
     * Prepares a search.
     *
     * @param first SC with one path, in the arithmetic of {@code format}
     */
    public FlipSearch(DecodingTask task, Decoder.Search first, Messages.Format format, int flips) {
        this.first = first;
        this.task = task;
        retries = new Retries(task, format, flips);
        single = Batch.received(task, 1);
        current = single;
    }

    @Override
    public int batchSize() {
        return first.batchSize();
    }

    @Override
    public String path() {
        return first.path();
    }

    @Override
    public void run(Batch batch, int frames, Decoder.Candidates candidates) {
        if (!single.rateMatching().equals(batch.rateMatching())) {
            single = Batch.received(task, 1, batch.rateMatching());
        }
        current = batch;
        judge = candidates;
        first.run(batch, frames, watcher);
    }

    private boolean watch(int frame, int rank, long[] bits) {
        if (judge.offer(frame, rank, bits)) {
            return true;
        }
        int length = task.length();
        float[][] rows = single.logLikelihoods();
        for (int word = 0; word < rows.length; word++) {
            System.arraycopy(current.logLikelihoods()[word], frame * length, rows[word], 0, length);
        }
        int flips = retries.start(single, bits);
        for (int flip = 0; flip < flips; flip++) {
            if (judge.offer(frame, flip + 1, retries.word(single, flip))) {
                return true;
            }
        }
        return false;
    }
}
