package io.polarshape.codes.propagation;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Bits;
import io.polarshape.api.support.Exponential;
import io.polarshape.codes.graph.CodeBlock;
import io.polarshape.codes.graph.TannerGraph;
import java.util.Arrays;

/**
 * Weighs a decoded codeword against the likeliest others, which ordered statistics find (Fossorier and Lin 1995). The
 * matrix's columns are taken from the most doubtful variable on. Each that is a sum of earlier ones shows a set of
 * variables that can flip together, and so a rival. Sums of such sets give more. One thread uses it at a time.
 */
final class Rivals {
    /** The variables that are searched. A rival that matters differs in few, all of them doubtful. */
    private static final int MOST_SUSPECTS = 512;

    /** The first sets, which are also tried in pairs, and those that are tried in threes. */
    private static final int PAIRED = 64;

    private static final int TRIPLED = 32;

    /** Keeps sums of LLRs precise where the channel is certain of some bits. */
    private static final double MOST_NATS = 1000;

    /** A word that is so much less likely than the best is not worth adding up. */
    private static final double NEGLIGIBLE_NATS = 30;

    private final int received;
    private final TannerGraph columns;

    /** For each suspect in turn its variable, and the nats that it costs to flip it in the decoded word. */
    private final int[] suspects;

    private final double[] costs;

    /** For each suspect a set of suspects that ends with it, and the checks that flipping this set breaks. */
    private final long[][] sets;

    private final long[][] broken;

    /** For each check the suspect whose set breaks it first, or −1. */
    private final int[] owners;

    private final long[][] paired = new long[PAIRED][];
    private final long[] pair;
    private final long[] triple;

    /** The weight of the words that differ from the decoded one in each variable, in units of the best word's. */
    private final double[] flipped;

    private double leastCost;

    /** The weight of all words but the best. */
    private double ofOthers;

    Rivals(CodeBlock block) {
        received = block.received();
        columns = block.graph().transposed();
        suspects = new int[Math.min(block.graph().variables(), MOST_SUSPECTS)];
        costs = new double[suspects.length];
        owners = new int[block.graph().checks()];
        pair = Bits.allocate(suspects.length);
        triple = pair.clone();
        sets = new long[suspects.length][pair.length];
        broken = new long[suspects.length][Bits.allocate(owners.length).length];
        flipped = new double[block.graph().variables()];
    }

    /**
     * Weighs a codeword.
     *
     * @param llrs the channel's, of the received variables
     * @param bits the word's bit in each variable
     * @param support for each variable, any number that rises with the trust in that bit
     */
    void weigh(float[] llrs, long[] bits, double[] support) {
        System.arraycopy(BitChannels.rising(support), 0, suspects, 0, suspects.length);
        Arrays.fill(owners, -1);
        Arrays.fill(flipped, 0);
        leastCost = 0;
        ofOthers = 0;
        for (int suspect = 0, found = 0; suspect < suspects.length; suspect++) {
            int variable = suspects[suspect];
            double llr = variable < received ? Math.max(-MOST_NATS, Math.min(MOST_NATS, llrs[variable])) : 0;
            costs[suspect] = Bits.get(bits, variable) == 0 ? llr : -llr;
            if (eliminate(suspect)) {
                add(sets[suspect]);
                if (found < PAIRED) {
                    addSums(sets[suspect], found++);
                }
            }
        }
    }

    /** The probability that a variable differs from the word that was weighed. */
    double flipProbability(int variable) {
        return Math.min(1, flipped[variable] / (1 + ofOthers));
    }

    /** The probability that the best word is not the one sent. */
    double errorProbability() {
        return ofOthers / (1 + ofOthers);
    }

    /** Mends the checks that a suspect breaks with earlier suspects, and tells whether that mends them all. */
    private boolean eliminate(int suspect) {
        long[] checks = broken[suspect];
        Arrays.fill(checks, 0);
        columns.row(suspects[suspect]).forEach(check -> Bits.set(checks, check, 1));
        Arrays.fill(sets[suspect], 0);
        Bits.set(sets[suspect], suspect, 1);
        for (int word = 0; word < checks.length; word++) {
            while (checks[word] != 0) {
                int check = word * Long.SIZE + Long.numberOfTrailingZeros(checks[word]);
                if (owners[check] < 0) {
                    owners[check] = suspect;
                    return false;
                }
                sum(checks, broken[owners[check]], checks);
                sum(sets[suspect], sets[owners[check]], sets[suspect]);
            }
        }
        return true;
    }

    private static void sum(long[] one, long[] other, long[] sum) {
        for (int word = 0; word < sum.length; word++) {
            sum[word] = one[word] ^ other[word];
        }
    }

    private void addSums(long[] set, int earlier) {
        paired[earlier] = set;
        for (int other = 0; other < earlier; other++) {
            sum(set, paired[other], pair);
            add(pair);
            for (int third = 0; third < other && earlier < TRIPLED; third++) {
                sum(pair, paired[third], triple);
                add(triple);
            }
        }
    }

    /** Counts the rival that differs in a set of suspects. */
    private void add(long[] set) {
        double cost = 0;
        for (int word = 0; word < set.length; word++) {
            for (long left = set[word]; left != 0; left &= left - 1) {
                cost += costs[word * Long.SIZE + Long.numberOfTrailingZeros(left)];
            }
        }
        if (cost > leastCost + NEGLIGIBLE_NATS) {
            return;
        }
        double weight = Exponential.of(Math.min(0, leastCost - cost));
        if (cost < leastCost) {
            double scale = Exponential.of(cost - leastCost);
            Arrays.stream(suspects).forEach(variable -> flipped[variable] *= scale);
            ofOthers = (ofOthers + 1) * scale;
            leastCost = cost;
        } else {
            ofOthers += weight;
        }
        for (int suspect = 0; suspect < suspects.length; suspect++) {
            flipped[suspects[suspect]] += weight * Bits.get(set, suspect);
        }
    }
}
