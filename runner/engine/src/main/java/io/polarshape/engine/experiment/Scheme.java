package io.polarshape.engine.experiment;

import io.polarshape.api.Crc;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Layout;
import io.polarshape.engine.plugins.Choice;
import io.polarshape.engine.plugins.Kind;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * One curve of an experiment, with the defaults and the sweep applied.
 *
 * @param name as the user wrote it; the schemes of a sweep share it
 * @param sweep the swept keys with this scheme's values as text, in the file's order
 * @param plugins by kind; a scheme has a shaper or, for rate loss, a matcher
 * @param format for a scheme with a matcher, {@code dataBits} is the length times the target's entropy
 * @param roles the bit roles, if the user gave them
 */
public record Scheme(
        String name,
        Map<String, String> sweep,
        Map<Kind, Choice> plugins,
        FrameFormat format,
        Crc crc,
        OptionalDouble designSnrDb,
        long designSeed,
        Optional<Layout> roles) {

    /** The name with the swept values, which no other scheme of the experiment has. */
    public String label() {
        return name
                + sweep.entrySet().stream()
                        .map(swept -> ", " + swept.getKey() + " = " + swept.getValue())
                        .collect(Collectors.joining());
    }
}
