package io.polarshape.api;

/** Derives independent random numbers from a seed. The function is fixed for good: saved codes depend on it. */
public final class Seeds {
    private Seeds() {}

    /**
     * {@return output number {@code index}, from 0, of the SplitMix64 generator (Steele, Lea and Flood 2014)}
     *
     * @param seed the generator's seed
     * @param index which of its outputs
     */
    public static long derive(long seed, long index) {
        long value = seed + (index + 1) * 0x9E3779B97F4A7C15L;
        value = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        value = (value ^ (value >>> 27)) * 0x94D049BB133111EBL;
        return value ^ (value >>> 31);
    }

    /**
     * {@return the same output as a number from 0 up to, but not including, 1}
     *
     * @param seed the generator's seed
     * @param index which of its outputs
     */
    public static double uniform(long seed, long index) {
        return (derive(seed, index) >>> 11) * 0x1.0p-53;
    }
}
