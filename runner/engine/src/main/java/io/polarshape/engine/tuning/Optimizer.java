package io.polarshape.engine.tuning;

/** Searches for a better code within a time budget. */
public final class Optimizer {
    private Optimizer() {}
}
