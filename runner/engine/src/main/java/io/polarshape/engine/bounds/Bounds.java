package io.polarshape.engine.bounds;

import io.polarshape.engine.code.Code;
import java.util.List;

/** The limits that are drawn beside a code's curve. */
public final class Bounds {
    private Bounds() {}

    /** The named bounds of a code; {@code snrsDb} is empty where the channel has no SNR. */
    public static List<BoundPoint> of(Code code, List<String> names, List<Double> snrsDb) {
        throw new UnsupportedOperationException();
    }
}
