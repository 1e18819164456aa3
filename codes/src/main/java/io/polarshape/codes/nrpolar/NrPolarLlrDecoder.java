package io.polarshape.codes.nrpolar;

import io.polarshape.api.Batch;
import io.polarshape.api.Bits;
import io.polarshape.api.Code;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.support.DataBeliefs;
import java.util.List;

/** Gives the LLRs of each block's data from the soft search of the scheme's decoder. One thread uses it at a time. */
final class NrPolarLlrDecoder implements Code.LlrDecoder {
    private final BlockCrc crc;
    private final RateRecovery recovery;
    private final long[] payload;
    private final List<SoftBlock> blocks;

    NrPolarLlrDecoder(ControlFrame frame, Decoder decoder) {
        crc = frame.crc();
        recovery = new RateRecovery(frame.matching());
        payload = Bits.allocate(frame.matching().payload());
        blocks = frame.blocks().stream()
                .map(block -> new SoftBlock(block, decoder))
                .toList();
    }

    @Override
    public void decode(float[] llrs, float[] inputLlrs) {
        for (SoftBlock block : blocks) {
            block.decode(llrs, inputLlrs);
        }
    }

    private final class SoftBlock implements DataBeliefs.Codebook {
        private final PolarBlock block;
        private final int inputs;
        private final Batch batch;
        private final DataBeliefs beliefs;

        SoftBlock(PolarBlock block, Decoder decoder) {
            this.block = block;
            inputs = block.span().inputs();
            DecodingTask task = block.task(decoder.listSize());
            batch = Batch.received(task, 1);
            beliefs = new DataBeliefs(decoder, task, inputs, this);
        }

        void decode(float[] llrs, float[] inputLlrs) {
            recovery.combine(llrs, block, batch, 0);
            beliefs.decode(batch, inputLlrs, block.span().firstInput());
        }

        @Override
        public void read(long[] bits, long[] data) {
            block.payload().gather(bits, payload, 0);
            Bits.copy(payload, 0, data, 0, inputs);
        }

        @Override
        public double logGain(long[] bits) {
            block.payload().gather(bits, payload, 0);
            return crc.passes(payload, inputs) ? crc.width() * StrictMath.log(2) : Double.NEGATIVE_INFINITY;
        }
    }
}
