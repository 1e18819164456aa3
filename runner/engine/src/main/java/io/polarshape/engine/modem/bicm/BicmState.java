package io.polarshape.engine.modem.bicm;

import io.polarshape.api.Fields;
import java.util.Map;

/**
 * All that a design decides.
 *
 * @param inputs k, the bits that the code takes
 * @param seed of the matcher, or of a random interleaver
 * @param matcher what the matcher saved
 */
record BicmState(int inputs, long seed, Map<String, String> matcher) {
    static final String INPUTS = "inputs";
    private static final String SEED = "seed";
    private static final String MATCHER = "matcher";

    static BicmState of(Fields fields) {
        return new BicmState(
                fields.integer(INPUTS),
                fields.whole(SEED),
                fields.group(MATCHER).texts());
    }

    Fields fields() {
        return Fields.of(Map.of(INPUTS, inputs, SEED, seed, MATCHER, matcher));
    }
}
