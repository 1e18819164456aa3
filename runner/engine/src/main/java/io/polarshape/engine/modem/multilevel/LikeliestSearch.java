package io.polarshape.engine.modem.multilevel;

import io.polarshape.api.Batch;
import io.polarshape.api.Bits;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import java.util.Arrays;

/**
 * Makes a search end with the likeliest candidate that its judge takes, and not with the first. A decoder ranks by
 * prior × likelihood, where the prior stands for the chance that a word is a codeword at all. Once the checks have settled
 * that, all codewords are equally probable, and the prior only favours those of low energy.
 *
 * <p>The judge may be offered more candidates after it has taken one. The last that it is offered is the result.
 */
final class LikeliestSearch implements Decoder.Search {
    /**
     * A candidate this many nats behind in prior × likelihood ends the search. The log-prior of a list encoder's codewords
     * has a standard deviation of about 1.4 nats at N = 64, so no codeword further back makes up for that.
     */
    private static final double MARGIN_NATS = 12;

    private final Decoder.Search search;
    private final DecodingTask task;
    private final SentWords words;
    private Leader[] leaders = {};

    LikeliestSearch(Decoder.Search search, DecodingTask task) {
        this.search = search;
        this.task = task;
        words = new SentWords(task);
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
    public void run(Batch batch, int frames, Decoder.Candidates judge) {
        if (leaders.length < frames) {
            leaders = new Leader[batch.capacity()];
            Arrays.setAll(leaders, frame -> new Leader());
        }
        for (int frame = 0; frame < frames; frame++) {
            leaders[frame].exists = false;
        }
        search.run(batch, frames, (frame, rank, bits) -> consider(batch, judge, frame, rank, bits));
        for (int frame = 0; frame < frames; frame++) {
            Leader leader = leaders[frame];
            if (leader.exists && !leader.offeredLast) {
                judge.offer(frame, leader.rank, leader.bits);
            }
        }
    }

    /** Returns whether the frame is settled. Only a candidate that would take the lead is worth the judge's checks. */
    private boolean consider(Batch batch, Decoder.Candidates judge, int frame, int rank, long[] bits) {
        words.read(bits);
        double likelihood = words.logLikelihood(batch, frame);
        double prior = words.logPrior(batch.rateMatching());
        Leader leader = leaders[frame];
        if (leader.exists && likelihood + prior < leader.logPosterior - MARGIN_NATS) {
            return true;
        }
        if (!leader.exists || likelihood > leader.logLikelihood) {
            leader.offeredLast = judge.offer(frame, rank, bits);
            if (leader.offeredLast) {
                leader.exists = true;
                leader.rank = rank;
                leader.logLikelihood = likelihood;
                leader.logPosterior = likelihood + prior;
                System.arraycopy(bits, 0, leader.bits, 0, leader.bits.length);
            }
        }
        return false;
    }

    /** The likeliest candidate of a frame that the judge has taken so far. */
    private final class Leader {
        final long[] bits = Bits.allocate(task.roles().length);
        boolean exists;
        boolean offeredLast;
        int rank;
        double logLikelihood;
        double logPosterior;
    }
}
