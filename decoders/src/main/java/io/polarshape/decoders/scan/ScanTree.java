package io.polarshape.decoders.scan;

import io.polarshape.api.DecodingTask;
import io.polarshape.decoders.list.Planner;
import io.polarshape.decoders.list.Subtree;
import io.polarshape.decoders.messages.Messages;
import io.polarshape.decoders.messages.SlicedBits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Passes the messages of each level of a row of frames. A subtree is sent the LLRs α of its code bits, and answers with
 * what its own frozen bits add to them, β. With the halves a and b of α, and the children's answers l and r:
 *
 * <pre>
 * to the left child   f(a, b + r)      with the r of the iteration before
 * to the right child  b + f(a, l)
 * β                   f(l, b + r)  and  r + f(a, l)
 * </pre>
 *
 * <p>Free bits answer 0 and known bits ∞, whatever they are sent, so such subtrees are not entered. A parity counts as
 * known, with the value that the decisions before it have in this iteration.
 *
 * <p>A subtree of s bits has α in rows s to 2s − 1. A left child has β that many rows after {@code leftAnswers}, and a
 * right child has rows of its own, which last until the next iteration. One thread uses a tree at a time.
 */
final class ScanTree {
    final Messages llrs;
    final SlicedBits decided;
    /** Where the channel's LLRs of a level go. */
    final int channelAt;

    private final int length;
    private final int lanes;
    private final int iterations;
    private final int leftAnswers;
    private final Level[] levels;
    private int allotted;
    private boolean last;
    private @Nullable Witness witness;

    /** Learns the LLRs of the last iteration. It may overwrite the rows of smaller subtrees. */
    interface Witness {
        /** A subtree of free bits has its α in the usual rows. */
        void free(int first, int size);

        /** A level is decided. Its α is still the channel's, and its β is at {@code answer}. */
        void level(int level, int answer);
    }

    /** The rows from {@code from} to {@code to} hold its right children's answers. */
    private record Level(Node root, int from, int to) {}

    ScanTree(DecodingTask task, Messages.Format format, int iterations) {
        this.iterations = iterations;
        length = task.length();
        lanes = format.lanes();
        channelAt = length * lanes;
        leftAnswers = 2 * channelAt;
        decided = new SlicedBits(task, lanes);
        levels = Arrays.stream(Planner.plan(task, false)).map(this::level).toArray(Level[]::new);
        llrs = format.allocate(Arrays.stream(levels).mapToInt(Level::to).max().orElseThrow());
    }

    private Level level(Subtree tree) {
        allotted = 2 * leftAnswers;
        Node root = node(tree, false);
        return new Level(root, 2 * leftAnswers, allotted);
    }

    private Node node(Subtree tree, boolean right) {
        int count = tree.size() * lanes;
        int answer = right ? allotted : leftAnswers + count;
        allotted += right ? count : 0;
        if (tree instanceof Subtree.Split split) {
            return new Split(split, answer);
        }
        return tree instanceof Subtree.Known known ? new Known(known, answer) : new Free(tree, answer);
    }

    void reportTo(Witness listener) {
        witness = listener;
    }

    /** Decodes the level whose LLRs are at {@link #channelAt}, and leaves its bits in {@link #decided}. */
    void decode(int level) {
        Node root = levels[level].root();
        llrs.fill(levels[level].from(), 0, levels[level].to() - levels[level].from());
        decided.mark();
        for (int left = root instanceof Split ? iterations : 1; left > 0; left--) {
            last = left == 1;
            decided.rewind();
            root.pass(last && witness != null);
        }
        if (witness != null) {
            if (root instanceof Free || root.isZeros()) {
                llrs.fill(root.answer, root.isZeros() ? Double.POSITIVE_INFINITY : 0, root.count);
            }
            witness.level(level, root.answer);
        }
    }

    private abstract class Node {
        final int first;
        final int size;
        /** The number of its LLRs, and so also the place of α. */
        final int count;
        /** The place of β. */
        final int answer;

        Node(Subtree tree, int answer) {
            this.answer = answer;
            first = tree.first();
            size = tree.size();
            count = size * lanes;
        }

        /** Whether this iteration needs its α. */
        abstract boolean listens();

        /** Decides its bits if they are needed, and writes β if that is {@code asked} for and is no constant. */
        abstract void pass(boolean asked);

        /** Whether β is always ∞. */
        boolean isZeros() {
            return false;
        }
    }

    private final class Free extends Node {
        Free(Subtree tree, int answer) {
            super(tree, answer);
        }

        @Override
        boolean listens() {
            return last || decided.isParityAhead(first);
        }

        @Override
        void pass(boolean asked) {
            if (listens()) {
                decided.decide(first, size, llrs, count);
            }
            if (last && witness != null) {
                witness.free(first, size);
            }
        }
    }

    private final class Known extends Node {
        private final boolean dynamic;

        Known(Subtree.Known tree, int answer) {
            super(tree, answer);
            dynamic = tree.dynamic();
        }

        @Override
        boolean listens() {
            return false;
        }

        @Override
        void pass(boolean asked) {
            if (dynamic) {
                decided.derive(first, size, llrs, answer, Double.POSITIVE_INFINITY);
            }
        }

        @Override
        boolean isZeros() {
            return !dynamic;
        }
    }

    private final class Split extends Node {
        private final Node left;
        private final Node right;
        private final int half;
        private final int lower;

        Split(Subtree.Split tree, int answer) {
            super(tree, answer);
            left = node(tree.left(), false);
            right = node(tree.right(), true);
            half = count / 2;
            lower = count + half;
        }

        @Override
        boolean listens() {
            return true;
        }

        @Override
        void pass(boolean asked) {
            if (right.isZeros()) {
                llrs.fill(right.answer, Double.POSITIVE_INFINITY, half);
            }
            if (left.listens()) {
                tellLeft();
            }
            left.pass(true);
            if (right.listens()) {
                tellRight();
            }
            right.pass(asked || !last);
            if (asked) {
                reply();
            }
        }

        private void tellLeft() {
            if (right instanceof Free) {
                llrs.check(half, count, lower, half);
            } else {
                llrs.checkOfSum(half, count, lower, right.answer, half);
            }
        }

        private void tellRight() {
            if (left.isZeros()) {
                llrs.sum(half, lower, count, half);
            } else if (left instanceof Free) {
                llrs.copy(half, lower, half);
            } else {
                llrs.sumOfCheck(half, lower, count, left.answer, half);
            }
        }

        private void reply() {
            if (left.isZeros()) {
                llrs.sum(answer, right.answer, lower, half);
                llrs.sum(answer + half, right.answer, count, half);
            } else if (left instanceof Free) {
                llrs.fill(answer, 0, half);
                llrs.copy(answer + half, right.answer, half);
            } else if (right instanceof Free) {
                llrs.check(answer, left.answer, lower, half);
                llrs.check(answer + half, left.answer, count, half);
            } else {
                llrs.checkOfSum(answer, left.answer, lower, right.answer, half);
                llrs.sumOfCheck(answer + half, right.answer, count, left.answer, half);
            }
        }
    }
}
