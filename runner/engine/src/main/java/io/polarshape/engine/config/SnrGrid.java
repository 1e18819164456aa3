package io.polarshape.engine.config;

import java.util.List;

/**
 * The points of a curve as the user gave them.
 *
 * @param valuesDb empty for a channel that has no SNR
 * @param perBit whether the values are Eb/N0 rather than SNR
 */
public record SnrGrid(List<Double> valuesDb, boolean perBit) {}
