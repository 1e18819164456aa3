package io.polarshape.shapers;

import io.polarshape.api.Batch;
import io.polarshape.api.BitRole;
import io.polarshape.api.Bits;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Precision;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the likeliest codeword under the prior by trying all. An integer format rounds each word's log-prior. */
record BruteForceDecoder(List<Precision> offered) implements Decoder {
    BruteForceDecoder() {
        this(List.of(Precision.EXACT));
    }

    @Override
    public int listSize() {
        return 1;
    }

    @Override
    public boolean followsFeedback() {
        return true;
    }

    @Override
    public List<Precision> precisions(DecodingTask task) {
        return offered;
    }

    @Override
    public Search open(DecodingTask task, Precision precision) {
        return new Search() {
            @Override
            public int batchSize() {
                return 3;
            }

            @Override
            public void run(Batch batch, int frames, Candidates candidates) {
                for (int frame = 0; frame < frames; frame++) {
                    candidates.offer(frame, 0, best(task, precision, batch.known(frame)));
                }
            }
        };
    }

    private static long[] best(DecodingTask task, Precision precision, long[] known) {
        int[] free = IntStream.range(0, task.roles().length)
                .filter(bit -> task.roles()[bit] == BitRole.FREE)
                .toArray();
        long[] best = known;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int guess = 0; guess < 1 << free.length; guess++) {
            long[] bits = known.clone();
            for (int i = 0; i < free.length; i++) {
                Bits.set(bits, free[i], guess >> i);
            }
            task.addParities(bits);
            double score = 0;
            for (int word : Bench.words(bits, task.levels(), task.length())) {
                double logPrior = StrictMath.log(task.prior()[word]);
                score += precision.equals(Precision.EXACT) ? logPrior : Math.rint(logPrior * precision.scale());
            }
            if (score > bestScore) {
                bestScore = score;
                best = bits;
            }
        }
        return best;
    }
}
