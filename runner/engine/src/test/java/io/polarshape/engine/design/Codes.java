package io.polarshape.engine.design;

import io.polarshape.engine.code.Code;
import io.polarshape.engine.experiment.ExperimentReader;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Catalog;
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

    public static Code of(Catalog catalog, String keys) {
        return new Designer(catalog, notice -> {}).design(scheme(catalog, keys));
    }

    public static Code of(String keys) {
        return of(CATALOG, keys);
    }
}
