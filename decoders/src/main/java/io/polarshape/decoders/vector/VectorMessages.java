package io.polarshape.decoders.vector;

import static io.polarshape.decoders.vector.Species.ROW;
import static io.polarshape.decoders.vector.Species.SHORTS;
import static io.polarshape.decoders.vector.Species.SHORT_LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;

import io.polarshape.api.Batch;
import io.polarshape.api.DecodingTask;
import io.polarshape.decoders.list.FixedPoint;
import io.polarshape.decoders.list.MaxLogDemapper;
import io.polarshape.decoders.messages.Messages;
import java.util.Arrays;
import jdk.incubator.vector.ShortVector;

/**
 * LLRs in 16-bit lanes, in their natural order. A run is a power of two long, so it is either whole vectors or shorter
 * than one. A format of 8 bits differs in its limit alone.
 */
public final class VectorMessages implements Messages {
    private static final short REACH = FixedPoint.CORRECTION_REACH;
    private static final int SHIFT = FixedPoint.CORRECTION_SHIFT;
    private static final short HALF = 1 << SHIFT - 1;
    /** The LLRs that a step of two parts takes at a time, so that they are still in the cache for the second. */
    private static final int CHUNK = 1024;

    private final int length;
    private final short limit;
    private final boolean corrected;
    private final MaxLogDemapper demapper;
    private final short[] llrs;
    /** The place of a chunk between the two parts. */
    private final int spare;

    private record Row(DecodingTask task, FixedPoint format) implements Format {
        @Override
        public int lanes() {
            return ROW;
        }

        @Override
        public String path() {
            return "vector, 16-bit lanes in " + SHORTS.vectorBitSize() + "-bit registers";
        }

        @Override
        public Messages allocate(int count) {
            return new VectorMessages(task, format, count);
        }
    }

    private VectorMessages(DecodingTask task, FixedPoint format, int count) {
        length = task.length();
        limit = (short) format.limit();
        corrected = format.corrected();
        demapper = new MaxLogDemapper(task, format);
        llrs = new short[count + CHUNK];
        spare = count;
    }

    public static Format format(DecodingTask task, FixedPoint format) {
        return new Row(task, format);
    }

    @Override
    public void load(Batch batch, int frames) {
        demapper.load(batch, frames);
    }

    @Override
    public void demap(Batch batch, int frame, int level, byte[] words, int lane, int lanes, int to) {
        int column = demapper.column(frame);
        float[] only = demapper.row(0, 0);
        for (int position = 0; position < length; position++) {
            int at = position * lanes + lane;
            float[] row = level == 0 ? only : demapper.row(level, words[at] & ((1 << level) - 1));
            int flip = -((words[at] >> level) & 1);
            llrs[to + at] = (short) ((MaxLogDemapper.llr(row[column + position]) ^ flip) - flip);
        }
    }

    @Override
    public void check(int to, int a, int b, int count) {
        if (count < SHORT_LANES) {
            checkFew(to, a, b, count);
        } else if (corrected) {
            checkCorrected(to, a, b, count);
        } else {
            for (int i = 0; i < count; i += SHORT_LANES) {
                ShortVector x = ShortVector.fromArray(SHORTS, llrs, a + i);
                ShortVector y = ShortVector.fromArray(SHORTS, llrs, b + i);
                x.max(y).neg().max(x.min(y)).intoArray(llrs, to + i);
            }
        }
    }

    private void checkCorrected(int to, int a, int b, int count) {
        for (int i = 0; i < count; i += SHORT_LANES) {
            ShortVector x = ShortVector.fromArray(SHORTS, llrs, a + i);
            ShortVector y = ShortVector.fromArray(SHORTS, llrs, b + i);
            ShortVector alike = x.add(y).abs().min(REACH).sub(REACH);
            ShortVector unlike = x.sub(y).abs().min(REACH).sub(REACH);
            ShortVector squares = alike.add(unlike).mul(alike.sub(unlike));
            x.max(y)
                    .neg()
                    .max(x.min(y))
                    .add(squares.add(HALF).lanewise(ASHR, SHIFT))
                    .intoArray(llrs, to + i);
        }
    }

    private void checkFew(int to, int a, int b, int count) {
        for (int i = 0; i < count; i++) {
            int alike = Math.abs(llrs[a + i] + llrs[b + i]);
            int unlike = Math.abs(llrs[a + i] - llrs[b + i]);
            llrs[to + i] = (short) (((alike - unlike) >> 1) + (corrected ? FixedPoint.correction(alike, unlike) : 0));
        }
    }

