package io.polarshape.decoders;

import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Plugin;
import io.polarshape.api.Precision;
import io.polarshape.api.Setting;
import io.polarshape.decoders.list.FixedPoint;
import io.polarshape.decoders.scan.ScanSearch;
import io.polarshape.decoders.scan.SoftScan;
import java.util.List;

/** Soft cancellation: SC that passes LLRs back up the tree in place of decisions, and goes over each level several times. */
public final class ScanDecoder implements Decoder {
    private static final String NAME = "scan";

    private final ScanSettings settings;

    /** The settings of the soft-cancellation decoder. Its messages grow with each iteration, so 8 bits are not on offer. */
    public record ScanSettings(
            @Setting(value = "The passes over each level", fallback = "4", min = 1, max = 100)
            int iterations,

            @Setting(
                    value = "fast uses the min-sum approximation in 16-bit integers; exact uses true probabilities",
                    fallback = "fast")
            Arithmetic arithmetic) {}

    public ScanDecoder(ScanSettings settings) {
        this.settings = settings;
    }

    @Override
    public int listSize() {
        return 1;
    }

    @Override
    public boolean hasAlternatives() {
        return false;
    }

    @Override
    public boolean followsFeedback() {
        return true;
    }

    @Override
    public List<Precision> precisions(DecodingTask task) {
        return List.of(settings.arithmetic() == Arithmetic.EXACT ? Precision.EXACT : FixedPoint.WIDE);
    }

    @Override
    public Search open(DecodingTask task, Precision precision) {
        ReceiverSearch.requireNoDrawnBits(task, NAME);
        return new ReceiverSearch(
                task, precision, new ScanSearch(task, Numerics.messages(task, precision), settings.iterations()));
    }

    @Override
    public SoftSearch openSoft(DecodingTask task) {
        ReceiverSearch.requireNoDrawnBits(task, NAME);
        return new SoftScan(task, settings.iterations());
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super(
                    NAME,
                    "Soft cancellation: belief propagation in the order of successive cancellation",
                    ScanDecoder.class);
        }
    }
}
