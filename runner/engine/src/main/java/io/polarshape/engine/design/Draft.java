package io.polarshape.engine.design;

import io.polarshape.api.Design;
import io.polarshape.engine.code.Code;
import io.polarshape.engine.experiment.Scheme;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A working code, and how it came about. Fresh from the {@link Drafter}, its receiver has the safe number format.
 *
 * @param asked the scheme before the shaper's choices were filled in
 * @param choices what the shaper chose for the settings that were left out
 * @param notes what the shaper wants the user to know
 */
public record Draft(Scheme asked, Code code, Map<String, Object> choices, List<String> notes) {
    /** The scheme with the choices filled in. */
    public Scheme scheme() {
        return code.parts().scheme();
    }

    public Draft with(Code finished) {
        return new Draft(asked, finished, choices, notes);
    }

    /** Whether both are the same code, as neighbouring design SNRs often give. */
    public boolean isLike(Draft other) {
        Design mine = code.design();
        Design theirs = other.code.design();
        return mine.layout().equals(theirs.layout())
                && Arrays.equals(mine.target(), theirs.target())
                && mine.state().equals(theirs.state())
                && scheme().plugins().equals(other.scheme().plugins())
                && scheme().format().equals(other.scheme().format())
                && scheme().crc().equals(other.scheme().crc());
    }
}
