package io.polarshape.engine.config;

import io.polarshape.api.FrameFormat;
import io.polarshape.api.RateMatching;
import io.polarshape.engine.config.settings.Choice;
import io.polarshape.engine.config.settings.Kind;
import java.util.Map;

/**
 * What is known of a code when its roles are read. The number of its levels is not.
 *
 * @param length N, the bits of a level before any are left out. Some codes on QAM have 2N
 * @param sent the positions of a level that are sent
 * @param payloadBits the data and the CRC
 * @param isUniform whether every other bit is frozen
 * @param isMultilevel whether the modem is the built-in one; any other gets just the indices that are listed
 */
record RoleCode(int length, int sent, int payloadBits, boolean isUniform, boolean isMultilevel) {
    static RoleCode of(FrameFormat format, Map<Kind, Choice> plugins) {
        Choice shaper = plugins.get(Kind.SHAPER);
        return new RoleCode(
                RateMatching.codeLength(format.length()),
                format.length(),
                format.payloadBits(),
                shaper != null && shaper.type().equals(Keys.DEFAULT_PLUGINS.get(Kind.SHAPER)),
                Keys.hasDefaultModem(plugins));
    }
}
