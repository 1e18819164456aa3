package io.polarshape.engine.theory;

import java.util.OptionalDouble;

/**
 * What the best input of a family achieves.
 *
 * @param rate in bits a symbol: the rate that was asked for or, on a channel without an SNR, the mutual information
 * @param snrDb the least SNR that carries the rate; absent if the channel has no SNR, or if no SNR is enough
 * @param distribution the best input
 */
public record CapacityLimit(InputFamily input, double rate, OptionalDouble snrDb, double[] distribution) {}
