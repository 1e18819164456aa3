package io.polarshape.api;

import java.util.random.RandomGenerator;

/** Ranks the bit channels of all levels together, with and without the channel's output. */
public interface Construction {
    /**
     * {@return the bit channels of a code}
     *
     * @param channel the words' distribution, and the channel that they see at the design SNR
     * @param length N, the bits of a level: a power of two
     * @param random the only source of randomness
     */
    BitChannels rank(MultilevelChannel channel, int length, RandomGenerator random);

    /**
     * {@return whether the ranking allows for the positions that {@link MultilevelChannel#rateMatching} leaves unsent}
     * An order that ignores them suits a shortened code, but can ruin a punctured one. So without this, the first guess is
     * to shorten, and a punctured code gets a warning.
     */
    default boolean followsRateMatching() {
        return false;
    }
}
