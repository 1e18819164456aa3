package io.polarshape.codes.ldpc;

import io.polarshape.api.Code;
import io.polarshape.codes.propagation.PropagationSettings;
import io.polarshape.codes.propagation.SoftPropagation;
import java.util.List;
import java.util.OptionalDouble;

/** Gives the LLRs of a frame's inputs, block by block. */
final class LdpcLlrDecoder implements Code.LlrDecoder {
    private final List<Kind> kinds;
    private double frameError;

    private record Kind(Segment segment, SoftPropagation propagation, float[] received) {}

    LdpcLlrDecoder(List<Segment> segments, PropagationSettings settings) {
        kinds = segments.stream()
                .map(segment -> new Kind(
                        segment,
                        new SoftPropagation(segment.block(), segment.crc(), settings),
                        new float[segment.block().received()]))
                .toList();
    }

    @Override
    public void decode(float[] llrs, float[] inputLlrs) {
        frameError = 0;
        for (Kind kind : kinds) {
            Segment segment = kind.segment();
            for (int word = 0; word < segment.blocks(); word++) {
                segment.gather(llrs, word, kind.received());
                double error = kind.propagation().decode(kind.received(), inputLlrs, segment.firstInput(word));
                frameError += (1 - frameError) * error;
            }
        }
    }

    @Override
    public OptionalDouble frameErrorProbability() {
        return OptionalDouble.of(frameError);
    }
}