    @Override
    public void sum(int to, int a, int b, int count) {
        if (count < SHORT_LANES) {
            for (int i = 0; i < count; i++) {
                llrs[to + i] = saturate(llrs[a + i] + llrs[b + i]);
            }
            return;
        }
        for (int i = 0; i < count; i += SHORT_LANES) {
            ShortVector total =
                    ShortVector.fromArray(SHORTS, llrs, a + i).add(ShortVector.fromArray(SHORTS, llrs, b + i));
            total.min(limit).max((short) -limit).intoArray(llrs, to + i);
        }
    }

    @Override
    public void checkOfSum(int to, int a, int b, int c, int count) {
        int run = Math.min(count, CHUNK);
        for (int i = 0; i < count; i += run) {
            sum(spare, b + i, c + i, run);
            check(to + i, a + i, spare, run);
        }
    }

    @Override
    public void sumOfCheck(int to, int a, int b, int c, int count) {
        int run = Math.min(count, CHUNK);
        for (int i = 0; i < count; i += run) {
            check(spare, b + i, c + i, run);
            sum(to + i, a + i, spare, run);
        }
    }

    @Override
    public void signedSum(int to, int a, int b, int signs, int count) {
        if (count < SHORT_LANES) {
            for (int i = 0; i < count; i++) {
                llrs[to + i] = saturate(llrs[a + i] + llrs[b + i] * llrs[signs + i]);
            }
            return;
        }
        for (int i = 0; i < count; i += SHORT_LANES) {
            ShortVector signed =
                    ShortVector.fromArray(SHORTS, llrs, b + i).mul(ShortVector.fromArray(SHORTS, llrs, signs + i));
            signed.add(ShortVector.fromArray(SHORTS, llrs, a + i))
                    .min(limit)
                    .max((short) -limit)
                    .intoArray(llrs, to + i);
        }
    }

    @Override
    public void multiply(int to, int signs, int count) {
        if (count < SHORT_LANES) {
            for (int i = 0; i < count; i++) {
                llrs[to + i] = (short) (llrs[to + i] * llrs[signs + i]);
            }
            return;
        }
        for (int i = 0; i < count; i += SHORT_LANES) {
            ShortVector.fromArray(SHORTS, llrs, to + i)
                    .mul(ShortVector.fromArray(SHORTS, llrs, signs + i))
                    .intoArray(llrs, to + i);
        }
    }

    @Override
    public void harden(int to, int from, int count) {
        if (count < SHORT_LANES) {
            for (int i = 0; i < count; i++) {
                llrs[to + i] = (short) (llrs[from + i] >> Short.SIZE | 1);
            }
            return;
        }
        for (int i = 0; i < count; i += SHORT_LANES) {
            ShortVector.fromArray(SHORTS, llrs, from + i)
                    .lanewise(ASHR, Short.SIZE - 1)
                    .or((short) 1)
                    .intoArray(llrs, to + i);
        }
    }

    @Override
    public void copy(int to, int from, int count) {
        System.arraycopy(llrs, from, llrs, to, count);
    }

    @Override
    public void fill(int to, double value, int count) {
        Arrays.fill(llrs, to, to + count, saturate((int) value));
    }

    @Override
    public double get(int at) {
        return llrs[at];
    }

    @Override
    public double least(int from, int count) {
        int least = limit;
        for (int i = 0; i < count; i++) {
            least = Math.min(least, llrs[from + i]);
        }
        return least;
    }

    @Override
    public double mostLoss() {
        return corrected ? FixedPoint.correction(0, limit) : 0;
    }

    @Override
    public int negatives(int from, int count) {
        int mask = 0;
        for (int i = 0; i < count; i++) {
            mask |= llrs[from + i] >>> 31 << i;
        }
        return mask;
    }

    @Override
    public void spread(int to, int mask, double magnitude, int count) {
        int value = saturate((int) magnitude);
        for (int i = 0; i < count; i++) {
            llrs[to + i] = (short) (value * (1 - 2 * ((mask >>> i) & 1)));
        }
    }

    private short saturate(int llr) {
        return (short) Math.max(-limit, Math.min(llr, limit));
    }
}
