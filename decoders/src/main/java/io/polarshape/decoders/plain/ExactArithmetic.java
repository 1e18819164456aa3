package io.polarshape.decoders.plain;

import io.polarshape.api.Batch;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.RateMatching;
import io.polarshape.decoders.list.MaxLogDemapper;
import java.util.Arrays;

/** The true posterior: a path's metric is −ln P(its bits | y), up to a constant. */
final class ExactArithmetic implements LlrArithmetic {
    /** Below this, f is the product of its inputs' halves to within rounding, and the general form would cancel. */
    private static final double TINY_LLR = 1e-3;

    private final int length;
    private final double[] logPrior;
    private final double[] sums;
    private final boolean priorOnly;

    /** With {@code priorOnly}, a batch's likelihoods are left out. */
    ExactArithmetic(DecodingTask task, boolean priorOnly) {
        length = task.length();
        this.priorOnly = priorOnly;
        logPrior = Arrays.stream(task.prior()).map(StrictMath::log).toArray();
        sums = new double[logPrior.length];
    }

    @Override
    public void load(Batch batch, int frames) {
        // Each level is demapped straight from the batch.
    }

    @Override
    public void demap(Batch batch, int level, int frame, int position, double[] llrs) {
        RateMatching matching = batch.rateMatching();
        if (!matching.isSent(position)) {
            Arrays.fill(llrs, 0, 1 << level, matching.shortens() ? -MaxLogDemapper.IMPOSSIBLE : 0);
            return;
        }
        boolean received = batch.isReceived() && !priorOnly;
        int size = 2 << level;
        for (int word = 0; word < sums.length; word++) {
            double logLikelihood = received ? batch.logLikelihoods()[word][frame * length + position] : 0;
            double value = Math.max(logPrior[word] + logLikelihood, MaxLogDemapper.IMPOSSIBLE);
            int known = word & (size - 1);
            sums[known] = word < size ? value : Math.max(sums[known], value) + Softplus.tail(sums[known] - value);
        }
        for (int earlier = 0; earlier < size / 2; earlier++) {
            llrs[earlier] = sums[earlier] - sums[earlier + size / 2];
        }
    }

    @Override
    public double check(double a, double b) {
        double x = Math.abs(a);
        double y = Math.abs(b);
        double least = Math.min(x, y);
        double magnitude = least < TINY_LLR
                ? least * (2 * Softplus.logistic(Math.max(x, y)) - 1)
                : Math.abs(least + Softplus.tail(x + y) - Softplus.tail(x - y));
        return Math.copySign(magnitude, a * b);
    }

    @Override
    public double sum(double a, double b) {
        return a + b;
    }

    @Override
    public double penalty(double llr) {
        return Math.max(-llr, 0) + Softplus.tail(llr);
    }

    @Override
    public double metricCap() {
        return Double.POSITIVE_INFINITY;
    }
}
