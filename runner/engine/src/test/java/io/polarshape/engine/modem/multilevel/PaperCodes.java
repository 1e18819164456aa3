package io.polarshape.engine.modem.multilevel;

import io.polarshape.api.Layout;
import io.polarshape.engine.config.ExperimentReader;
import io.polarshape.engine.modem.Codes;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.search.Drafter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Designs codes with the real plugins. */
final class PaperCodes {
    static final String ASK8 = "constellation: {type: ask, order: 8}, length: 64, rate: 1.75, ";
    static final String PAM4 = "constellation: {type: pam, order: 4}, length: 64, rate: 1.25, ";

    private static final Catalog CATALOG = Catalog.of();

    private PaperCodes() {}

    /** Returns the shaper's own design, with no search after it, for keys in YAML's flow style. */
    static DesignedScheme draft(String keys) {
        return new Drafter(CATALOG)
                .draft(new ExperimentReader(CATALOG)
                        .parse("{" + keys + "}", "test.yaml", Path.of("."))
                        .schemes()
                        .get(0))
                .code();
    }

    /** Returns how many bits of each level have a use. */
    static String perLevel(DesignedScheme code, Layout.Use use) {
        Layout layout = Codes.shaped(code).layout();
        return IntStream.range(0, layout.levels())
                .mapToObj(level -> Long.toString(Arrays.stream(layout.bits(use))
                        .filter(bit -> bit / layout.length() == level)
                        .count()))
                .collect(Collectors.joining(" "));
    }
}
