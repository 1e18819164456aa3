package io.polarshape.codes.propagation;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector twin of {@link Quantizer#steps}. One thread uses it at a time. */
final class LaneQuantizer {
    private static final VectorSpecies<Float> FLOATS =
            LaneChecks.hardwareBits() >= 256 ? FloatVector.SPECIES_256 : FloatVector.SPECIES_128;

    private final Quantizer quantizer;
    private final int[] steps;

    LaneQuantizer(Quantizer quantizer, int length) {
        this.quantizer = quantizer;
        steps = new int[length];
    }

    /** A word's LLRs in steps, until the next call. */
    int[] steps(float[] llrs, int first, float scale) {
        int low = Quantizer.ROUNDER_BITS - quantizer.channelBound();
        int high = Quantizer.ROUNDER_BITS + quantizer.channelBound();
        int done = 0;
        for (; done < FLOATS.loopBound(steps.length); done += FLOATS.length()) {
            FloatVector.fromArray(FLOATS, llrs, first + done)
                    .mul(scale)
                    .add(Quantizer.ROUNDER)
                    .reinterpretAsInts()
                    .max(low)
                    .min(high)
                    .sub(Quantizer.ROUNDER_BITS)
                    .intoArray(steps, done);
        }
        for (; done < steps.length; done++) {
            steps[done] = quantizer.steps(llrs[first + done], scale);
        }
        return steps;
    }
}
