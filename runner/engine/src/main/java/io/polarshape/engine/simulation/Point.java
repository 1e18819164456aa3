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
     * The frames in a block of a code. Long codes get few, so that a block stays a small amount of work, but enough
     * that frames and paths together fill 32 lanes. Nothing of the machine enters, or the counts would depend on it.
     */
    public static int blockFrames(int length, int listSize) {
        if (length <= 256) {
            return 64;
        }
        return length <= 4096 ? 32 : Math.max(Math.max(1, 65_536 / length), 32 / Integer.highestOneBit(listSize));
    }
}
