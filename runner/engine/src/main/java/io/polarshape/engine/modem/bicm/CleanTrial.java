package io.polarshape.engine.modem.bicm;

import io.polarshape.api.Bits;
import io.polarshape.api.Code;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Tries a code without noise. Heavy puncturing, as of 5G's LDPC code on a tiny frame or at a rate near 1, can leave inputs
 * that the decoder never finds. The curve of such a code is right, but it is flat, and the user should be told why.
 */
final class CleanTrial {
    /** A lost input is guessed right half the time. */
    private static final int MOST_FRAMES = 16;

    private static final int MOST_BITS = 1 << 16;
    private static final float STRONG_LLR = 20;

    private CleanTrial() {}

    static boolean losesFrames(Code code, Code.Shape shape, RandomGenerator random) {
        int frames = Math.max(1, Math.min(MOST_FRAMES, MOST_BITS / shape.length()));
        long[][] inputs = new long[frames][Bits.allocate(shape.inputs()).length];
        long[][] codewords = new long[frames][Bits.allocate(shape.length()).length];
        Arrays.stream(inputs).forEach(bits -> Bits.randomize(bits, shape.inputs(), random));
        code.encoder(shape).encodeAll(inputs, frames, codewords);
        float[][] llrs = new float[frames][shape.length()];
        for (int frame = 0; frame < frames; frame++) {
            for (int bit = 0; bit < shape.length(); bit++) {
                llrs[frame][bit] = Bits.get(codewords[frame], bit) == 0 ? STRONG_LLR : -STRONG_LLR;
            }
        }
        long[][] decoded = new long[frames][inputs[0].length];
        code.decoder(shape).decodeAll(llrs, frames, decoded, new boolean[frames]);
        return !Arrays.deepEquals(inputs, decoded);
    }
}
