package io.polarshape.library;

import static com.google.common.base.Preconditions.checkArgument;

import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.stream.FrameBatches;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Encodes and decodes many frames in a call, on all the code's threads. It is thread-safe. It holds working memory, so
 * keep it for the next batch.
 *
 * <p>A batch is a flat array with one frame after the other, each laid out as for {@link FrameCodec}. A buffer serves as
 * well, from its position to its limit, and is used where it lies. The data is not whitened.
 *
 * <p>A faulty batch is refused with an {@link InvalidInputException} that names the frame. If the calling thread is
 * interrupted, a call ends with a {@link CancellationException}.
 */
public final class BatchCodec {
    private final DesignedScheme code;
    private final FrameBatches batches;
    private final Surroundings surroundings;
    private final long firstFrame;

    BatchCodec(DesignedScheme code, FrameBatches batches, Surroundings surroundings, long firstFrame) {
        this.code = code;
        this.batches = batches;
        this.surroundings = surroundings;
        this.firstFrame = firstFrame;
    }

    /**
     * {@return the same codec, for batches that begin with another frame than frame 0}
     * With {@code encoding: randomized}, a frame's number gives the seed that both ends share, as for the option
     * {@code --raw}. So a frame must be decoded under the number that it was encoded with. Other codes ignore the number.
     *
     * @param frame the number of a batch's first frame, 0 or more
     */
    public BatchCodec startingAt(long frame) {
        checkArgument(frame >= 0, "frames are numbered from 0, so the first cannot be %s", frame);
        return new BatchCodec(code, batches, surroundings, frame);
    }

    /**
     * {@return the frames' symbols; a complex one is its real part, then its imaginary part}
     *
     * @param bits {@link PolarCode#dataBits()} elements for each frame, each 0 or 1
     */
    public double[] encode(byte[] bits) {
        double[] symbols = new double[InvalidInputException.around(() -> batches.encodedNumbers(bits.length))];
        encode(ByteBuffer.wrap(bits), DoubleBuffer.wrap(symbols));
        return symbols;
    }

    /**
     * Writes the frames' symbols into a buffer. Neither buffer's position moves.
     *
     * @param bits as for {@link #encode(byte[])}
     * @param symbols with room for exactly the frames' symbols
     */
    public void encode(ByteBuffer bits, DoubleBuffer symbols) {
        InvalidInputException.around(() -> {
            batches.encode(bits.slice(), symbols.slice(), call());
            return symbols;
        });
    }

    /**
     * {@return the receiver's decisions}
     *
     * @param received the outputs of the code's channel, {@link PolarCode#outputWidth()} numbers for each symbol
     * @param snrDb the channel's SNR; a channel that has none ignores it
     */
    public DecodedBatch decode(double[] received, double snrDb) {
        return decode(DoubleBuffer.wrap(received), snrDb);
    }

    /**
     * {@return the receiver's decisions}
     *
     * @param received as for {@link #decode(double[], double)}
     * @param snrDb the channel's SNR; a channel that has none ignores it
     */
    public DecodedBatch decode(DoubleBuffer received, double snrDb) {
        return decoded(() -> batches.decode(received.slice(), PolarCode.checkedSnrDb(code, snrDb), call()));
    }

    /**
     * {@return the receiver's decisions on a channel of your own}
     *
     * @param logLikelihoods for each symbol of each frame, ln p(y | x) of each of the {@link PolarCode#points()} x in
     *     turn. A term that a symbol's values share does not matter, and −∞ rules a point out. Leave out the points' own
     *     probabilities, which the receiver knows
     */
    public DecodedBatch decodeLikelihoods(double[] logLikelihoods) {
        return decodeLikelihoods(DoubleBuffer.wrap(logLikelihoods));
    }

    /**
     * {@return the receiver's decisions on a channel of your own}
     *
     * @param logLikelihoods as for {@link #decodeLikelihoods(double[])}
     */
    public DecodedBatch decodeLikelihoods(DoubleBuffer logLikelihoods) {
        return decoded(() -> batches.decodeLikelihoods(logLikelihoods.slice(), call()));
    }

    /**
     * {@return the LLR of each data bit, as for {@link FrameCodec#decodeSoft(double[], double)}, frame after frame}
     *
     * @param received as for {@link #decode(double[], double)}
     * @param snrDb the channel's SNR; a channel that has none ignores it
     * @throws InvalidInputException also if one of the code's plugins gives no soft output
     */
    public float[] decodeSoft(double[] received, double snrDb) {
        return decodeSoft(DoubleBuffer.wrap(received), snrDb);
    }

    /**
     * {@return the LLR of each data bit}
     *
     * @param received as for {@link #decodeSoft(double[], double)}
     * @param snrDb the channel's SNR; a channel that has none ignores it
     */
    public float[] decodeSoft(DoubleBuffer received, double snrDb) {
        return InvalidInputException.around(
                () -> batches.decodeSoft(received.slice(), PolarCode.checkedSnrDb(code, snrDb), call()));
    }

    /**
     * {@return the LLR of each data bit, as for {@link #decodeSoft(double[], double)}, on a channel of your own}
     *
     * @param logLikelihoods as for {@link #decodeLikelihoods(double[])}. The LLRs are only as true as their scale
     */
    public float[] decodeLikelihoodsSoft(double[] logLikelihoods) {
        return decodeLikelihoodsSoft(DoubleBuffer.wrap(logLikelihoods));
    }

    /**
     * {@return the LLR of each data bit on a channel of your own}
     *
     * @param logLikelihoods as for {@link #decodeLikelihoodsSoft(double[])}
     */
    public float[] decodeLikelihoodsSoft(DoubleBuffer logLikelihoods) {
        return InvalidInputException.around(() -> batches.decodeLikelihoodsSoft(logLikelihoods.slice(), call()));
    }

    private DecodedBatch decoded(Supplier<FrameBatches.Decisions> work) {
        return new DecodedBatch(
                InvalidInputException.around(work), code.format().dataBits());
    }

    private FrameBatches.Call call() {
        return new FrameBatches.Call(firstFrame, surroundings.threads(), surroundings.frameCounter());
    }
}
