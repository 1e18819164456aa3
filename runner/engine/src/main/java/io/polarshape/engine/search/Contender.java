package io.polarshape.engine.search;

import io.polarshape.api.ModemDesign;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.modem.DesignedScheme;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A working code in a search, and how it came about.
 *
 * @param guessedKeys the keys whose values are the modem's first guesses, and so open to races
 * @param suggestions other values of those keys that the modem finds worth a try
 * @param notes what the modem wants the user to know
 */
public record Contender(
        DesignedScheme code, List<String> guessedKeys, List<Map<String, Object>> suggestions, List<String> notes) {
    /** The scheme with the choices filled in. */
    public Scheme scheme() {
        return code.scheme();
    }

    public Contender with(DesignedScheme other) {
        return new Contender(other, guessedKeys, suggestions, notes);
    }

    /** Whether both are the same code, as neighbouring design SNRs often give. */
    public boolean isLike(Contender other) {
        ModemDesign mine = code.design();
        ModemDesign theirs = other.code.design();
        return Arrays.equals(mine.target(), theirs.target())
                && scheme().plugins().equals(other.scheme().plugins())
                && scheme().format().equals(other.scheme().format())
                && scheme().polar().equals(other.scheme().polar())
                && scheme().crc().equals(other.scheme().crc())
                && code.modem()
                        .tuning()
                        .difference(mine.state(), theirs.state())
                        .isEmpty();
    }

    /** Whether both are the same code, or differ in a target that has next to no effect. */
    boolean isNear(Contender other) {
        ModemDesign mine = code.design();
        ModemDesign theirs = other.code.design();
        return isLike(other)
                || (!Arrays.equals(mine.target(), theirs.target())
                        && code.modem().tuning().isNear(mine, theirs));
    }
}
