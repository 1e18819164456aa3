package io.polarshape.decoders.plain;

import io.polarshape.api.Batch;
import io.polarshape.api.BitRole;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Seeds;
import io.polarshape.decoders.list.FixedPoint;
import io.polarshape.decoders.list.Lanes;
import io.polarshape.decoders.list.ListSearch;
import io.polarshape.decoders.list.Planner;
import io.polarshape.decoders.list.Subtree;
import java.util.Arrays;

/**
 * Multistage successive-cancellation list decoding (Tal and Vardy, arXiv 1206.0050), one frame at a time. A subtree of
 * s bits has its LLRs in rows s to 2s − 1.
 */
public sealed class PlainSearch extends ListSearch permits SoftListSearch {
    private final String path;
    private final int width;
    private final Subtree[] trees;
    /** The posterior's; then, if the receiver must redraw bits, the prior's alone. */
    final LlrArithmetic[] arithmetics;

    final double[][] llrs;
    final byte[] codeBits;
    private final long[] registers;
    /** One for each count of right turns on the way down: a left child shares its parent's. */
    final int[][] origins;

    final PlainSurvivors survivors;
    private final PlainFreeBits freeBits;
    private final Reorder reorder;
    private final double[] byEarlierLevels;
    private final double[] penalties;
    private final boolean tapped;
    private long seed;

    PlainSearch(DecodingTask task, String path, boolean evenNodes, LlrArithmetic... arithmetics) {
        super(task, new Lanes(task.listSize(), task.listSize(), 1));
        this.path = path;
        this.arithmetics = arithmetics;
        width = task.listSize();
        trees = Planner.plan(task, evenNodes);
        llrs = new double[arithmetics.length][2 * task.length() * width];
        codeBits = new byte[task.length() * width];
        registers = new long[width];
        origins = new int[trees[0].stage() + 1][width];
        survivors = new PlainSurvivors(width, arithmetics[0].metricCap());
        freeBits = new PlainFreeBits(width, arithmetics[0], survivors, llrs[0]);
        reorder = new Reorder(width);
        byEarlierLevels = new double[task.prior().length / 2];
        penalties = new double[width];
        tapped = Arrays.asList(task.roles()).contains(BitRole.PARITY);
    }

    /** The vector decoder's twin. It does not draw bits. */
    public static PlainSearch minSum(DecodingTask task, FixedPoint format, String path) {
        return new PlainSearch(task, path, true, new MinSumArithmetic(task, format));
    }

    public static PlainSearch exact(DecodingTask task) {
        return new PlainSearch(task, "scalar, exact arithmetic", false, exactArithmetics(task));
    }

