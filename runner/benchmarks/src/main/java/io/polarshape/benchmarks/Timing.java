package io.polarshape.benchmarks;

import java.util.Comparator;
import java.util.Locale;

/**
 * One decoder's result on one code.
 *
 * @param variant which of its settings gave it
 */
record Timing(String variant, double microseconds, long frames, long frameErrors) {
    static final Comparator<Timing> FASTEST = Comparator.comparingDouble(Timing::microseconds);

    /** The better time of two rounds, with the frames of both. */
    Timing with(Timing other) {
        return new Timing(
                variant,
                Math.min(microseconds, other.microseconds),
                frames + other.frames,
                frameErrors + other.frameErrors);
    }

    double fer() {
        return (double) frameErrors / frames;
    }

    String cells() {
        return String.format(Locale.ROOT, "%.2f | %.1e | %s", microseconds, fer(), variant);
    }
}
