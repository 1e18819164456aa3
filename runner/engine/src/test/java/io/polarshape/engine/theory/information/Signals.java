package io.polarshape.engine.theory.information;

import io.polarshape.engine.config.ExperimentReader;
import io.polarshape.engine.plugin.AssembledScheme;
import io.polarshape.engine.plugin.Assembler;
import io.polarshape.engine.plugin.Catalog;
import java.nio.file.Path;
import java.util.List;

/** Built-in constellations and channels for tests, written as in an experiment file. */
public final class Signals {
    public static final String ASK_8 = "{type: ask, order: 8}";
    public static final String PAM_4 = "{type: pam, order: 4}";
    public static final String ASYMMETRIC_DMC =
            "{type: dmc, transitions: [[1, 0, 0, 0], [0, 1, 0, 0], [0.35, 0.35, 0.3, 0], [0.35, 0.35, 0, 0.3]]}";

    private static final Catalog CATALOG = Catalog.load(List.of());

    private Signals() {}

    public static AssembledScheme of(String constellation, String channel) {
        return of(constellation, channel, 0.5);
    }

    public static AssembledScheme of(String constellation, String channel, double rate) {
        String text = "constellation: " + constellation + "\nchannel: " + channel + "\nlength: 64\nrate: " + rate
                + (channel.startsWith("{") ? "" : "\nsnr: 0") + "\nschemes: [{name: test, shaper: uniform}]";
        return new Assembler(CATALOG)
                .assemble(new ExperimentReader(CATALOG)
                        .parse(text, "test.yaml", Path.of(""))
                        .schemes()
                        .get(0));
    }
}
