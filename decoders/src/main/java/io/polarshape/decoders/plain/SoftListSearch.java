package io.polarshape.decoders.plain;

import io.polarshape.api.Batch;
import io.polarshape.api.Beliefs;
import io.polarshape.api.BitRole;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.decoders.list.Subtree;
import java.util.Arrays;

/**
 * List decoding in exact arithmetic that also counts the paths it drops. It decides one free bit at a time, since only
 * then are a dropped path's bits a prefix of u.
 */
public final class SoftListSearch extends PlainSearch implements Decoder.SoftSearch {
    /** A single path has no metric. */
    private static final int LEAST_LIST = 2;

    private final ChannelMarginals marginals;
    private final DroppedPaths dropped;
    /** −ln P of each path with a 0 appended, and with a 1, as {@code [2 * lane + value]}. */
    private final double[] children;

    private final int[] kept;
    private final double[] refunds;

    /** Opens a search of a task, with two paths if the task has one. */
    public static Decoder.SoftSearch of(DecodingTask task) {
        int listSize = Math.max(task.listSize(), LEAST_LIST);
        return new SoftListSearch(new DecodingTask(task.length(), task.roles(), task.taps(), task.prior(), listSize));
    }

    private SoftListSearch(DecodingTask task) {
        super(task, "scalar, soft output", false, exactArithmetics(task));
        marginals = new ChannelMarginals(task);
        dropped = new DroppedPaths(task);
        children = new double[2 * task.listSize()];
        kept = new int[task.listSize()];
        refunds = new double[task.listSize()];
    }

    @Override
    public void run(Batch batch, Beliefs beliefs) {
        dropped.start();
        double[] ranked = new double[task.listSize()];
        run(batch, 1, (frame, rank, bits) -> {
            if (rank == 0) {
                Arrays.setAll(ranked, survivors::wholeMetric);
                Arrays.sort(ranked);
            }
            beliefs.candidate(bits, -ranked[rank]);
            return false;
        });
        marginals.update(batch);
        double logProbability = dropped.sum(marginals.logChances(batch.known(0)));
        beliefs.leftOut(logProbability, dropped.uLlrs(), marginals.xLlrs());
    }

    @Override
    boolean decode(Subtree node, int slot) {
        if (node instanceof Subtree.Free && node.stage() > 0) {
            Subtree left = new Subtree.Free(node.first(), node.stage() - 1, false);
            Subtree right = new Subtree.Free(node.first() + left.size(), left.stage(), false);
            return super.decode(new Subtree.Split(node.first(), node.stage(), left, right), slot);
        }
        if (node instanceof Subtree.Free) {
            return fork(node, slot);
        }
        boolean moved = super.decode(node, slot);
        if (node.stage() == 0 && task.roles()[node.first()] == BitRole.DRAWN) {
            refundPrior(node);
        }
        return moved;
    }

    private boolean fork(Subtree bit, int slot) {
        int width = kept.length;
        for (int lane = 0; lane < width; lane++) {
            double llr = llrs[0][width + lane];
            children[2 * lane] = survivors.wholeMetric(lane) + arithmetics[0].penalty(llr);
            children[2 * lane + 1] = survivors.wholeMetric(lane) + arithmetics[0].penalty(-llr);
        }
        boolean moved = super.decode(bit, slot);
        for (int lane = 0; lane < width; lane++) {
            kept[lane] = 2 * (moved ? origins[slot][lane] : lane) + value(bit, lane);
        }
        dropped.fork(children, kept);
        return moved;
    }

    /** The transmitter drew the same value, however unlikely the prior makes it. */
    private void refundPrior(Subtree bit) {
        for (int lane = 0; lane < refunds.length; lane++) {
            refunds[lane] = -arithmetics[1].penalty((1 - 2 * value(bit, lane)) * llrs[1][refunds.length + lane]);
        }
        survivors.charge(refunds);
    }

    private int value(Subtree bit, int lane) {
        return codeBits[bit.first() % task.length() * kept.length + lane];
    }
}
