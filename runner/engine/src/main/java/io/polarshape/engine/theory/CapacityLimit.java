package io.polarshape.engine.theory;

import io.polarshape.engine.Axes;
import java.util.OptionalDouble;

/**
 * What the best input of a family achieves.
 *
 * @param rate in bits a symbol: the rate that was asked for or, on a channel without an SNR, the most that is carried
 * @param snrDb the least SNR that carries the rate; absent if the channel has no SNR, or if no SNR is enough
 * @param distribution the best input
 */
public record CapacityLimit(InputFamily input, double rate, OptionalDouble snrDb, double[] distribution) {
    /** The limit in the user's symbols, for one that was found on the plugins' points. */
    public CapacityLimit inSymbols(Axes axes) {
        return new CapacityLimit(input, axes.positions() * rate, snrDb, axes.distribution(distribution));
    }
}
