package io.polarshape.decoders.scan;

import io.polarshape.api.DecodingTask;
import io.polarshape.decoders.messages.Messages;

/**
 * The LLRs of one frame that its soft output rests on, one of each kind for each of the mN bits. A positive LLR speaks for
 * the value that was decided, and a later level's LLRs take the earlier levels' decisions as true.
 */
final class ScanEvidence implements ScanTree.Witness {
    /** Belief propagation's LLR of each free bit of u. */
    final double[] uBeliefs;
    /** Belief propagation's LLR of each code bit. */
    final double[] xBeliefs;
    /** The true LLR of each bit of u given the channel and the decisions before it, as SC has it. */
    final double[] givenPast;
    /** The true LLR of each bit of u given the channel alone. */
    final double[] givenChannel;

    private final int length;
    private final ScanTree tree;
    private final Messages llrs;

    ScanEvidence(DecodingTask task, ScanTree tree) {
        this.tree = tree;
        length = task.length();
        llrs = tree.llrs;
        uBeliefs = new double[task.roles().length];
        xBeliefs = new double[uBeliefs.length];
        givenPast = new double[uBeliefs.length];
        givenChannel = new double[uBeliefs.length];
    }

    @Override
    public void free(int first, int size) {
        descend(first, size, false, uBeliefs);
        for (int bit = first; bit < first + size; bit++) {
            uBeliefs[bit] = Math.abs(uBeliefs[bit]);
        }
    }

    @Override
    public void level(int level, int answer) {
        int first = level * length;
        int[] codeBits = tree.decided.codeBits(first, length);
        for (int position = 0; position < length; position++) {
            int sign = 1 - 2 * codeBits[position];
            double channel = llrs.get(length + position);
            xBeliefs[first + position] = sign * (channel + llrs.get(answer + position));
            llrs.fill(length + position, sign * channel, 1);
        }
        descend(first, length, true, givenPast);
        descend(first, length, false, givenChannel);
    }

    /** Takes a subtree's LLRs down to its bits. Each earlier bit is either known to be 0, or not known at all. */
    private void descend(int first, int size, boolean knowsPast, double[] leaves) {
        if (size == 1) {
            leaves[first] = llrs.get(1);
            return;
        }
        int half = size / 2;
        llrs.check(half, size, size + half, half);
        descend(first, half, knowsPast, leaves);
        if (knowsPast) {
            llrs.sum(half, size, size + half, half);
        } else {
            llrs.copy(half, size + half, half);
        }
        descend(first + half, half, knowsPast, leaves);
    }
}
