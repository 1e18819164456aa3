package io.polarshape.engine.modem.multilevel;

import io.polarshape.api.Batch;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Design;
import io.polarshape.api.IncomingFrames;
import io.polarshape.api.RateMatching;

/** Fills a decoder's batch from the log-likelihoods of the points. One thread uses it at a time. */
final class ReceivedWords {
    private final WordLikelihoods likelihoods;
    private final Batch batch;
    private final int symbols;

    /** {@code exact} and {@code realized} are as for {@link WordLikelihoods}. */
    ReceivedWords(Design design, DecodingTask task, double[] realized, boolean exact, IncomingFrames frames) {
        RateMatching matching = design.layout().rateMatching();
        likelihoods = new WordLikelihoods(design.mapping(), realized, exact, frames.logLikelihoods());
        batch = matching.isWhole()
                ? Batch.over(task, frames.capacity(), likelihoods.byWord())
                : Batch.received(task, frames.capacity(), matching);
        symbols = matching.sent() / design.mapping().parts();
    }

    Batch batch() {
        return batch;
    }

    /** Follows a change of the first so many frames. */
    void update(int frames) {
        likelihoods.update(frames * symbols);
        RateMatching matching = batch.rateMatching();
        if (matching.isWhole()) {
            return;
        }
        for (int word = 0; word < likelihoods.byWord().length; word++) {
            float[] source = likelihoods.byWord()[word];
            float[] row = batch.logLikelihoods()[word];
            for (int frame = 0; frame < frames; frame++) {
                int first = frame * matching.length() + matching.firstSent();
                System.arraycopy(source, frame * matching.sent(), row, first, matching.sent());
            }
        }
    }
}
