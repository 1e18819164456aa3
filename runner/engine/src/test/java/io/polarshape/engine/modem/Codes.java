package io.polarshape.engine.modem;

import io.polarshape.api.Design;
import io.polarshape.engine.config.ExperimentReader;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.modem.multilevel.MultilevelModem;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.search.Designer;
import java.nio.file.Path;
import java.util.List;

/** Schemes and codes for tests, from the keys of a YAML flow mapping. */
public final class Codes {
    public static final Catalog CATALOG = Catalog.load(List.of());

    public static final String SHAPED = "constellation: {type: ask, order: 4}, length: 32, rate: 1, design-snr: 9,"
            + " shaper: {type: hy, nu: 0.1, shaping-bits: 8}, decoder: {type: ca-scl, list: 4}, crc: crc4";

    private Codes() {}

    public static Scheme scheme(Catalog catalog, String keys) {
        return new ExperimentReader(catalog)
                .parse("{" + keys + "}", "test.yaml", Path.of("."))
                .schemes()
                .get(0);
    }

    public static DesignedScheme of(Catalog catalog, String keys) {
        return new Designer(catalog, notice -> {}).design(scheme(catalog, keys));
    }

    public static DesignedScheme of(String keys) {
        return of(CATALOG, keys);
    }

    public static String json(DesignedScheme code) {
        return SavedCode.of(code).toJson();
    }

    /** What the shaper of a multilevel code designed. */
    public static Design shaped(DesignedScheme code) {
        return ((MultilevelModem) code.modem()).shapersDesign(code.design());
    }
}
