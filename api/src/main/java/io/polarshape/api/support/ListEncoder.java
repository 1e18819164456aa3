package io.polarshape.api.support;

import io.polarshape.api.Batch;
import io.polarshape.api.BitSelection;
import io.polarshape.api.Bits;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Layout;
import io.polarshape.api.Precision;
import io.polarshape.api.RateMatching;
import io.polarshape.api.Shaper;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;

/** Encodes by decoding: the decoder searches the prior alone with the payload known, and its best path is sent. */
public final class ListEncoder implements Shaper.Coder {
    private final BitSelection data;
    private final int codeBits;
    private final boolean verify;
    private final Supplier<PriorSearch> opener;

    /** Opened on first use, since a receiver that does not verify never searches. */
    private Optional<PriorSearch> search = Optional.empty();

    /**
     * Prepares an encoder for one thread.
     *
     * @param decoder the scheme's
     * @param task in which the data bits are known and the shaping bits are free, as {@link FrozenBits#task} can make it
     * @param precision one of the decoder's formats for that task, or {@link Precision#EXACT}
     * @param layout says which bits carry the payload
     * @param verify whether the receiver takes a candidate only if encoding its payload gives it back
     */
    public ListEncoder(Decoder decoder, DecodingTask task, Precision precision, Layout layout, boolean verify) {
        this.verify = verify;
        data = new BitSelection(layout.bits(Layout.Use.DATA));
        codeBits = layout.size();
        opener = () -> new PriorSearch(decoder.open(task, precision), task, layout.rateMatching());
    }

    @Override
    public int batchSize() {
        return search().best.length;
    }

    @Override
    public void encode(long[] payload, long seed, long[] bits) {
        long[] best = search().bestFor(payload, seed);
        System.arraycopy(best, 0, bits, 0, best.length);
    }

    @Override
    public void encodeAll(long[][] payloads, long[] seeds, int frames, long[][] bits) {
        PriorSearch open = search();
        for (int first = 0; first < frames; first += open.best.length) {
            int count = Math.min(open.best.length, frames - first);
            for (int frame = 0; frame < count; frame++) {
                open.load(frame, payloads[first + frame], seeds[first + frame]);
            }
            open.run(count);
            for (int frame = 0; frame < count; frame++) {
                System.arraycopy(open.best[frame], 0, bits[first + frame], 0, open.best[frame].length);
            }
        }
    }

    @Override
    public boolean freezesToZero() {
        return true;
    }

    @Override
    public void extract(long[] bits, long[] payload) {
        Arrays.fill(payload, 0);
        data.gather(bits, payload, 0);
    }

    /** The re-encoding check of Runge, Wiegart and Lentner (arXiv 2305.07962). */
    @Override
    public boolean confirms(long[] bits, long[] payload, long seed) {
        return !verify || Bits.distance(search().bestFor(payload, seed), bits, codeBits) == 0;
    }

    private PriorSearch search() {
        if (search.isEmpty()) {
            search = Optional.of(opener.get());
        }
        return search.get();
    }

    /** The decoder's working memory, and the best path that it found for each frame of a batch. */
    private final class PriorSearch implements Decoder.Candidates {
        private final Decoder.Search decoder;
        private final Batch batch;
        private final long[][] best;

        PriorSearch(Decoder.Search decoder, DecodingTask task, RateMatching matching) {
            this.decoder = decoder;
            batch = Batch.priorOnly(task, decoder.batchSize(), matching);
            best = new long[batch.capacity()][Bits.allocate(codeBits).length];
        }

        void load(int frame, long[] payload, long seed) {
            data.scatter(payload, 0, batch.known(frame));
            batch.seeds()[frame] = seed;
        }

        void run(int frames) {
            decoder.run(batch, frames, this);
        }

        long[] bestFor(long[] payload, long seed) {
            load(0, payload, seed);
            run(1);
            return best[0];
        }

        @Override
        public boolean offer(int frame, int rank, long[] bits) {
            System.arraycopy(bits, 0, best[frame], 0, best[frame].length);
            return true;
        }
    }
}