    static LlrArithmetic[] exactArithmetics(DecodingTask task) {
        LlrArithmetic posterior = new ExactArithmetic(task, false);
        return Arrays.asList(task.roles()).contains(BitRole.DRAWN)
                ? new LlrArithmetic[] {posterior, new ExactArithmetic(task, true)}
                : new LlrArithmetic[] {posterior};
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    protected void load(Batch batch, int frames) {
        arithmetics[0].load(batch, frames);
    }

    @Override
    protected double metric(int lane) {
        return survivors.metric(lane);
    }

    @Override
    protected void search(Batch batch, int frame, int frames) {
        seed = batch.seeds()[frame];
        survivors.start();
        Arrays.fill(registers, 0);
        for (int level = 0; level < trees.length; level++) {
            if (trees[level].needsLlrs()) {
                demap(batch, frame, level);
            }
            if (decode(trees[level], 0)) {
                reorder.rows(words, 0, task.length(), origins[0]);
            }
            for (int at = 0; at < words.length; at++) {
                words[at] ^= (byte) (codeBits[at] << level);
            }
        }
    }

    /** Each path takes the LLR that its earlier levels select, with the sign that the coset gives it. */
    private void demap(Batch batch, int frame, int level) {
        int length = task.length();
        for (int plane = 0; plane < llrs.length; plane++) {
            for (int position = 0; position < length; position++) {
                arithmetics[plane].demap(batch, level, frame, position, byEarlierLevels);
                for (int at = position * width; at < (position + 1) * width; at++) {
                    double llr = byEarlierLevels[words[at] & ((1 << level) - 1)];
                    llrs[plane][length * width + at] = llr * (1 - 2 * ((words[at] >> level) & 1));
                }
            }
        }
    }

    /** Leaves a subtree's code bits in its rows, and says whether paths moved; {@code origins[slot]} says how. */
    boolean decode(Subtree node, int slot) {
        int firstRow = node.first() % task.length();
        if (node instanceof Subtree.Split split) {
            return split(split, firstRow, slot);
        }
        if (node instanceof Subtree.Known known) {
            known(known, firstRow);
            return false;
        }
        boolean moved = false;
        if (node instanceof Subtree.Free free) {
            moved = freeBits.decide(free, codeBits, firstRow, origins[slot]);
        } else {
            draw(node, firstRow);
        }
        if (moved) {
            reorder.row(registers, origins[slot]);
        }
        if (tapped) {
            feedRegisters(node, firstRow);
        }
        return moved;
    }

    private boolean split(Subtree.Split node, int firstRow, int slot) {
        int half = node.size() / 2;
        int count = half * width;
        int bits = firstRow * width;
        for (int plane = 0; plane < llrs.length && node.left().needsLlrs(); plane++) {
            double[] rows = llrs[plane];
            for (int i = 0; i < count; i++) {
                rows[count + i] = arithmetics[0].check(rows[2 * count + i], rows[3 * count + i]);
            }
        }
        boolean leftMoved = decode(node.left(), slot);
        for (double[] rows : llrs) {
            if (leftMoved) {
                reorder.rows(rows, node.size(), node.size(), origins[slot]);
            }
            for (int i = 0; i < count; i++) {
                double upper = rows[2 * count + i] * (1 - 2 * codeBits[bits + i]);
                rows[count + i] = arithmetics[0].sum(upper, rows[3 * count + i]);
            }
        }
        boolean rightMoved = decode(node.right(), slot + 1);
        if (rightMoved) {
            reorder.rows(codeBits, firstRow, half, origins[slot + 1]);
            reorder.follow(origins[slot], leftMoved, origins[slot + 1]);
        }
        for (int at = bits; at < bits + count; at++) {
            codeBits[at] ^= codeBits[at + count];
        }
        return leftMoved || rightMoved;
    }

    private void known(Subtree.Known node, int firstRow) {
        Arrays.fill(codeBits, firstRow * width, (firstRow + node.size()) * width, (byte) 0);
        if (node.dynamic()) {
            for (int row = 0; row < node.size(); row++) {
                int bit = node.first() + row;
                for (int lane = 0; lane < width && task.roles()[bit] == BitRole.PARITY; lane++) {
                    int parity = Long.bitCount(registers[lane] & task.taps()[bit]) & 1;
                    codeBits[(firstRow + row) * width + lane] = (byte) parity;
                    registers[lane] ^= task.feed(bit) * parity;
                }
            }
            transform(firstRow, node.size());
        }
        if (node.needsLlrs()) {
            charge(firstRow, node.size());
        }
    }

    private void draw(Subtree node, int row) {
        double threshold = Seeds.uniform(seed, node.first());
        for (int lane = 0; lane < width; lane++) {
            codeBits[row * width + lane] = (byte) (threshold < Softplus.logistic(llrs[1][width + lane]) ? 0 : 1);
        }
        if (width > 1) {
            charge(row, 1);
        }
    }

    /** Charges each path for code bits that it had no choice in. */
    private void charge(int firstRow, int size) {
        for (int start = 0; start < size; start += FixedPoint.ROWS_A_CHARGE) {
            Arrays.fill(penalties, 0);
            for (int row = start; row < Math.min(size, start + FixedPoint.ROWS_A_CHARGE); row++) {
                for (int lane = 0; lane < width; lane++) {
                    int sign = 1 - 2 * codeBits[(firstRow + row) * width + lane];
                    penalties[lane] += arithmetics[0].penalty(sign * llrs[0][(size + row) * width + lane]);
                }
            }
            survivors.charge(penalties);
        }
    }

    /** Turns decided code bits back into u for a moment, and feeds those that are 1 into the parity registers. */
    private void feedRegisters(Subtree node, int firstRow) {
        transform(firstRow, node.size());
        for (int row = 0; row < node.size(); row++) {
            for (int lane = 0; lane < width; lane++) {
                registers[lane] ^= task.feed(node.first() + row) * codeBits[(firstRow + row) * width + lane];
            }
        }
        transform(firstRow, node.size());
    }

    private void transform(int firstRow, int size) {
        for (int span = 1; span < size; span *= 2) {
            for (int row = 0; row < size; row++) {
                for (int lane = 0; lane < width && (row & span) == 0; lane++) {
                    codeBits[(firstRow + row) * width + lane] ^= codeBits[(firstRow + row + span) * width + lane];
                }
            }
        }
    }
}
