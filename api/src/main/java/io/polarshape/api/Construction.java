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
}
