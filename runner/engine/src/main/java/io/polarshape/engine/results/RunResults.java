package io.polarshape.engine.results;

import java.util.List;
import java.util.Map;

/**
 * A run as plots and the report show it.
 *
 * @param perBit whether the user gave Eb/N0 rather than SNR
 * @param experimentYaml the resolved experiment, which repeats the run
 * @param versions of the program and of each plugin in use
 */
public record RunResults(
        String name, boolean perBit, List<Curve> curves, String experimentYaml, Map<String, String> versions) {}
