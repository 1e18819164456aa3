package io.polarshape.decoders;

import io.polarshape.api.Batch;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Precision;
import org.jspecify.annotations.Nullable;

/** One rung of a ladder of lists. It gathers the frames that its own list cannot settle, and hands them up. */
final class AdaptiveSearch implements Decoder.Search {
    private static final int GROWTH = 8;

    private final DecodingTask task;
    private final Decoder.Search search;
    private final @Nullable AdaptiveSearch longer;
    private final Decoder.Candidates watcher = this::watch;
    private final Decoder.Candidates renumberer = this::renumber;

    private Decoder.Candidates judge = (frame, rank, bits) -> true;
    private Batch unsettled;
    private boolean[] settled = new boolean[1];
    private int[] places = new int[1];

    AdaptiveSearch(DecodingTask task, Precision precision) {
        this(task, precision, 1);
    }

    private AdaptiveSearch(DecodingTask task, Precision precision, int listSize) {
        this.task = task;
        search = Numerics.open(
                new DecodingTask(task.length(), task.roles(), task.taps(), task.prior(), listSize), precision);
        longer = listSize < task.listSize()
                ? new AdaptiveSearch(task, precision, Math.min(listSize * GROWTH, task.listSize()))
                : null;
        unsettled = Batch.received(task, 1);
    }

    @Override
    public int batchSize() {
        return search.batchSize();
    }

    @Override
    public String path() {
        return search.path();
    }

    @Override
    public void run(Batch batch, int frames, Decoder.Candidates candidates) {
        if (longer == null) {
            search.run(batch, frames, candidates);
            return;
        }
        if (!batch.isReceived()) {
            // An encoder has no check to fail, and wants the best word of the whole list.
            longer.run(batch, frames, candidates);
            return;
        }
        if (settled.length < frames || !unsettled.rateMatching().equals(batch.rateMatching())) {
            unsettled = Batch.received(task, batch.capacity(), batch.rateMatching());
            settled = new boolean[batch.capacity()];
            places = new int[batch.capacity()];
        }
        judge = candidates;
        search.run(batch, frames, watcher);
        int count = 0;
        for (int frame = 0; frame < frames; frame++) {
            if (!settled[frame]) {
                gather(batch, frame, count++);
            }
        }
        if (count > 0) {
            longer.run(unsettled, count, renumberer);
        }
    }

    private boolean watch(int frame, int rank, long[] bits) {
        settled[frame] = judge.offer(frame, rank, bits);
        return settled[frame];
    }

    private boolean renumber(int place, int rank, long[] bits) {
        return judge.offer(places[place], rank, bits);
    }

    private void gather(Batch batch, int frame, int place) {
        int length = task.length();
        float[][] source = batch.logLikelihoods();
        for (int word = 0; word < source.length; word++) {
            System.arraycopy(source[word], frame * length, unsettled.logLikelihoods()[word], place * length, length);
        }
        System.arraycopy(batch.known(frame), 0, unsettled.known(place), 0, batch.known(frame).length);
        unsettled.seeds()[place] = batch.seeds()[frame];
        places[place] = frame;
    }
}
