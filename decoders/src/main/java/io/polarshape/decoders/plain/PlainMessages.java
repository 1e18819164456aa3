package io.polarshape.decoders.plain;

import io.polarshape.api.Batch;
import io.polarshape.api.DecodingTask;
import io.polarshape.decoders.list.FixedPoint;
import io.polarshape.decoders.messages.Messages;
import java.util.Arrays;
import java.util.function.IntFunction;

/** LLRs in doubles, which are exact or hold the integers of min-sum. */
public final class PlainMessages implements Messages {
    /** Far beyond any sum of a frame's LLRs, and yet the product of two is finite. */
    private static final double EXACT_LIMIT = 1e100;

    private final int length;
    private final LlrArithmetic arithmetic;
    private final double limit;
    private final double[] llrs;
    private final double[] byEarlierLevels;

    private record OneLane(String path, IntFunction<Messages> allocator) implements Format {
        @Override
        public int lanes() {
            return 1;
        }

        @Override
        public Messages allocate(int count) {
            return allocator.apply(count);
        }
    }

    private PlainMessages(DecodingTask task, LlrArithmetic arithmetic, double limit, int count) {
        this.arithmetic = arithmetic;
        this.limit = limit;
        length = task.length();
        llrs = new double[count];
        byEarlierLevels = new double[task.prior().length / 2];
    }

    public static Format exact(DecodingTask task) {
        return new OneLane(
                "scalar, exact arithmetic",
                count -> new PlainMessages(task, new ExactArithmetic(task, false), EXACT_LIMIT, count));
    }

    /** The twin of the vector format. */
    public static Format minSum(DecodingTask task, FixedPoint format, String path) {
        return new OneLane(
                path, count -> new PlainMessages(task, new MinSumArithmetic(task, format), format.limit(), count));
    }

    @Override
    public void load(Batch batch, int frames) {
        arithmetic.load(batch, frames);
    }

    @Override
    public void demap(Batch batch, int frame, int level, byte[] words, int lane, int lanes, int to) {
        for (int position = 0; position < length; position++) {
            int at = position * lanes + lane;
            arithmetic.demap(batch, level, frame, position, byEarlierLevels);
            llrs[to + at] = byEarlierLevels[words[at] & ((1 << level) - 1)] * (1 - 2 * ((words[at] >> level) & 1));
        }
    }

    @Override
    public void check(int to, int a, int b, int count) {
        for (int i = 0; i < count; i++) {
            llrs[to + i] = arithmetic.check(llrs[a + i], llrs[b + i]);
        }
    }

    @Override
    public void sum(int to, int a, int b, int count) {
        for (int i = 0; i < count; i++) {
            llrs[to + i] = saturate(llrs[a + i] + llrs[b + i]);
        }
    }

    @Override
    public void checkOfSum(int to, int a, int b, int c, int count) {
        for (int i = 0; i < count; i++) {
            llrs[to + i] = arithmetic.check(llrs[a + i], saturate(llrs[b + i] + llrs[c + i]));
        }
    }

    @Override
    public void sumOfCheck(int to, int a, int b, int c, int count) {
        for (int i = 0; i < count; i++) {
            llrs[to + i] = saturate(llrs[a + i] + arithmetic.check(llrs[b + i], llrs[c + i]));
        }
    }

    @Override
    public void signedSum(int to, int a, int b, int signs, int count) {
        for (int i = 0; i < count; i++) {
            llrs[to + i] = saturate(llrs[a + i] + llrs[b + i] * llrs[signs + i]);
        }
    }

    @Override
    public void multiply(int to, int signs, int count) {
        for (int i = 0; i < count; i++) {
            llrs[to + i] *= llrs[signs + i];
        }
    }

    @Override
    public void harden(int to, int from, int count) {
        for (int i = 0; i < count; i++) {
            llrs[to + i] = llrs[from + i] < 0 ? -1 : 1;
        }
    }

    @Override
    public void copy(int to, int from, int count) {
        System.arraycopy(llrs, from, llrs, to, count);
    }

    @Override
    public void fill(int to, double value, int count) {
        Arrays.fill(llrs, to, to + count, saturate(value));
    }

    @Override
    public double get(int at) {
        return llrs[at];
    }

    @Override
    public int negatives(int from, int count) {
        int mask = 0;
        for (int i = 0; i < count; i++) {
            mask |= (llrs[from + i] < 0 ? 1 : 0) << i;
        }
        return mask;
    }

    @Override
    public void spread(int to, int mask, double magnitude, int count) {
        for (int i = 0; i < count; i++) {
            llrs[to + i] = saturate(magnitude) * (1 - 2 * ((mask >>> i) & 1));
        }
    }

    @Override
    public double least(int from, int count) {
        double least = limit;
        for (int i = 0; i < count; i++) {
            least = Math.min(least, llrs[from + i]);
        }
        return least;
    }

    @Override
    public double mostLoss() {
        return arithmetic.penalty(0);
    }

    private double saturate(double llr) {
        return llr > limit ? limit : llr < -limit ? -limit : llr;
    }
}
