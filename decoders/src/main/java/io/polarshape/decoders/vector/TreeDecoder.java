package io.polarshape.decoders.vector;

import io.polarshape.api.DecodingTask;
import io.polarshape.decoders.list.FixedPoint;
import io.polarshape.decoders.list.Lanes;
import io.polarshape.decoders.list.Planner;
import io.polarshape.decoders.list.Subtree;
import java.util.Arrays;

/** Decodes the levels of a row of frames. Each subtree is an object that knows its offsets beforehand. */
final class TreeDecoder {
    private static final long[] NO_TAPS = {};

    final Survivors survivors;

    private final int length;
    private final int width;
    private final boolean hasList;
    private final boolean corrected;
    private final LlrRows llrs;
    private final FreeRows freeRows;
    private final CodeBits codeBits;
    private final ByteShuffler shuffler;
    private final ParityRegisters registers;
    private final short[] costs;
    private final short[] penalties;
    /** One for each count of right turns on the way down: a left child shares its parent's. */
    private final byte[][] originSlots;

    private final Node[] roots;

    TreeDecoder(DecodingTask task, Lanes lanes, LlrRows llrs) {
        this.llrs = llrs;
        length = task.length();
        width = lanes.width();
        corrected = llrs.isCorrected();
        hasList = lanes.listSize() > 1;
        freeRows = llrs.freeRows();
        codeBits = new CodeBits(length, lanes);
        survivors = new Survivors(lanes);
        shuffler = new ByteShuffler(lanes);
        registers = new ParityRegisters(task, lanes);
        costs = new short[width];
        penalties = new short[width];
        originSlots = new byte[Integer.numberOfTrailingZeros(length) + 1][width];
        roots = Arrays.stream(Planner.plan(task, true))
                .map(tree -> node(tree, 0))
                .toArray(Node[]::new);
    }

    private Node node(Subtree tree, int slot) {
        if (tree instanceof Subtree.Split split) {
            boolean folds = !corrected
                    && split.left() instanceof Subtree.Known left
                    && !left.dynamic()
                    && left.size() <= FixedPoint.ROWS_A_CHARGE;
            return folds ? new Fold(split, slot) : new Split(split, slot);
        }
        return tree instanceof Subtree.Known known ? new Known(known, slot) : new Free((Subtree.Free) tree, slot);
    }

    void start(int frames) {
        survivors.start(frames);
        registers.clear();
    }

    /** Whether a level has anything to decide. If not, its code bits are the coset's. */
    boolean isOpen(int level) {
        return roots[level].needsLlrs || roots[level] instanceof Known known && known.taps.length > 0;
    }

    /** Decodes a level, and adds its code bits to the paths' words. */
    void decode(int level, byte[] words) {
        // At the first level all paths of a frame still have the same words.
        if (roots[level].decode() && level > 0) {
            shuffler.rows(words, 0, length, originSlots[0]);
        }
        codeBits.addTo(words, level);
    }

    private abstract class Node {
        final int size;
        final int bitsAt;
        final boolean needsLlrs;
        final byte[] origins;

        Node(Subtree tree, int slot) {
            size = tree.size();
            bitsAt = tree.first() % length * width;
            needsLlrs = tree.needsLlrs();
            origins = originSlots[slot];
        }

        /** Leaves the code bits in their rows, and says whether paths moved; {@link #origins} says how. */
        abstract boolean decode();
    }

    private final class Split extends Node {
        private final Node left;
        private final Node right;

        Split(Subtree.Split tree, int slot) {
            super(tree, slot);
            left = node(tree.left(), slot);
            right = node(tree.right(), slot + 1);
        }

        @Override
        boolean decode() {
            if (left.needsLlrs) {
                llrs.check(size);
            }
            boolean leftMoved = left.decode();
            if (leftMoved) {
                llrs.sumMoved(size, origins, codeBits.rows, bitsAt);
            } else if (right.needsLlrs) {
                llrs.sum(size, codeBits.rows, bitsAt);
            }
            if (!right.decode()) {
                codeBits.combine(bitsAt, right.bitsAt);
                return leftMoved;
            }
            codeBits.combineMoved(bitsAt, right.bitsAt, right.origins);
            shuffler.follow(origins, leftMoved, right.origins);
            return true;
        }
    }

    /** A split whose left half is zeros. The paths' origins are the right half's. */
    private final class Fold extends Node {
        private final boolean charged;
        private final Node right;

        Fold(Subtree.Split tree, int slot) {
            super(tree, slot);
            charged = tree.left().needsLlrs();
            right = node(tree.right(), slot);
        }

        @Override
        boolean decode() {
            llrs.fold(size, penalties);
            if (charged) {
                survivors.charge(penalties);
            }
            boolean moved = right.decode();
            codeBits.repeat(bitsAt, right.bitsAt);
            return moved;
        }
    }

    private final class Known extends Node {
        private final long[] taps;
        private final long[] feedback;

        Known(Subtree.Known tree, int slot) {
            super(tree, slot);
            taps = tree.dynamic() ? registers.readTaps(tree) : NO_TAPS;
            feedback = registers.areFedBy(tree) ? registers.feedTaps(tree) : NO_TAPS;
        }

        @Override
        boolean decode() {
            if (taps.length > 0) {
                registers.read(taps, codeBits.rows, bitsAt);
            } else {
                codeBits.clear(bitsAt, bitsAt + size * width);
            }
            if (feedback.length > 0) {
                registers.feed(feedback, codeBits.rows, bitsAt);
            }
            for (int row = 0; needsLlrs && row < size; row += FixedPoint.ROWS_A_CHARGE) {
                int count = Math.min(size, FixedPoint.ROWS_A_CHARGE);
                llrs.penalties(size + row, count, codeBits.rows, bitsAt + row * width, penalties);
                if (corrected) {
                    llrs.addDoubts(size + row, count, penalties);
                }
                survivors.charge(penalties);
            }
            return false;
        }
    }

    private final class Free extends Node {
        private final boolean even;
        private final int forks;
        private final long[] taps;

        Free(Subtree.Free tree, int slot) {
            super(tree, slot);
            even = tree.even();
            forks = hasList ? size - (even ? 1 : 0) : 0;
            taps = registers.areReadAfter(tree) ? registers.feedTaps(tree) : NO_TAPS;
        }

        @Override
        boolean decode() {
            if (corrected && hasList) {
                Arrays.fill(penalties, (short) 0);
                llrs.addDoubts(size, size, penalties);
                survivors.charge(penalties);
            }
            if (even) {
                freeRows.pivot(size, penalties, costs);
                if (hasList) {
                    survivors.charge(penalties);
                }
            } else if (hasList) {
                freeRows.weakest(size, costs);
            }
            boolean moved = false;
            for (int left = forks; left > 0 && survivors.fork(costs); left--) {
                freeRows.settle(size, survivors.lastFork, costs);
                survivors.lastFork.extend(origins, moved);
                moved = true;
            }
            freeRows.decide(size, even, codeBits.rows, bitsAt);
            if (taps.length > 0) {
                if (moved) {
                    registers.reorder(origins);
                }
                registers.feed(taps, codeBits.rows, bitsAt);
            }
            return moved;
        }
    }
}
