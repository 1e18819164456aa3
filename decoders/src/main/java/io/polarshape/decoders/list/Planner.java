package io.polarshape.decoders.list;

import io.polarshape.api.BitRole;
import io.polarshape.api.DecodingTask;
import java.util.function.IntPredicate;

/** Prunes the decoding trees of a task. It walks the bits once, in the order of decoding. */
public final class Planner {
    private final DecodingTask task;
    private final boolean evenNodes;
    private boolean forked;
    private long touchedTaps;

    private Planner(DecodingTask task, boolean evenNodes) {
        this.task = task;
        this.evenNodes = evenNodes;
    }

    /**
     * The tree of each level.
     *
     * @param evenNodes whether to decide single parity checks at once, which only under min-sum is what SC would do
     */
    public static Subtree[] plan(DecodingTask task, boolean evenNodes) {
        Planner planner = new Planner(task, evenNodes);
        Subtree[] trees = new Subtree[task.levels()];
        for (int level = 0; level < trees.length; level++) {
            trees[level] = planner.subtree(level * task.length(), Integer.numberOfTrailingZeros(task.length()));
        }
        return trees;
    }

    /** Whether the bit is a parity that undecided bits can reach. Any other parity is part of the coset. */
    private boolean isDynamic(int bit) {
        return task.roles()[bit] == BitRole.PARITY && (task.taps()[bit] & touchedTaps) != 0;
    }

    private boolean isKnown(int bit) {
        return task.roles()[bit] == BitRole.KNOWN || task.roles()[bit] == BitRole.PARITY;
    }

    private Subtree subtree(int first, int stage) {
        int end = first + (1 << stage);
        if (all(first, end, this::isKnown)) {
            boolean dynamic = !all(first, end, bit -> !isDynamic(bit));
            if (dynamic && task.hasFeedback()) {
                touch(first, end);
            }
            return new Subtree.Known(first, stage, dynamic, forked);
        }
        boolean even = evenNodes && stage >= 2 && isKnown(first) && !isDynamic(first);
        if (all(even ? first + 1 : first, end, bit -> task.roles()[bit] == BitRole.FREE)) {
            forked = task.listSize() > 1;
            touch(even ? first + 1 : first, end);
            return new Subtree.Free(first, stage, even);
        }
        if (stage == 0) {
            touch(first, end);
            return new Subtree.Drawn(first, stage);
        }
        Subtree left = subtree(first, stage - 1);
        return new Subtree.Split(first, stage, left, subtree(first + left.size(), stage - 1));
    }

    private void touch(int from, int to) {
        for (int bit = from; bit < to; bit++) {
            touchedTaps |= task.feed(bit);
        }
    }

    private static boolean all(int from, int to, IntPredicate test) {
        for (int bit = from; bit < to; bit++) {
            if (!test.test(bit)) {
                return false;
            }
        }
        return true;
    }
}
