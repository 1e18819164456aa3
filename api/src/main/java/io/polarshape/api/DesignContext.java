package io.polarshape.api;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;

/** What the runner offers a shaper while it designs a code. */
public interface DesignContext {
    /** {@return the design SNR; 0 where the channel has no SNR} */
    double designSnrDb();

    /**
     * {@return the bit channels that the scheme's construction finds at the design SNR}
     *
     * @param mapping how words select points
     * @param target the probability of each point
     */
    BitChannels bitChannels(Mapping mapping, double[] target);

    /** {@return the bit roles that the user gave in place of a construction; the shaper checks that they fit} */
    Optional<Layout> givenLayout();

    /**
     * {@return which positions of the code are sent; the construction and the given roles follow it already}
     *
     * @param sent the frame's length times the mapping's parts
     */
    default RateMatching rateMatching(int sent) {
        return RateMatching.whole(sent);
    }

    /** {@return under {@code frozen: pac} the generator, as in {@link PolarKeys}; {@code FrozenBits} takes care of it} */
    default OptionalLong precoder() {
        return OptionalLong.empty();
    }

    /** {@return a fresh generator, seeded from the design seed} */
    RandomGenerator random();

    /**
     * Reports the value that the shaper chose for a setting that the user left out. It is printed and saved, and is
     * where a search over that setting starts.
     *
     * @param key the setting's key
     * @param value a number, a boolean or a word that, written there, would give this same design
     */
    void choose(String key, Object value);

    /**
     * Names another design that is worth a try, however far from the chosen one. The automatic design tries it if it
     * changes only what was reported to {@link #choose}.
     *
     * @param settings by their keys, with values as for {@link #choose}
     * @param designSnrDb the design SNR to try them at, unless the user gave one
     */
    default void suggest(Map<String, Object> settings, double designSnrDb) {}

    /**
     * Tells the user something about the design.
     *
     * @param message one line
     */
    void note(String message);

    /**
     * Tells the user that the design is poor, and what to do about it. The runner saves the warning with the code, and
     * repeats it in the report.
     *
     * @param message one line
     */
    default void warn(String message) {
        note(message);
    }
}
