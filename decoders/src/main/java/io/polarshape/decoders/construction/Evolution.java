package io.polarshape.decoders.construction;

import io.polarshape.api.RateMatching;
import org.jspecify.annotations.Nullable;

/** Follows each level's LLRs through the polar transform, to the entropy of every bit channel. */
final class Evolution implements Polarization<Evolution.BitChannel> {
    /** Past these odds, an entropy within 10⁻⁴⁰ of 0 or 1, the first-order recursion is as good as the density. */
    private static final double POLARIZED = 92;

    private Evolution() {}

    /** A channel's odds, and its density unless it has polarized. */
    record BitChannel(@Nullable Density density, double odds) {
        static BitChannel of(Density density) {
            double odds = density.odds();
            return new BitChannel(Math.abs(odds) > POLARIZED ? null : density, odds);
        }
    }

    /** The {@link EntropyOdds} of the mN bit channels, from the density of each level's code bits. */
    static double[] odds(Density[] levels, RateMatching matching) {
        double[] odds = new double[levels.length * matching.length()];
        for (int level = 0; level < levels.length; level++) {
            new Evolution().level(BitChannel.of(levels[level]), matching, odds, level * matching.length());
        }
        return odds;
    }

    @Override
    public Split<BitChannel> split(BitChannel first, BitChannel second) {
        Density upper = first.density();
        Density lower = second.density();
        if (upper != null && lower != null) {
            Density worse = new Density();
            Density better = new Density();
            upper.split(lower, worse, better);
            return new Split<>(BitChannel.of(worse), BitChannel.of(better));
        }
        // A perfect channel leaves the other one as the worse, and a useless one leaves it as the better.
        Density other = upper != null ? upper : lower;
        boolean perfect = (upper == null ? first : second).odds() < 0;
        return new Split<>(
                new BitChannel(perfect ? other : null, EntropyOdds.ofEither(first.odds(), second.odds())),
                new BitChannel(perfect ? null : other, -EntropyOdds.ofEither(-first.odds(), -second.odds())));
    }

    @Override
    public void descend(BitChannel channel, double[] odds, int first, int count) {
        Density density = channel.density();
        if (density == null) {
            extrapolate(channel.odds(), odds, first, count);
        } else {
            descend(density, odds, first, count);
        }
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
