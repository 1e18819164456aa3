package io.polarshape.engine.link;

import io.polarshape.api.Seeds;
import io.polarshape.api.Shaper;
import io.polarshape.engine.code.Code;
import io.polarshape.engine.information.Snr;
import java.util.function.LongConsumer;

/** Random data through the whole chain: encoded, sent, decoded and compared. One thread uses a link at a time. */
public final class Link {
    /** SNRs that differ only by rounding, such as 0.3 and 0.1 + 0.2, get the same frames. */
    private static final double STEPS_PER_DB = 1e9;

    private final double energy;
    private final Receiver receiver;
    private final Traffic traffic;

    public Link(Code code) {
        Shaper.Coder coder = code.shaper().open(code.design());
        energy = code.energy();
        receiver = new Receiver(code, coder, false);
        traffic = new Traffic(code, new Transmitter(code, coder), receiver.capacity());
    }

    /** The number of frames a call, or any multiple of it, that makes {@link #run} fastest. */
    public int batchSize() {
        return receiver.capacity();
    }

    /** Sends frames {@code first} to {@code first + frames - 1}; each depends on the seed, the SNR and its number alone. */
    public Counts run(long seed, double snrDb, long first, int frames) {
        return run(seed, snrDb, first, frames, frame -> {});
    }

    /** As {@link #run(long, double, long, int)}, and gives {@code lost} the number of each wrong frame, in order. */
    public Counts run(long seed, double snrDb, long first, int frames, LongConsumer lost) {
        long pointSeed = Seeds.derive(seed, Math.round(snrDb * STEPS_PER_DB));
        double noiseVariance = Snr.noiseVariance(energy, snrDb);
        long frameErrors = 0;
        long bitErrors = 0;
        for (long done = 0; done < frames; done += batchSize()) {
            int count = (int) Math.min(batchSize(), frames - done);
            traffic.encode(pointSeed, first + done, count);
            traffic.send(noiseVariance);
            int errors = traffic.decode(receiver);
            frameErrors += errors;
            for (int frame = 0; errors > 0 && frame < count; frame++) {
                int wrongBits = traffic.bitErrors(frame);
                if (wrongBits > 0) {
                    bitErrors += wrongBits;
                    lost.accept(first + done + frame);
                }
            }
        }
        return new Counts(frames, frameErrors, bitErrors);
    }

    /** A few words on how the receiver computes, for the run's log. */
    public String path() {
        return receiver.path();
    }
}
