package io.polarshape.engine.information;

import io.polarshape.engine.assembly.Assembler;
import io.polarshape.engine.assembly.Parts;
import io.polarshape.engine.experiment.ExperimentReader;
import io.polarshape.engine.plugins.Catalog;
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

    public static Parts of(String constellation, String channel) {
        return of(constellation, channel, 0.5);
    }

    public static Parts of(String constellation, String channel, double rate) {
        String text = "constellation: " + constellation + "\nchannel: " + channel + "\nlength: 64\nrate: " + rate
                + (channel.startsWith("{") ? "" : "\nsnr: 0") + "\nschemes: [{name: test, shaper: uniform}]";
        return new Assembler(CATALOG)
                .assemble(new ExperimentReader(CATALOG)
                        .parse(text, "test.yaml", Path.of(""))
                        .schemes()
                        .get(0));
    }
}
