package io.polarshape.codes.ldpc;

import io.polarshape.api.Bits;
import io.polarshape.codes.BatchDecoder;
import io.polarshape.codes.propagation.Propagation;
import io.polarshape.codes.propagation.PropagationSettings;
import java.util.Arrays;
import java.util.List;

/** Hands a frame's code blocks to belief propagation. The frame passes if each is a codeword whose CRC holds. */
final class LdpcDecoder implements BatchDecoder {
    private final Blocks[] kinds;
    private final int batchSize;

    // The frames of the present call.
    private float[][] llrs = {};
    private long[][] inputs = {};
    private boolean[] passed = {};

    LdpcDecoder(List<Segment> segments, PropagationSettings settings, int batchSize) {
        this.batchSize = batchSize;
        kinds = segments.stream()
                .map(segment -> new Blocks(segment, settings.open(segment.block())))
                .toArray(Blocks[]::new);
    }

    @Override
    public int batchSize() {
        return batchSize;
    }

    @Override
    public String path() {
        return kinds[0].propagation.path();
    }

    @Override
    public void decodeAll(float[][] allLlrs, int count, long[][] allInputs, boolean[] verdicts) {
        llrs = allLlrs;
        inputs = allInputs;
        passed = verdicts;
        Arrays.fill(passed, 0, count, true);
        for (Blocks kind : kinds) {
            kind.propagation.decode(kind, count * kind.segment.blocks());
        }
    }

    /** The words of one segment. */
    private final class Blocks implements Propagation.Words {
        private final Segment segment;
        private final Propagation propagation;
        private final boolean repeats;

        /** Where a bit is sent more than once, its LLRs add up. */
        private final float[] sums;

        Blocks(Segment segment, Propagation propagation) {
            this.segment = segment;
            this.propagation = propagation;
            repeats = segment.block().received() < segment.block().sent().length;
            sums = new float[repeats ? segment.block().received() : 0];
        }

        @Override
        public float[] llrs(int word) {
            float[] ofFrame = llrs[segment.frame(word)];
            if (!repeats) {
                return ofFrame;
            }
            segment.gather(ofFrame, word, sums);
            return sums;
        }

        @Override
        public int first(int word) {
            return repeats ? 0 : segment.firstBit(word);
        }

        @Override
        public void finish(int word, long[] decoded, boolean isCodeword) {
            Bits.copy(decoded, 0, inputs[segment.frame(word)], segment.firstInput(word), segment.inputs());
            passed[segment.frame(word)] &= isCodeword && segment.crc().passes(decoded, segment.inputs());
        }
    }
}
