package io.polarshape.engine.code;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Design;
import io.polarshape.api.Distributions;
import io.polarshape.api.Precision;
import io.polarshape.engine.assembly.Parts;
import java.util.Optional;

/**
 * A finished design: all that both ends need.
 *
 * @param parts whose scheme has every automatic choice filled in
 * @param realized the probability with which each point is really sent
 * @param receiverPrecision the number format of the receiver's decoder
 * @param bitChannels what the construction found, if one ran
 */
public record Code(
        Parts parts, Design design, double[] realized, Precision receiverPrecision, Optional<BitChannels> bitChannels) {

    /** E[|X|²] of the symbols really sent. */
    public double energy() {
        return Distributions.mean(realized, parts.constellation().energies());
    }
}
