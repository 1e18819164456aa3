package io.polarshape.engine.experiment;

import java.util.List;

/** An experiment file, read and checked. */
public record Experiment(
        String name, long seed, SnrAxis snr, StopRule stop, List<String> bounds, List<Scheme> schemes) {}
