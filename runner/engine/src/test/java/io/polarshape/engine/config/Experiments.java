package io.polarshape.engine.config;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.engine.InputException;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.plugin.Preflight;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.function.Executable;

/** A sound experiment to vary, and the steps of {@code check}. */
final class Experiments {
    static final Catalog CATALOG = Catalog.load(List.of());

    static final String CLEAN = """
            constellation: {type: ask, order: 8}
            length: 64
            rate: 1.75
            decoder: {type: ca-scl, list: 32}
            snr: 12
            stop: {errors: 100, frames: 1000000}
            schemes:
              - name: MLHY
                shaper: {type: hy, shaping-bits: 23, kappa: -1}
                design-snr: 13
                crc: crc7
              - name: uniform
                shaper: uniform
            """;

    private Experiments() {}

    /** The clean experiment with one piece replaced. */
    static String with(String piece, String replacement) {
        assertTrue(CLEAN.contains(piece), piece);
        return CLEAN.replace(piece, replacement);
    }

    static Experiment read(String text, String... overrides) {
        return new ExperimentReader(CATALOG).parse(text, "x.yaml", Path.of(""), List.of(overrides));
    }

    static Experiment check(String text, String... overrides) {
        Experiment experiment = read(text, overrides);
        Preflight.check(experiment, CATALOG, notice -> {});
        return experiment;
    }

    static void assertRefused(Executable step, String start, String... words) {
        String message = assertThrows(InputException.class, step).getMessage();
        assertTrue(message.startsWith(start), message);
        for (String word : words) {
            assertTrue(message.contains(word), message);
        }
    }
}
