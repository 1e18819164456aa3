package io.polarshape.decoders.flip;

import io.polarshape.api.Batch;
import io.polarshape.api.Bits;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.PolarTransform;
import io.polarshape.decoders.list.Planner;
import io.polarshape.decoders.list.Subtree;
import io.polarshape.decoders.messages.Messages;
import io.polarshape.decoders.messages.SlicedBits;

/**
 * Decodes one frame again with one decision flipped. The refused word is the coset, so its path is all zeros: a retry has
 * nothing to decide or to restore before its flip, and starts there. One thread uses it at a time.
 *
 * <p>A subtree of s bits has its LLRs at s to 2s − 1. Then come a level's code bits as signs, and each level's LLRs along
 * the refused word. A subtree of free bits is halved as far as needed, so methods take the first bit and the size beside
 * the node that holds them.
 */
final class Retries {
    private final DecodingTask task;
    private final int length;
    private final Subtree[] trees;
    private final Messages llrs;
    private final int signsAt;
    private final int levelsAt;
    private final SlicedBits decided;
    private final Weakest weakest;
    private final long[] refused;
    private final long[] codeBits;
    private final int[] wideWords;
    private final byte[] words;
    private int flipped;

    Retries(DecodingTask task, Messages.Format format, int flips) {
        this.task = task;
        length = task.length();
        trees = Planner.plan(task, false);
        signsAt = 2 * length;
        levelsAt = 3 * length;
        llrs = format.allocate(levelsAt + task.roles().length);
        decided = new SlicedBits(task, 1);
        weakest = new Weakest(flips);
        refused = Bits.allocate(task.roles().length);
        codeBits = Bits.allocate(task.roles().length);
        wideWords = new int[length];
        words = new byte[length];
    }

    /** Finds the weakest decisions on the way to a word of SC, and says how many there are to flip. */
    int start(Batch frame, long[] word) {
        System.arraycopy(word, 0, refused, 0, refused.length);
        PolarTransform.apply(refused, length);
        readWords(refused);
        llrs.load(frame, 1);
        weakest.clear();
        for (int level = 0; level < trees.length; level++) {
            llrs.demap(frame, 0, level, words, 0, 1, length);
            llrs.copy(levelsAt + level * length, length, length);
            survey(trees[level], level * length, length);
        }
        return weakest.count();
    }

    /** The bits of u that SC finds if it flips the decision of this rank; the next call overwrites them. */
    long[] word(Batch frame, int rank) {
        flipped = weakest.bit(rank);
        System.arraycopy(refused, 0, codeBits, 0, codeBits.length);
        decided.clearRegister();
        int run = Math.min(length, Integer.SIZE);
        for (int level = flipped / length; level < trees.length; level++) {
            int first = level * length;
            if (first <= flipped) {
                llrs.copy(length, levelsAt + first, length);
            } else {
                readWords(codeBits);
                llrs.demap(frame, 0, level, words, 0, 1, length);
            }
            decode(trees[level], first, length);
            for (int at = 0; at < length; at += run) {
                codeBits[(first + at) >>> 6] ^=
                        Integer.toUnsignedLong(llrs.negatives(signsAt + at, run)) << (first + at);
            }
        }
        PolarTransform.apply(codeBits, length);
        return codeBits;
    }

    private void readWords(long[] from) {
        PolarTransform.toWords(from, task.levels(), length, wideWords, 0);
        for (int position = 0; position < length; position++) {
            words[position] = (byte) wideWords[position];
        }
    }

    /** Follows the path of zeros, and passes over free subtrees whose decisions are all too strong to be flipped. */
    private void survey(Subtree node, int first, int size) {
        if (node instanceof Subtree.Known) {
            return;
        }
        if (size == 1) {
            weakest.offer(first, Math.abs(llrs.get(1)));
            return;
        }
        if (node instanceof Subtree.Free) {
            double bound = llrs.least(size, size) - llrs.mostLoss() * Integer.numberOfTrailingZeros(size);
            if (!weakest.admits(bound)) {
                return;
            }
        }
        int half = size / 2;
        llrs.check(half, size, size + half, half);
        survey(left(node), first, half);
        llrs.sum(half, size, size + half, half);
        survey(right(node), first + half, half);
    }

    private void decode(Subtree node, int first, int size) {
        int signs = signsAt + (first & (length - 1));
        if (!needsLlrs(node, first, size)) {
            if (first > flipped && node instanceof Subtree.Known known && known.dynamic()) {
                decided.derive(first, size, llrs, signs, 1);
            } else {
                llrs.fill(signs, 1, size);
            }
        } else if (node instanceof Subtree.Split || (size > 1 && first <= flipped)) {
            split(node, first, size / 2, signs);
        } else {
            if (first == flipped) {
                llrs.fill(signs, -1, 1);
            } else {
                llrs.harden(signs, size, size);
            }
            if (decided.isParityAhead(first)) {
                decided.decide(first, size, llrs, signs);
            }
        }
    }

    private void split(Subtree node, int first, int half, int signs) {
        if (needsLlrs(left(node), first, half)) {
            llrs.check(half, 2 * half, 3 * half, half);
        }
        decode(left(node), first, half);
        llrs.signedSum(half, 3 * half, 2 * half, signs, half);
        decode(right(node), first + half, half);
        llrs.multiply(signs, signs + half, half);
    }

    private boolean needsLlrs(Subtree node, int first, int size) {
        return first + size > flipped && !(node instanceof Subtree.Known);
    }

    private static Subtree left(Subtree node) {
        return node instanceof Subtree.Split split ? split.left() : node;
    }

    private static Subtree right(Subtree node) {
        return node instanceof Subtree.Split split ? split.right() : node;
    }
}
