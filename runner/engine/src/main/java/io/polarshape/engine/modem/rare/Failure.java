package io.polarshape.engine.modem.rare;

/**
 * A frame with noise under which the receiver gets it wrong. Copies share its arrays, which never change.
 *
 * @param normals the numbers that {@link Noise} turns into the channel's outputs
 * @param energy their sum of squares
 */
record Failure(Frame frame, double[] normals, double energy, int wrongBits) {
    /** What was sent, with the seeds of the randomness that both ends share and of any that the noise leaves open. */
    record Frame(long[] data, int[] points, long sharedSeed, long noiseSeed) {}

    static Failure of(Frame frame, double[] normals, int wrongBits) {
        double energy = 0;
        for (double normal : normals) {
            energy += normal * normal;
        }
        return new Failure(frame, normals.clone(), energy, wrongBits);
    }
}
