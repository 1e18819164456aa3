package io.polarshape.codes;

import io.polarshape.api.Code;

/** A decoder that works on many frames at once, and takes a single frame for a batch of one. */
public interface BatchDecoder extends Code.SoftDecoder {
    @Override
    void decodeAll(float[][] llrs, int count, long[][] inputs, boolean[] passed);

    @Override
    default boolean decode(float[] llrs, long[] inputs) {
        boolean[] passed = new boolean[1];
        decodeAll(new float[][] {llrs}, 1, new long[][] {inputs}, passed);
        return passed[0];
    }
}
