package io.polarshape.engine.experiment;

import java.util.List;

/**
 * An experiment file, read and checked.
 *
 * @param places where the top level's keys were written, for messages
 */
public record Experiment(
        String name, long seed, SnrAxis snr, StopRule stop, List<String> bounds, List<Scheme> schemes, Places places) {

    /** An experiment that was not read from a file. */
    public Experiment(String name, long seed, SnrAxis snr, StopRule stop, List<String> bounds, List<Scheme> schemes) {
        this(name, seed, snr, stop, bounds, schemes, Places.NONE);
    }

    public Experiment withSchemes(List<Scheme> changed) {
        return new Experiment(name, seed, snr, stop, bounds, changed, places);
    }
}
