package io.polarshape.engine.link;

/** The outcome of some frames. */
public record Counts(long frames, long frameErrors, long bitErrors) {
    public static final Counts ZERO = new Counts(0, 0, 0);

    public Counts plus(Counts other) {
        return new Counts(frames + other.frames, frameErrors + other.frameErrors, bitErrors + other.bitErrors);
    }
}
