package io.polarshape.engine.design;

import io.polarshape.api.Constellation;
import io.polarshape.engine.code.Code;

/** Budgets of frames. They count steps of work, never time, so that a design is the same on every machine. */
final class Effort {
    /** Shorter lists are not much cheaper: what surrounds the decoder then takes most of the time. */
    private static final int LEAST_LIST = 8;

    private static final int MOST_CHEAP_COMPLEX_POINTS = 64;

    private Effort() {}

    /** The frames that fit into as much work as {@code usualFrames} of a code with 3 levels of 64 and a list of 32. */
    static long frames(Code code, long usualFrames) {
        int length = code.design().layout().length();
        int list = Math.max(LEAST_LIST, code.parts().decoder().listSize());
        return usualFrames
                * steps(64, 3, 32)
                / steps(length, code.design().mapping().levels(), list);
    }

    /** Whether mutual information is so slow to integrate that a shaper takes seconds to find each target. */
    static boolean targetsAreCostly(Constellation constellation) {
        return constellation.isComplex() && constellation.order() > MOST_CHEAP_COMPLEX_POINTS;
    }

    /** Each level passes through the tree, and each symbol is demapped over all words. */
    private static long steps(int length, int levels, int list) {
        long depth = Integer.numberOfTrailingZeros(length) + 2;
        return (long) length * list * (levels * depth + (1 << levels));
    }
}
