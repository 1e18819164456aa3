package io.polarshape.engine.link;

import io.polarshape.api.Batch;
import io.polarshape.api.Bits;
import io.polarshape.api.Crc;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Shaper;
import io.polarshape.engine.code.Code;
import java.util.Arrays;

/**
 * From a channel's outputs to data. It takes the first of the decoder's candidates that passes every check, and the
 * best one if none does. One thread uses a receiver at a time.
 */
public final class Receiver {
    private final FrameFormat format;
    private final Crc crc;
    private final boolean checks;
    private final boolean selectsByCrc;
    private final Shaper.Coder coder;
    private final Decoder.Search search;
    private final Batch batch;
    private final Demapper demapper;
    private final long[][] payloads;
    private final long[][] fallbacks;
    private final boolean[] taken;
    private final Decoder.Candidates judge = this::offer;

    public Receiver(Code code) {
        this(code, code.shaper().open(code.design()), true);
    }

    /** Without {@code verdicts}, checks that cannot change the data are skipped. */
    Receiver(Code code, Shaper.Coder coder, boolean verdicts) {
        this.coder = coder;
        Decoder decoder = code.parts().decoder();
        DecodingTask task = code.receiverTask();
        format = code.format();
        crc = code.parts().scheme().crc();
        checks = verdicts || decoder.listSize() > 1;
        selectsByCrc = decoder.usesCrc();
        search = decoder.open(task, code.receiverPrecision());
        int capacity = Batches.frames(code, coder.batchSize(), search.batchSize());
        batch = Batch.received(task, capacity);
        demapper = new Demapper(code.parts().channel(), code.design().mapping(), capacity * format.length());
        payloads = Batches.strings(capacity, format.payloadBits());
        fallbacks = Batches.strings(capacity, task.roles().length);
        taken = new boolean[capacity];
    }

    /** The most frames of one call, which is also the fastest number. */
    public int capacity() {
        return batch.capacity();
    }

    /** A few words on how the decoder computes. */
    public String path() {
        return search.path();
    }

    /**
     * Decodes frames.
     *
     * @param outputs the channel's, as {@code [number][frame * N + position]}
     * @param seeds each frame's seed of the randomness that both ends share
     * @param frames how many are in use, at most {@link #capacity()}
     * @param data receives each frame's packed data bits
     * @param passed receives for each frame whether it passed the CRC and the shaper's checks, as far as it has any
     */
    public void decode(
            double[][] outputs, double noiseVariance, long[] seeds, int frames, long[][] data, boolean[] passed) {
        if (frames == 0) {
            return;
        }
        demapper.demap(outputs, frames * format.length(), noiseVariance, batch.logLikelihoods());
        System.arraycopy(seeds, 0, batch.seeds(), 0, frames);
        Arrays.fill(taken, false);
        search.run(batch, frames, judge);
        for (int frame = 0; frame < frames; frame++) {
            if (!taken[frame]) {
                extract(fallbacks[frame], payloads[frame]);
            }
            passed[frame] = taken[frame] && (!checks || selectsByCrc || crc.passes(payloads[frame], format.dataBits()));
            Arrays.fill(data[frame], 0);
            Bits.copy(payloads[frame], 0, data[frame], 0, format.dataBits());
        }
    }

    private boolean offer(int frame, int rank, long[] bits) {
        taken[frame] = passes(bits, payloads[frame], batch.seeds()[frame]);
        if (rank == 0 && !taken[frame]) {
            System.arraycopy(bits, 0, fallbacks[frame], 0, fallbacks[frame].length);
        }
        return taken[frame];
    }

    private boolean passes(long[] bits, long[] payload, long seed) {
        if (checks && !coder.admits(bits)) {
            return false;
        }
        extract(bits, payload);
        return !checks
                || ((!selectsByCrc || crc.passes(payload, format.dataBits())) && coder.confirms(bits, payload, seed));
    }

    private void extract(long[] bits, long[] payload) {
        Arrays.fill(payload, 0);
        coder.extract(bits, payload);
    }
}
