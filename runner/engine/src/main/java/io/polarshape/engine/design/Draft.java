package io.polarshape.engine.design;

import io.polarshape.engine.code.Code;
import io.polarshape.engine.experiment.Scheme;
import java.util.List;
import java.util.Map;

/**
 * A working code whose receiver still has the decoder's safe number format.
 *
 * @param choices what the shaper chose for the settings that were left out
 * @param notes what the shaper wants the user to know
 * @param rankedBySnr whether the ranking of the bit channels depends on the design SNR
 */
public record Draft(Code code, Map<String, Object> choices, List<String> notes, boolean rankedBySnr) {
    /** The scheme with the choices filled in. */
    public Scheme scheme() {
        return code.parts().scheme();
    }
}
