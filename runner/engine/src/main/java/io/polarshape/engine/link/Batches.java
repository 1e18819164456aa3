package io.polarshape.engine.link;

import io.polarshape.api.Bits;
import io.polarshape.engine.code.Code;
import org.apache.commons.math3.util.ArithmeticUtils;

/** How many frames go through the chain at once. */
final class Batches {
    private static final int USUAL_FRAMES = 32;
    /** Log-likelihoods that stay in a core's cache. */
    private static final long CACHED_NUMBERS = 1 << 16;
    /** Log-likelihoods that a thread may hold to give a plugin the batch that it asks for: 32 MB. */
    private static final long MOST_NUMBERS = 1 << 23;

    private Batches() {}

    /** A multiple of every wish, as far as memory allows. */
    static int frames(Code code, int... wishes) {
        long numbersPerFrame =
                (long) code.format().length() * code.design().mapping().order();
        long unit = 1;
        for (int wish : wishes) {
            unit = ArithmeticUtils.lcm(unit, Math.max(1, wish));
        }
        long usual = Math.min(USUAL_FRAMES, CACHED_NUMBERS / numbersPerFrame);
        long wanted = unit * Math.max(1, usual / unit);
        return (int) Math.max(1, Math.min(wanted, MOST_NUMBERS / numbersPerFrame));
    }

    /** A string of zeros for each frame. */
    static long[][] strings(int frames, int bits) {
        return new long[frames][Bits.allocate(bits).length];
    }
}
