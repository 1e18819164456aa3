package io.polarshape.engine.modem;

import io.polarshape.api.Bits;
import io.polarshape.api.Channel;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.IncomingFrames;
import io.polarshape.api.OutgoingFrames;
import io.polarshape.api.Seeds;
import io.polarshape.api.support.Snr;
import io.polarshape.engine.Counts;
import io.polarshape.engine.SeededRandom;

/**
 * The whole chain for any modem: random data is encoded, sent, decoded and compared. It allocates nothing once warm. One
 * thread uses a link at a time.
 */
public final class Link {
    /** SNRs that differ only by rounding, such as 0.3 and 0.1 + 0.2, get the same frames. */
    private static final double STEPS_PER_DB = 1e9;

    private final FrameFormat format;
    private final double energy;
    private final TransmitterEnd transmitter;
    private final Channel channel;
    private final ReceiverEnd receiver;
    private final double[][] outputs;
    private final SeededRandom noise = new SeededRandom(0);

    public Link(DesignedScheme code) {
        this(code, Ends.of(code));
    }

    public Link(DesignedScheme code, Ends ends) {
        format = code.format();
        energy = code.energy();
        transmitter = ends.transmitter();
        channel = code.channel();
        receiver = ends.receiver();
        outputs = new double[channel.outputWidth()][batchSize() * format.length()];
    }

    /** The same for all SNRs that get the same frames. */
    public static long snrKey(double snrDb) {
        return Math.round(snrDb * STEPS_PER_DB);
    }

    /** The number of frames a call, or any multiple of it, that makes {@link #run} fastest. */
    public int batchSize() {
        return receiver.capacity();
    }

    /** Sends frames {@code first} to {@code first + frames - 1}; each depends on the seed, the SNR and its number alone. */
    public Counts run(long seed, double snrDb, long first, int frames) {
        return send(Seeds.derive(seed, snrKey(snrDb)), Snr.noiseVariance(energy, snrDb), first, frames);
    }

    /** As {@link #run}, but the same seed gives the same data, and the same noise on another scale, at every variance. */
    public Counts send(long seed, double noiseVariance, long first, int frames) {
        int length = format.length();
        OutgoingFrames sent = transmitter.frames();
        long frameErrors = 0;
        long bitErrors = 0;
        for (long next = first; next < first + frames; next += batchSize()) {
            int count = (int) Math.min(batchSize(), first + frames - next);
            int[] points = transmitter.encodeRandom(seed, next, count);
            for (int frame = 0; frame < count; frame++) {
                noise.restart(TransmitterEnd.noiseSeed(seed, next + frame));
                channel.sendAll(points, frame * length, (frame + 1) * length, noiseVariance, noise, outputs);
            }
            IncomingFrames received = receiver.decode(outputs, noiseVariance, sent.seeds(), count);
            for (int frame = 0; frame < count; frame++) {
                int wrongBits = Bits.distance(sent.data(frame), received.data(frame), format.dataBits());
                frameErrors += wrongBits > 0 ? 1 : 0;
                bitErrors += wrongBits;
            }
        }
        return new Counts(frames, frameErrors, bitErrors);
    }

    /** A few words on how the receiver computes, for the run's log. */
    public String path() {
        return receiver.path();
    }
}
