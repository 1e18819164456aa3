package io.polarshape.decoders;

import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Precision;
import io.polarshape.decoders.plain.SoftListSearch;
import java.util.List;

/** What the built-in decoders share: they differ in their list, and in whether the CRC helps to choose from it. */
abstract class SuccessiveCancellation implements Decoder {
    private final int listSize;
    private final Numerics numerics;

    SuccessiveCancellation(int listSize, Numerics numerics) {
        this.listSize = listSize;
        this.numerics = numerics;
    }

    @Override
    public final int listSize() {
        return listSize;
    }

    @Override
    public final boolean hasAlternatives() {
        return listSize > 1;
    }

    @Override
    public final boolean followsFeedback() {
        return true;
    }

    @Override
    public final List<Precision> precisions(DecodingTask task) {
        return numerics.precisions(task);
    }

    @Override
    public Search open(DecodingTask task, Precision precision) {
        return Numerics.open(task, precision);
    }

    @Override
    public final SoftSearch openSoft(DecodingTask task) {
        return SoftListSearch.of(task);
    }
}
