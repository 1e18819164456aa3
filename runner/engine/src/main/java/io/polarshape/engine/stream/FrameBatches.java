package io.polarshape.engine.stream;

import io.polarshape.api.Bits;
import io.polarshape.api.IncomingFrames;
import io.polarshape.engine.InputException;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.ReceiverEnd;
import io.polarshape.engine.modem.SoftReceiverEnd;
import io.polarshape.engine.modem.TransmitterEnd;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Arrays;

/**
 * Batches of frames in memory through a code, on several threads. A batch is a buffer from index 0 to its limit, frame
 * after frame. Threads may share an instance, which keeps its working memory from call to call.
 */
public final class FrameBatches {
    /** The most elements of an array on every JVM. */
    private static final int MOST_VALUES = Integer.MAX_VALUE - 8;

    /**
     * How one call works.
     *
     * @param firstFrame the number of the batch's first frame, which gives its seed as in a file of bare bits
     * @param progress called on the caller's thread
     */
    public record Call(long firstFrame, int threads, FileCodec.Progress progress) {}

    /** Decodes a frame for each seed, from the batch's frame {@code first} on. */
    @FunctionalInterface
    private interface Reception {
        IncomingFrames decode(ReceiverEnd receiver, int first, long[] seeds);
    }

    /** Gives the LLRs of one of the batch's frames. */
    @FunctionalInterface
    private interface SoftReception {
        float[] decode(SoftReceiverEnd receiver, int frame, long seed);
    }

    /**
     * What the receiver made of a batch.
     *
     * @param bits a 0 or a 1 in each byte, frame after frame
     * @param passed the frames that passed their checks
     */
    @SuppressWarnings("ArrayRecordComponent") // It only carries two arrays to the caller.
    public record Decisions(byte[] bits, boolean[] passed) {}

    private final DesignedScheme code;
    private final int length;
    private final int dataBits;
    private final int dimensions;
    private final double[] points;
    private final BatchChecks checks;
    private final GivenLikelihoods likelihoods;
    private final Crew<TransmitterEnd> transmitters;
    private final Crew<ReceiverEnd> receivers;
    private final Crew<SoftReceiverEnd> softReceivers;

    public FrameBatches(DesignedScheme code) {
        this.code = code;
        length = code.symbols();
        dataBits = code.format().dataBits();
        dimensions = code.axes().isComplex() ? 2 : 1;
        points = code.axes().coordinates();
        checks = new BatchChecks(code);
        likelihoods = new GivenLikelihoods(code);
        transmitters =
                new Crew<>(() -> new TransmitterEnd(code), end -> end.frames().capacity());
        receivers = new Crew<>(() -> new ReceiverEnd(code), ReceiverEnd::capacity);
        softReceivers = new Crew<>(() -> new SoftReceiverEnd(code), end -> 1);
    }

    /** The numbers that {@link #encode} gives for so many bits; a complex symbol is two. */
    public int encodedNumbers(int bits) {
        return size(bits / Math.max(1, dataBits), dimensions * length);
    }

    /** Turns a 0 or a 1 in each byte into symbols. */
    public void encode(ByteBuffer bits, DoubleBuffer symbols, Call call) {
        int frames = checks.bits(bits, call.firstFrame());
        if (symbols.limit() != encodedNumbers(bits.limit())) {
            throw new InputException(frames + " frames give " + encodedNumbers(bits.limit())
                    + " numbers, and there is room for " + symbols.limit());
        }
        workThrough(transmitters, frames, call, (transmitter, first, count) -> {
            long[][] data = new long[count][];
            Arrays.setAll(data, frame -> packed(bits, (first + frame) * dataBits));
            int[] sent = transmitter.symbols(data, Framing.seeds(call.firstFrame() + first, count));
            for (int symbol = 0, at = first * dimensions * length; symbol < sent.length; symbol++) {
                for (int dimension = 0; dimension < dimensions; dimension++) {
                    symbols.put(at++, points[dimensions * sent[symbol] + dimension]);
                }
            }
        });
    }

