package io.polarshape.engine;

import io.polarshape.api.Seeds;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * SplitMix64 with ziggurat sampling. It gives the same numbers on every JDK, and starts again from a new seed at no
 * cost, which is how each frame gets randomness of its own. One thread uses it at a time.
 */
public final class SeededRandom implements RandomGenerator {
    private long seed;
    private long drawn;
    private final ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(this::nextLong);
    private final ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(this::nextLong);

    public SeededRandom(long seed) {
        this.seed = seed;
    }

    public void restart(long newSeed) {
        seed = newSeed;
        drawn = 0;
    }

    @Override
    public long nextLong() {
        return Seeds.derive(seed, drawn++);
    }

    @Override
    public double nextGaussian() {
        return gaussian.sample();
    }

    @Override
    public double nextGaussian(double mean, double deviation) {
        return mean + deviation * gaussian.sample();
    }

    @Override
    public double nextExponential() {
        return exponential.sample();
    }
}
