package io.polarshape.engine.modem.rare;

import io.polarshape.api.Channel;
import io.polarshape.engine.modem.DesignedScheme;
import java.util.random.RandomGenerator;

/** A channel at one noise variance, as a function of independent standard Gaussian numbers. One thread uses it at a time. */
interface Noise {
    /** How many of the numbers a frame takes. */
    int dimensions();

    /**
     * Sends one frame.
     *
     * @param points holds the frame from {@code from} on
     * @param seed of any randomness that the numbers do not cover
     * @param outputs receives {@code [number][position]}, from the same position on
     */
    void send(int[] points, int from, double[] normals, long seed, double[][] outputs);

    /** A random step that changes no output, and so needs no decoder. It keeps the distribution of noise of this scale. */
    default Failure shaken(Failure failure, double scale, RandomGenerator random) {
        return failure;
    }

    static Noise of(DesignedScheme code, double noiseVariance) {
        return code.channel() instanceof Channel.Discrete
                ? new ListedNoise(code, noiseVariance)
                : new ReplayedNoise(
                        (Channel.Replayable) code.channel(), code.format().length(), noiseVariance);
    }
}
