package io.polarshape.decoders;

import io.polarshape.api.Batch;
import io.polarshape.api.BitRole;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Precision;
import io.polarshape.api.SettingException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gives received frames to a search that serves only those, and a shaping encoder's frames to the list search. */
final class ReceiverSearch implements Decoder.Search {
    private final DecodingTask task;
    private final Precision precision;
    private final Decoder.Search receiver;
    private Decoder.@Nullable Search encoder;

    ReceiverSearch(DecodingTask task, Precision precision, Decoder.Search receiver) {
        this.task = task;
        this.precision = precision;
        this.receiver = receiver;
    }

    /** Refuses a task with drawn bits, which the list search would serve under the wrong name. */
    static void requireNoDrawnBits(DecodingTask task, String decoder) {
        if (Arrays.asList(task.roles()).contains(BitRole.DRAWN)) {
            throw new SettingException(
                    "decoder",
                    decoder + " cannot decode bits that the encoder draws at random;"
                            + " name sc or a list decoder, or turn the shaper's randomized encoding off");
        }
    }

    @Override
    public int batchSize() {
        return receiver.batchSize();
    }

    @Override
    public String path() {
        return receiver.path();
    }

    @Override
    public void run(Batch batch, int frames, Decoder.Candidates candidates) {
        if (batch.isReceived()) {
            receiver.run(batch, frames, candidates);
            return;
        }
        if (encoder == null) {
            encoder = Numerics.open(task, precision);
        }
        encoder.run(batch, frames, candidates);
    }
}