    /** Decodes the outputs of the code's own channel, with {@link DesignedScheme#outputWidth} numbers for each symbol. */
    public Decisions decode(DoubleBuffer received, double snrDb, Call call) {
        double noiseVariance = code.noiseVariance(snrDb);
        return receive(
                checks.outputs(received, call.firstFrame()),
                call,
                (receiver, first, seeds) ->
                        receiver.decodeSymbols(outputs(received, first, seeds.length), noiseVariance, seeds));
    }

    /** Some frames' outputs as {@code [number][symbol]}. */
    private double[][] outputs(DoubleBuffer received, int first, int frames) {
        int width = code.outputWidth();
        double[][] outputs = new double[width][frames * length];
        for (int number = 0; number < width; number++) {
            double[] row = outputs[number];
            for (int symbol = 0, at = first * length * width + number; symbol < row.length; symbol++, at += width) {
                row[symbol] = received.get(at);
            }
        }
        return outputs;
    }

    /** Decodes from ln p(y | x), given as {@code [frame][symbol][point]}. */
    public Decisions decodeLikelihoods(DoubleBuffer given, Call call) {
        return receive(checks.likelihoods(given, call.firstFrame()), call, (receiver, first, seeds) -> {
            likelihoods.fill(given, first * length, seeds.length * length, receiver.logLikelihoods());
            return receiver.decodeLikelihoods(seeds, seeds.length);
        });
    }

    /** As {@link #decode}, but gives the LLR of each data bit. */
    public float[] decodeSoft(DoubleBuffer received, double snrDb, Call call) {
        double noiseVariance = code.noiseVariance(snrDb);
        return receiveSoft(
                checks.outputs(received, call.firstFrame()),
                call,
                (receiver, frame, seed) -> receiver.decodeSymbols(outputs(received, frame, 1), noiseVariance, seed));
    }

    /** As {@link #decodeLikelihoods}, but gives the LLR of each data bit. */
    public float[] decodeLikelihoodsSoft(DoubleBuffer given, Call call) {
        return receiveSoft(checks.likelihoods(given, call.firstFrame()), call, (receiver, frame, seed) -> {
            likelihoods.fill(given, frame * length, length, receiver.logLikelihoods());
            return receiver.decodeLikelihoods(seed);
        });
    }

    private float[] receiveSoft(int frames, Call call, SoftReception reception) {
        float[] llrs = new float[size(frames, dataBits)];
        workThrough(softReceivers, frames, call, (receiver, frame, one) -> {
            long seed = Framing.seed(call.firstFrame() + frame);
            System.arraycopy(reception.decode(receiver, frame, seed), 0, llrs, frame * dataBits, dataBits);
        });
        return llrs;
    }

    private Decisions receive(int frames, Call call, Reception reception) {
        byte[] bits = new byte[size(frames, dataBits)];
        boolean[] passed = new boolean[frames];
        workThrough(receivers, frames, call, (receiver, first, count) -> {
            IncomingFrames decoded = reception.decode(receiver, first, Framing.seeds(call.firstFrame() + first, count));
            System.arraycopy(decoded.passed(), 0, passed, first, count);
            for (int frame = 0; frame < count; frame++) {
                long[] data = decoded.data(frame);
                for (int bit = 0, at = (first + frame) * dataBits; bit < dataBits; bit++) {
                    bits[at + bit] = (byte) Bits.get(data, bit);
                }
            }
        });
        return new Decisions(bits, passed);
    }

    private static <W> void workThrough(Crew<W> crew, int frames, Call call, Crew.Share<W> share) {
        crew.workThrough(frames, call.threads(), done -> call.progress().update(done, frames), share);
    }

    private long[] packed(ByteBuffer bits, int from) {
        long[] data = Bits.allocate(dataBits);
        for (int bit = 0; bit < dataBits; bit++) {
            data[bit / Long.SIZE] |= (long) bits.get(from + bit) << bit;
        }
        return data;
    }

    private static int size(int frames, int perFrame) {
        if ((long) frames * perFrame > MOST_VALUES) {
            throw new InputException("the result of " + frames + " frames does not fit an array; give at most "
                    + MOST_VALUES / perFrame + " at a time");
        }
        return frames * perFrame;
    }
}
