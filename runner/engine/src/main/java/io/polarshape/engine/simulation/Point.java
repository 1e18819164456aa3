package io.polarshape.engine.simulation;

/**
 * A code at an SNR, to be simulated.
 *
 * @param code the code's place in the workers' list
 * @param snrDb ignored by a channel that has no SNR
 * @param start what earlier runs found, or {@link Tally#EMPTY}
 */
public record Point(int code, double snrDb, int blockFrames, Tally start) {
    /**
     * The frames in a block of a code. Short codes get enough to fill a decoder's lanes with frames; long ones get few,
     * so that a block stays a small amount of work. Nothing but the length enters, or counts would vary by machine.
     */
    public static int blockFrames(int length) {
        if (length <= 256) {
            return 64;
        }
        return length <= 4096 ? 32 : Math.max(1, 65_536 / length);
    }
}
