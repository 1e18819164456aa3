package io.polarshape.engine.experiment;

import java.util.Map;

/** Writes experiments so that reading gives them back. Tables of numbers are inlined, so no other file is needed. */
public final class ExperimentWriter {
    private ExperimentWriter() {}

    /** A whole experiment as YAML. */
    public static String yaml(Experiment experiment) {
        throw new UnsupportedOperationException();
    }

    /** One entry of {@code schemes} as maps, lists, strings, numbers and booleans. */
    public static Map<String, Object> plain(Scheme scheme) {
        throw new UnsupportedOperationException();
    }
}
