package io.polarshape.decoders.construction;

import io.polarshape.api.MultilevelChannel;
import io.polarshape.api.support.Exponential;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Finds the density of each level's code bit, when a genie tells the bits of the earlier levels. */
final class GenieDemapper {
    private static final int CHUNK = 256;

    /** A cell holds the values of z that share their exponent and the first four bits of their mantissa. */
    private static final int CELL_SHIFT = 48;

    private static final int CELLS = (int) (Double.doubleToRawLongBits(1) >>> CELL_SHIFT) + 1;

    private final double[] prior;
    private final int levels;
    private final int[] words = new int[CHUNK];
    private final float[][] logLikelihoods;
    private final double[] posterior;
    private final int[][] counts;
    private final double[][] sums;

    private GenieDemapper(MultilevelChannel channel) {
        prior = channel.prior();
        levels = channel.levels();
        logLikelihoods = new float[prior.length][CHUNK];
        posterior = new double[prior.length];
        counts = new int[levels][CELLS];
        sums = new double[levels][CELLS];
    }

    /** Without the channel's output there is nothing to sample: these densities are exact. */
    static Density[] ofPrior(double[] prior) {
        double[] marginal = prior.clone();
        Density[] densities = new Density[Integer.numberOfTrailingZeros(prior.length)];
        for (int level = densities.length - 1; level >= 0; level--) {
            densities[level] = new Density();
            for (int earlier = 0; earlier < 1 << level; earlier++) {
                double z = bhattacharyya(marginal[earlier], marginal[earlier + (1 << level)]);
                marginal[earlier] += marginal[earlier + (1 << level)];
                densities[level].add(z, marginal[earlier]);
            }
        }
        return densities;
    }

    /** Sends at least the given number of symbols, unless the first show that the channel is silent. */
    static Density[] ofChannel(MultilevelChannel channel, int symbols, RandomGenerator random) {
        GenieDemapper demapper = new GenieDemapper(channel);
        int sent = 0;
        for (; sent < symbols; sent += CHUNK) {
            channel.sample(random, demapper.words, demapper.logLikelihoods);
            if (sent == 0 && demapper.isSilent(channel)) {
                return ofPrior(demapper.prior);
            }
            for (int position = 0; position < CHUNK; position++) {
                demapper.demap(position);
            }
        }
        Density[] densities = new Density[demapper.levels];
        for (int level = 0; level < densities.length; level++) {
            densities[level] = demapper.density(level, sent);
        }
        return densities;
    }

    private boolean isSilent(MultilevelChannel channel) {
        return Arrays.stream(logLikelihoods).allMatch(row -> Arrays.equals(row, logLikelihoods[0]))
                && channel.equivocation(0) >= channel.sourceEntropy(0) - 1e-12;
    }

    private void demap(int position) {
        int sent = words[position];
        // No other word is e^700 times as likely as the one that was sent, so this reference needs no search.
        double reference = logLikelihoods[sent][position];
        for (int word = 0; word < prior.length; word++) {
            posterior[word] = prior[word] * Exponential.of(logLikelihoods[word][position] - reference);
        }
        for (int level = levels - 1; level >= 0; level--) {
            int half = 1 << level;
            int earlier = sent & (half - 1);
            double z = bhattacharyya(posterior[earlier], posterior[earlier + half]);
            int cell = (int) (Double.doubleToRawLongBits(z) >>> CELL_SHIFT);
            counts[level][cell]++;
            sums[level][cell] += z;
            for (int word = 0; word < half; word++) {
                posterior[word] += posterior[word + half];
            }
        }
    }

    private Density density(int level, int sent) {
        Density density = new Density();
        for (int cell = 0; cell < CELLS; cell++) {
            int count = counts[level][cell];
            if (count > 0) {
                density.add(sums[level][cell] / count, (double) count / sent);
            }
        }
        return density;
    }

    /** 1 / cosh(L/2) for a bit whose two values have these weights; 1 where neither is possible. */
    private static double bhattacharyya(double zero, double one) {
        double z = 2 * Math.sqrt(zero * one) / (zero + one);
        return z < 1 ? z : 1;
    }
}
