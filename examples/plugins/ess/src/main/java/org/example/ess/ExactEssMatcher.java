package org.example.ess;

import io.polarshape.api.Bits;
import io.polarshape.api.Distributions;
import io.polarshape.api.Matcher;
import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;
import io.polarshape.api.SettingException;
import java.math.BigInteger;
import java.util.OptionalDouble;

/** Sphere shaping as in the textbook: the bits are the number of a sequence in a {@link Sphere}. */
public final class ExactEssMatcher implements Matcher {
    /** Each component becomes a key of the experiment file: this one is {@code max-energy}. */
    public record Settings(
            @Setting(value = "The bound on a sequence's energy; by default the least that suits the target", min = 0)
            OptionalDouble maxEnergy) {}

    private final Sphere sphere;
    private final int bits;

    /** The runner passes in what the constructor asks for. */
    public ExactEssMatcher(Settings settings, Goal goal) {
        sphere = new Sphere(goal);
        if (settings.maxEnergy().isPresent()) {
            sphere.widenTo(settings.maxEnergy().getAsDouble());
            bits = sphere.size().bitLength() - 1;
        } else {
            int wanted = (int) (goal.length() * Distributions.entropy(goal.distribution()) + 1e-6);
            sphere.widenUntil(BigInteger.ONE.shiftLeft(wanted));
            bits = Math.min(wanted, sphere.size().bitLength() - 1);
        }
        if (bits < 0) {
            throw new SettingException("max-energy", "every sequence has more energy than this; raise the bound");
        }
    }

    @Override
    public int bits() {
        return bits;
    }

    @Override
    public void match(long[] data, int[] symbols) {
        BigInteger number = BigInteger.ZERO;
        for (int bit = 0; bit < bits; bit++) {
            number = Bits.get(data, bit) == 1 ? number.setBit(bit) : number;
        }
        sphere.sequence(number, symbols);
    }

    @Override
    public void dematch(int[] symbols, long[] data) {
        BigInteger number = admits(symbols) ? sphere.number(symbols) : BigInteger.ZERO;
        for (int bit = 0; bit < bits; bit++) {
            Bits.set(data, bit, number.testBit(bit) ? 1 : 0);
        }
    }

    @Override
    public boolean admits(int[] symbols) {
        return sphere.contains(symbols);
    }

    /** Gives the plugin its name. */
    public static final class Provider extends Plugin {
        /** For the service loader. */
        public Provider() {
            super("ess-exact", "Sphere shaping with exact counts, for short blocks", ExactEssMatcher.class);
        }
    }
}
