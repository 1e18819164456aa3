package io.polarshape.decoders;

import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Plugin;
import io.polarshape.api.Precision;
import io.polarshape.api.Setting;
import io.polarshape.decoders.flip.FlipSearch;
import java.util.List;

/** Runs SC, and while the checks refuse its word, runs it again with one of its weakest decisions flipped. */
public final class ScFlipDecoder implements Decoder {
    private static final String NAME = "sc-flip";

    private final FlipSettings settings;

    /** The settings of the flip decoder. */
    public record FlipSettings(
            @Setting(
                    value = "The most retries for a frame, each with one other weak decision flipped",
                    fallback = "16",
                    min = 1,
                    max = 1024)
            int flips,

            Numerics numerics) {}

    public ScFlipDecoder(FlipSettings settings) {
        this.settings = settings;
    }

    @Override
    public int listSize() {
        return 1;
    }

    @Override
    public boolean followsFeedback() {
        return true;
    }

    @Override
    public List<Precision> precisions(DecodingTask task) {
        return settings.numerics().precisions(task);
    }

    @Override
    public Search open(DecodingTask task, Precision precision) {
        ReceiverSearch.requireNoDrawnBits(task, NAME);
        Search first =
                Numerics.open(new DecodingTask(task.length(), task.roles(), task.taps(), task.prior(), 1), precision);
        return new ReceiverSearch(
                task, precision, new FlipSearch(task, first, Numerics.messages(task, precision), settings.flips()));
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super(
                    NAME,
                    "Successive cancellation that retries with a weak decision flipped until the checks pass",
                    ScFlipDecoder.class);
        }
    }
}
