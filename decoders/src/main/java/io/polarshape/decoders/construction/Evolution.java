package io.polarshape.decoders.construction;

/** Follows each level's LLRs through the polar transform, to the entropy of every bit channel. */
final class Evolution {
    /** Past these odds, an entropy within 10⁻⁴⁰ of 0 or 1, the first-order recursion is as good as the density. */
    private static final double POLARIZED = 92;

    private Evolution() {}

    /** The {@link EntropyOdds} of the mN bit channels, from the density of each level's code bits. */
    static double[] odds(Density[] levels, int length) {
        double[] odds = new double[levels.length * length];
        for (int level = 0; level < levels.length; level++) {
            descend(levels[level], odds, level * length, length);
        }
        return odds;
    }

    private static void descend(Density density, double[] odds, int first, int count) {
        double own = density.odds();
        if (count == 1 || Math.abs(own) > POLARIZED) {
            extrapolate(own, odds, first, count);
            return;
        }
        Density worse = new Density();
        Density better = new Density();
        density.split(worse, better);
        descend(worse, odds, first, count / 2);
        descend(better, odds, first + count / 2, count / 2);
    }

    /** A small H doubles in the worse channel and is squared in the better one; a small 1 − H does the reverse. */
    private static void extrapolate(double own, double[] odds, int first, int count) {
        if (count == 1) {
            odds[first] = own;
            return;
        }
        extrapolate(own < 0 ? own + EntropyOdds.LN_2 : 2 * own, odds, first, count / 2);
        extrapolate(own < 0 ? 2 * own : own - EntropyOdds.LN_2, odds, first + count / 2, count / 2);
    }
}
