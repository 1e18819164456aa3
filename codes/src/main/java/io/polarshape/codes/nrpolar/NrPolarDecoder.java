package io.polarshape.codes.nrpolar;

import io.polarshape.api.Batch;
import io.polarshape.api.Bits;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Precision;
import io.polarshape.codes.BatchDecoder;
import java.util.Arrays;

/**
 * Undoes the rate matching, and hands each block to the scheme's decoder. A frame passes if each block's CRC does. One
 * thread uses it at a time.
 */
final class NrPolarDecoder implements BatchDecoder {
    private final BlockCrc crc;
    private final boolean selectsByCrc;
    private final RateRecovery recovery;
    private final long[] payload;
    private final BlockSearch[] searches;

    NrPolarDecoder(ControlFrame frame, Decoder decoder, Precision precision) {
        PolarRateMatching matching = frame.matching();
        crc = frame.crc();
        selectsByCrc = decoder.usesCrc();
        recovery = new RateRecovery(matching);
        payload = Bits.allocate(matching.payload());
        searches = frame.blocks().stream()
                .map(block -> new BlockSearch(block, decoder, precision))
                .toArray(BlockSearch[]::new);
    }

    @Override
    public int batchSize() {
        return searches[0].search.batchSize();
    }

    @Override
    public String path() {
        return searches[0].search.path();
    }

    @Override
    public void decodeAll(float[][] llrs, int count, long[][] inputs, boolean[] passed) {
        Arrays.fill(passed, 0, count, true);
        for (int block = 0; block < searches.length && count > 0; block++) {
            searches[block].decode(llrs, count, inputs, passed);
        }
    }

    /** Takes the first candidate whose CRC holds, and the best one if none does. */
    private final class BlockSearch implements Decoder.Candidates {
        private final PolarBlock block;
        private final DecodingTask task;
        private final Decoder.Search search;
        private Batch batch;
        private boolean[] valid = new boolean[1];
        private long[][] results = new long[0][];

        BlockSearch(PolarBlock block, Decoder decoder, Precision precision) {
            this.block = block;
            task = block.task(decoder.listSize());
            search = decoder.open(task, precision);
            batch = Batch.received(task, 1);
        }

        void decode(float[][] llrs, int count, long[][] inputs, boolean[] passed) {
            if (batch.capacity() < count) {
                batch = Batch.received(task, llrs.length);
                valid = new boolean[llrs.length];
            }
            for (int frame = 0; frame < count; frame++) {
                recovery.combine(llrs[frame], block, batch, frame);
            }
            results = inputs;
            search.run(batch, count, this);
            for (int frame = 0; frame < count; frame++) {
                passed[frame] &= valid[frame];
            }
        }

        @Override
        public boolean offer(int frame, int rank, long[] bits) {
            PolarBlock.Span span = block.span();
            block.payload().gather(bits, payload, 0);
            valid[frame] = crc.passes(payload, span.inputs());
            if (rank == 0 || valid[frame]) {
                Bits.copy(payload, 0, results[frame], span.firstInput(), span.inputs());
            }
            return valid[frame] || !selectsByCrc;
        }
    }
}
