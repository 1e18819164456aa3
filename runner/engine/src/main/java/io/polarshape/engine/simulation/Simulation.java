package io.polarshape.engine.simulation;

/** Runs blocks of frames until the stop rule ends a point. */
public final class Simulation {
    private Simulation() {}
}
