package io.polarshape.engine;

/** The outcome of some frames. */
public record Counts(long frames, long frameErrors, long bitErrors) {
    public static final Counts ZERO = new Counts(0, 0, 0);

    public Counts plus(Counts other) {
        return new Counts(frames + other.frames, frameErrors + other.frameErrors, bitErrors + other.bitErrors);
    }

    /** The share of wrong frames, of at least one. */
    public double fer() {
        return (double) frameErrors / frames;
    }

    /** An estimate of the frame error rate that is never 0 or 1, so that it can size a search. */
    public double smoothedFer() {
        return (frameErrors + 0.5) / (frames + 1);
    }
}
