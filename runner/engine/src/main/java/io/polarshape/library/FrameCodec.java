package io.polarshape.library;

import static com.google.common.base.Preconditions.checkArgument;

import io.polarshape.api.Bits;
import io.polarshape.api.IncomingFrames;
import io.polarshape.engine.Axes;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.ReceiverEnd;
import io.polarshape.engine.modem.SoftReceiverEnd;
import io.polarshape.engine.modem.TransmitterEnd;
import org.jspecify.annotations.Nullable;

/**
 * Encodes and decodes single frames. It holds working memory, so keep it for many frames and give each thread its own.
 *
 * <p>The data goes in as it is. The symbols have the code's distribution and energy when the data is random, so
 * scramble data that is not.
 */
public final class FrameCodec {
    private final DesignedScheme code;
    private final int length;
    private final int dataBits;
    private final TransmitterEnd transmitter;
    private final ReceiverEnd receiver;
    private final double[][] outputs;
    private @Nullable SoftReceiverEnd softReceiver;

    FrameCodec(DesignedScheme code) {
        this.code = code;
        length = code.symbols();
        dataBits = code.format().dataBits();
        transmitter = new TransmitterEnd(code);
        receiver = new ReceiverEnd(code);
        outputs = new double[code.outputWidth()][length];
    }

    /**
     * {@return a frame's symbols, on the constellation's own scale}
     * They are N numbers, or for complex points 2N, the real and the imaginary part of each symbol in turn.
     *
     * @param bits {@link PolarCode#dataBits()} elements, each 0 or 1
     * @throws IllegalArgumentException for another number of bits, or another value
     */
    public double[] encode(byte[] bits) {
        return encode(bits, 0);
    }

    /**
     * {@return a frame's symbols, for a code with {@code encoding: randomized}}
     *
     * @param bits as for {@link #encode(byte[])}
     * @param seed of the randomness that both ends share, such as the frame's number; other codes ignore it
     * @throws IllegalArgumentException for another number of bits, or another value
     */
    public double[] encode(byte[] bits, long seed) {
        checkArgument(
                bits.length == dataBits, "a frame takes %s bits, one in each byte, not %s", dataBits, bits.length);
        long[] data = Bits.allocate(dataBits);
        for (int i = 0; i < dataBits; i++) {
            checkArgument(bits[i] == 0 || bits[i] == 1, "bit %s is %s; each must be 0 or 1", i, bits[i]);
            Bits.set(data, i, bits[i]);
        }
        int[] sent = transmitter.symbols(new long[][] {data}, new long[] {seed});
        Axes axes = code.axes();
        int dimensions = axes.isComplex() ? 2 : 1;
        double[] symbols = new double[dimensions * length];
        for (int i = 0; i < symbols.length; i++) {
            int symbol = sent[i / dimensions];
            symbols[i] = i % dimensions == 0 ? axes.real(symbol) : axes.imaginary(symbol);
        }
        return symbols;
    }

    /**
     * {@return the receiver's decision}
     *
     * @param received the channel's N outputs in turn, each of {@link PolarCode#outputWidth()} numbers; on AWGN, what
     *     {@link #encode(byte[])} gave plus noise
     * @param snrDb the channel's SNR; a channel that has none ignores it
     * @throws IllegalArgumentException for another count of numbers, or one that is not finite
     */
    public DecodedFrame decode(double[] received, double snrDb) {
        return decode(received, snrDb, 0);
    }

    /**
     * {@return the receiver's decision, for a code with {@code encoding: randomized}}
     *
     * @param received as for {@link #decode(double[], double)}
     * @param snrDb the channel's SNR; a channel that has none ignores it
     * @param seed with which the frame was encoded
     * @throws IllegalArgumentException for another count of numbers, or one that is not finite
     */
    public DecodedFrame decode(double[] received, double snrDb, long seed) {
        double noiseVariance = load(received, snrDb);
        IncomingFrames frame = receiver.decodeSymbols(outputs, noiseVariance, new long[] {seed});
        byte[] bits = new byte[dataBits];
        for (int i = 0; i < dataBits; i++) {
            bits[i] = (byte) Bits.get(frame.data(0), i);
        }
        return new DecodedFrame(bits, frame.passed()[0]);
    }

    /**
     * {@return ln P(0)/P(1) of each data bit}
     * A negative LLR favours 1, and a bit whose LLR has the magnitude a is wrong about once in 1 + e<sup>a</sup> times.
     * The signs are the best guess at each bit alone, so they may differ from the bits of {@link #decode(double[], double)}.
     *
     * @param received as for {@link #decode(double[], double)}
     * @param snrDb the channel's SNR; a channel that has none ignores it. The LLRs are only as true as it is
     * @throws IllegalArgumentException as for {@link #decode(double[], double)}, or if one of the code's plugins gives no
     *     soft output
     */
    public float[] decodeSoft(double[] received, double snrDb) {
        return decodeSoft(received, snrDb, 0);
    }

    /**
     * {@return ln P(0)/P(1) of each data bit, for a code with {@code encoding: randomized}}
     *
     * @param received as for {@link #decode(double[], double)}
     * @param snrDb as for {@link #decodeSoft(double[], double)}
     * @param seed with which the frame was encoded
     * @throws IllegalArgumentException as for {@link #decodeSoft(double[], double)}
     */
    public float[] decodeSoft(double[] received, double snrDb, long seed) {
        double noiseVariance = load(received, snrDb);
        if (softReceiver == null) {
            softReceiver = InvalidInputException.around(() -> new SoftReceiverEnd(code));
        }
        return softReceiver.decodeSymbols(outputs, noiseVariance, seed).clone();
    }

    /** Checks a frame and puts it into {@link #outputs}, and gives the noise variance. */
    private double load(double[] received, double snrDb) {
        int width = outputs.length;
        checkArgument(
                received.length == width * length, "a frame takes %s numbers, not %s", width * length, received.length);
        for (int i = 0; i < received.length; i++) {
            checkArgument(Double.isFinite(received[i]), "number %s of the frame is not finite", i);
            outputs[i % width][i / width] = received[i];
        }

        return code.noiseVariance(PolarCode.checkedSnrDb(code, snrDb));
    }
}
