package io.polarshape.decoders.plain;

import io.polarshape.api.Batch;
import io.polarshape.api.BitRole;
import io.polarshape.api.Bits;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.support.Exponential;
import io.polarshape.api.support.Logarithm;
import java.util.Arrays;

/** What the channel and the prior say of each bit of a frame, with no help from the code. */
final class ChannelMarginals {
    private final DecodingTask task;
    private final ExactArithmetic arithmetic;
    private final double[] logPrior;
    private final double[] words;
    private final double[] xLlrs;
    private final double[] uLlrs;
    private final double[] logChances;

    ChannelMarginals(DecodingTask task) {
        this.task = task;
        arithmetic = new ExactArithmetic(task, false);
        logPrior = Arrays.stream(task.prior()).map(StrictMath::log).toArray();
        words = new double[logPrior.length];
        xLlrs = new double[task.roles().length];
        uLlrs = new double[xLlrs.length];
        logChances = new double[xLlrs.length];
    }

    /** Follows a change of the frame at place 0. */
    void update(Batch batch) {
        for (int position = 0; position < task.length(); position++) {
            demap(batch.logLikelihoods(), position);
        }
        System.arraycopy(xLlrs, 0, uLlrs, 0, uLlrs.length);
        for (int span = 1; span < task.length(); span *= 2) {
            for (int bit = 0; bit < uLlrs.length; bit++) {
                if ((bit & span) == 0) {
                    uLlrs[bit] = arithmetic.check(uLlrs[bit], uLlrs[bit + span]);
                }
            }
        }
    }

    private void demap(float[][] logLikelihoods, int position) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (int word = 0; word < words.length; word++) {
            words[word] = logPrior[word] + logLikelihoods[word][position];
            greatest = Math.max(greatest, words[word]);
        }
        for (int word = 0; word < words.length; word++) {
            words[word] = Exponential.of(words[word] - greatest);
        }
        for (int level = 0; level < task.levels(); level++) {
            double zero = 0;
            double one = 0;
            for (int word = 0; word < words.length; word++) {
                int value = (word >> level) & 1;
                zero += words[word] * (1 - value);
                one += words[word] * value;
            }
            xLlrs[level * task.length() + position] = Logarithm.of(zero) - Logarithm.of(one);
        }
    }

    double[] xLlrs() {
        return xLlrs;
    }

    /**
     * For each bit of u, ln of the chance that a stray path keeps all known bits and parities after it. That is about
     * 1/2 for each, unless the channel alone tells the bit, as it does those of shortened positions.
     */
    double[] logChances(long[] known) {
        double later = 0;
        for (int bit = uLlrs.length - 1; bit >= 0; bit--) {
            logChances[bit] = later;
            BitRole role = task.roles()[bit];
            if (role == BitRole.KNOWN) {
                later -= arithmetic.penalty((1 - 2 * Bits.get(known, bit)) * uLlrs[bit]);
            } else if (role == BitRole.PARITY) {
                later -= arithmetic.penalty(0);
            }
        }
        return logChances;
    }
}
