package io.polarshape.engine.modem.multilevel;

import io.polarshape.api.Batch;
import io.polarshape.api.Bits;
import io.polarshape.api.Crc;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Design;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.IncomingFrames;
import io.polarshape.api.Modem;
import io.polarshape.api.Precision;
import io.polarshape.api.Shaper;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * From log-likelihoods to data. It takes the first of the decoder's candidates that passes every check, and the best one
 * if none does.
 */
final class MultilevelReceiver implements Modem.Receiver {
    private final FrameFormat format;
    private final Crc crc;
    private final Decoder decoder;
    private final Design design;
    private final double[] realized;
    private final boolean exact;
    private final DecodingTask task;
    private final Shaper.Coder coder;
    private final Decoder.Search search;
    private @Nullable Judge judge;

    MultilevelReceiver(MultilevelModem modem, Design design, double[] realized, Precision precision) {
        this.design = design;
        this.realized = realized;
        exact = precision.equals(Precision.EXACT);
        task = modem.receiverTask(design, realized);
        format = modem.format();
        crc = modem.crc();
        decoder = modem.decoder();
        coder = modem.shaper().open(design);
        Decoder.Search plain = decoder.open(task, precision);
        search = modem.shaper().picksLikeliest() ? new LikeliestSearch(plain, task) : plain;
    }

    @Override
    public int batchSize() {
        return search.batchSize();
    }

    @Override
    public String path() {
        return search.path();
    }

    @Override
    public boolean decode(float[][] logLikelihoods, long seed, long[] data) {
        IncomingFrames frame = new IncomingFrames(format, design.mapping().order(), 1, true);
        for (int point = 0; point < design.mapping().order(); point++) {
            System.arraycopy(logLikelihoods[point], 0, frame.logLikelihoods()[point], 0, format.length());
        }
        frame.seeds()[0] = seed;
        decodeAll(frame, 1);
        Bits.copy(frame.data(0), 0, data, 0, format.dataBits());
        return frame.passed()[0];
    }

    @Override
    public void decodeAll(IncomingFrames frames, int count) {
        if (judge == null || judge.frames != frames) {
            judge = new Judge(frames);
        }
        judge.decode(count);
    }

    /** Runs the decoder on one caller's frames, and judges its candidates. */
    private final class Judge implements Decoder.Candidates {
        private final IncomingFrames frames;
        private final boolean checks;
        private final boolean selectsByCrc = decoder.usesCrc();
        private final ReceivedWords words;
        private final Batch batch;
        private final KnownBits known;
        private final long[][] payloads;
        private final long[][] fallbacks;
        private final boolean[] taken;

        Judge(IncomingFrames frames) {
            this.frames = frames;
            checks = frames.needsVerdicts() || decoder.hasAlternatives();
            words = new ReceivedWords(design, task, realized, exact, frames);
            batch = words.batch();
            known = new KnownBits(coder, task, format.payloadBits(), batch);
            payloads = new long[frames.capacity()][Bits.allocate(format.payloadBits()).length];
            fallbacks = new long[frames.capacity()][Bits.allocate(task.roles().length).length];
            taken = new boolean[frames.capacity()];
        }

        void decode(int count) {
            words.update(count);
            System.arraycopy(frames.seeds(), 0, batch.seeds(), 0, count);
            known.update(count);
            Arrays.fill(taken, false);
            search.run(batch, count, this);
            for (int frame = 0; frame < count; frame++) {
                if (!taken[frame]) {
                    extract(fallbacks[frame], payloads[frame]);
                }
                frames.passed()[frame] =
                        taken[frame] && (!checks || selectsByCrc || crc.passes(payloads[frame], format.dataBits()));
                Bits.copy(payloads[frame], 0, frames.data(frame), 0, format.dataBits());
            }
        }

        @Override
        public boolean offer(int frame, int rank, long[] bits) {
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
                    || ((!selectsByCrc || crc.passes(payload, format.dataBits()))
                            && coder.confirms(bits, payload, seed));
        }

        private void extract(long[] bits, long[] payload) {
            Arrays.fill(payload, 0);
            coder.extract(bits, payload);
        }
    }
}
