package io.polarshape.engine.code;

import io.polarshape.api.BitChannels;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Design;
import io.polarshape.api.Distributions;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Precision;
import io.polarshape.api.Shaper;
import io.polarshape.engine.assembly.Parts;
import io.polarshape.engine.information.Snr;
import java.util.Arrays;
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

    /** A word that the measurement never saw may still be sent, so the receiver must not rule it out. */
    private static final double LEAST_PRIOR = 1e-6;

    /** E[|X|²] of the symbols really sent. */
    public double energy() {
        return Distributions.mean(realized, parts.constellation().energies());
    }

    public double noiseVariance(double snrDb) {
        return Snr.noiseVariance(energy(), snrDb);
    }

    public FrameFormat format() {
        return parts.scheme().format();
    }

    public Shaper shaper() {
        return parts.shaper().orElseThrow();
    }

    /** The probability that the receiver assumes for each word. */
    public double[] prior() {
        return Distributions.normalized(Arrays.stream(design.mapping().wordDistribution(realized))
                .map(probability -> Math.max(probability, LEAST_PRIOR))
                .toArray());
    }

    /** What the receiver's decoder searches. */
    public DecodingTask receiverTask() {
        return shaper().receiverTask(design, prior(), parts.decoder().listSize());
    }

    public Code withReceiverPrecision(Precision precision) {
        return new Code(parts, design, realized, precision, bitChannels);
    }
}
