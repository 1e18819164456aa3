package io.polarshape.codes.nrpolar;

import io.polarshape.api.Bits;
import io.polarshape.api.Code;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.PolarTransform;
import java.util.Arrays;

/** Encodes each block of a frame. One thread uses it at a time. */
final class NrPolarEncoder implements Code.Encoder {
    private final PolarBlock[] blocks;
    private final BlockCrc crc;
    private final boolean hasParities;
    /** A frame with parity checks has one block, and this is its task. */
    private final DecodingTask task;

    private final int[] sources;
    private final long[] payload;
    private final long[] bits;

    NrPolarEncoder(ControlFrame frame) {
        blocks = frame.blocks().toArray(PolarBlock[]::new);
        crc = frame.crc();
        hasParities = frame.parities() > 0;
        task = blocks[0].task(1);
        sources = frame.matching().sources();
        payload = Bits.allocate(frame.matching().payload());
        bits = Bits.allocate(task.length());
    }

    @Override
    public void encode(long[] inputs, long[] codeword) {
        for (PolarBlock block : blocks) {
            PolarBlock.Span span = block.span();
            Bits.copy(inputs, span.firstInput(), payload, 0, span.inputs());
            crc.append(payload, span.inputs());
            Arrays.fill(bits, 0);
            block.payload().scatter(payload, 0, bits);
            if (hasParities) {
                task.fillParities(bits);
            }
            PolarTransform.apply(bits, task.length());
            send(codeword, span.firstSent());
        }
    }

    private void send(long[] codeword, int first) {
        for (int done = 0; done < sources.length; done += Long.SIZE) {
            int run = Math.min(Long.SIZE, sources.length - done);
            long word = 0;
            for (int bit = 0; bit < run; bit++) {
                word |= (long) Bits.get(bits, sources[done + bit]) << bit;
            }
            Bits.write(codeword, first + done, run, word);
        }
    }
}
