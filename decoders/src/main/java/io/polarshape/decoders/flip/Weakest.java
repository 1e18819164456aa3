package io.polarshape.decoders.flip;

/** The weakest decisions so far, in rising order of their LLRs. Of equal ones the earlier comes first. */
final class Weakest {
    private final int[] bits;
    private final double[] llrs;
    private int count;

    Weakest(int capacity) {
        bits = new int[capacity];
        llrs = new double[capacity];
    }

    void clear() {
        count = 0;
    }

    int count() {
        return count;
    }

    int bit(int rank) {
        return bits[rank];
    }

    /** Whether a decision with this LLR would be kept. */
    boolean admits(double llr) {
        return count < bits.length || llr < llrs[count - 1];
    }

    void offer(int bit, double llr) {
        if (!admits(llr)) {
            return;
        }
        count = Math.min(count + 1, bits.length);
        int place = count - 1;
        for (; place > 0 && llr < llrs[place - 1]; place--) {
            bits[place] = bits[place - 1];
            llrs[place] = llrs[place - 1];
        }
        bits[place] = bit;
        llrs[place] = llr;
    }
}
