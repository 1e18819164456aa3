package io.polarshape.testkit;

import io.polarshape.api.Bits;
import io.polarshape.api.Code;
import io.polarshape.engine.SeededRandom;
import java.util.random.RandomGenerator;

/**
 * Fixed frames for a code in one of its shapes. Every call gives new arrays with the same contents, so that a plugin which
 * writes into one spoils no other trial.
 */
record CodeFrames(Code code, Code.Shape shape) {
    /** More than a register has lanes, and no multiple of them. */
    static final int COUNT = 37;

    /** The LLR of a sent bit, given its sign: +1 for a 0, and −1 for a 1. */
    @FunctionalInterface
    interface Hearing {
        double llr(int sign, int frame, RandomGenerator random);
    }

    /** What a decoder made of all frames. */
    record Decisions(long[][] inputs, boolean[] passed) {}

    /** The noise differs from frame to frame, so that a decoder gets some right at once and others never. */
    static final Hearing NOISY = (sign, frame, random) -> {
        double deviation = 0.4 + 0.2 * (frame % 5);
        return 2 * (sign + deviation * random.nextGaussian()) / (deviation * deviation);
    };

    /** All zeros, all ones, then random strings. */
    long[][] inputs() {
        long[][] inputs = zeros(shape.inputs());
        for (int frame = 1; frame < COUNT; frame++) {
            Bits.randomize(inputs[frame], shape.inputs(), frame == 1 ? () -> -1 : new SeededRandom(frame));
        }
        return inputs;
    }

    long[][] codewords() {
        long[][] codewords = zeros(shape.length());
        code.encoder(shape).encodeAll(inputs(), COUNT, codewords);
        return codewords;
    }

    float[][] llrs(Hearing hearing) {
        long[][] codewords = codewords();
        float[][] llrs = new float[COUNT][shape.length()];
        SeededRandom random = new SeededRandom(2);
        for (int frame = 0; frame < COUNT; frame++) {
            for (int bit = 0; bit < shape.length(); bit++) {
                llrs[frame][bit] = (float) hearing.llr(1 - 2 * Bits.get(codewords[frame], bit), frame, random);
            }
        }
        return llrs;
    }

    Decisions decode(Code.SoftDecoder decoder, float[][] llrs, int count) {
        Decisions decisions = new Decisions(zeros(shape.inputs()), new boolean[COUNT]);
        decoder.decodeAll(llrs, count, decisions.inputs(), decisions.passed());
        return decisions;
    }

    /** A string of so many zeros for each frame. */
    static long[][] zeros(int bits) {
        return new long[COUNT][Bits.allocate(bits).length];
    }
}
