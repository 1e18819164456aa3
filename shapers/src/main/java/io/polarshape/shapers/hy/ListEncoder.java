package io.polarshape.shapers.hy;

import io.polarshape.api.Batch;
import io.polarshape.api.BitSelection;
import io.polarshape.api.Bits;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Layout;
import io.polarshape.api.Precision;
import io.polarshape.api.Shaper;
import java.util.Arrays;

/** Encodes by decoding: the decoder searches the prior alone with the payload known, and its best path is sent. */
final class ListEncoder implements Shaper.Coder {
    private final BitSelection data;
    private final int codeBits;
    private final boolean verify;
    private final Decoder.Search search;
    private final Batch batch;
    private final long[][] best;
    private final Decoder.Candidates takeBest;

    ListEncoder(Decoder decoder, DecodingTask task, Precision precision, Layout layout, boolean verify) {
        this.verify = verify;
        data = new BitSelection(layout.bits(Layout.Use.DATA));
        codeBits = layout.size();
        search = decoder.open(task, precision);
        batch = Batch.priorOnly(task, search.batchSize());
        long[][] found = new long[batch.capacity()][Bits.allocate(codeBits).length];
        best = found;
        takeBest = (frame, rank, bits) -> {
            System.arraycopy(bits, 0, found[frame], 0, found[frame].length);
            return true;
        };
    }

    @Override
    public int batchSize() {
        return batch.capacity();
    }

    @Override
    public void encode(long[] payload, long seed, long[] bits) {
        load(0, payload, seed);
        search.run(batch, 1, takeBest);
        System.arraycopy(best[0], 0, bits, 0, best[0].length);
    }

    @Override
    public void encodeAll(long[][] payloads, long[] seeds, int frames, long[][] bits) {
        for (int first = 0; first < frames; first += batch.capacity()) {
            int count = Math.min(batch.capacity(), frames - first);
            for (int frame = 0; frame < count; frame++) {
                load(frame, payloads[first + frame], seeds[first + frame]);
            }
            search.run(batch, count, takeBest);
            for (int frame = 0; frame < count; frame++) {
                System.arraycopy(best[frame], 0, bits[first + frame], 0, best[frame].length);
            }
        }
    }

    private void load(int frame, long[] payload, long seed) {
        data.scatter(payload, 0, batch.known(frame));
        batch.seeds()[frame] = seed;
    }

    @Override
    public void extract(long[] bits, long[] payload) {
        Arrays.fill(payload, 0);
        data.gather(bits, payload, 0);
    }

    /** The re-encoding check of Runge, Wiegart and Lentner (arXiv 2305.07962). */
    @Override
    public boolean confirms(long[] bits, long[] payload, long seed) {
        if (!verify) {
            return true;
        }
        load(0, payload, seed);
        search.run(batch, 1, takeBest);
        return Bits.distance(best[0], bits, codeBits) == 0;
    }
}
