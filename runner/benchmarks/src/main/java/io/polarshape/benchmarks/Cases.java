package io.polarshape.benchmarks;

import io.polarshape.api.support.Snr;
import io.polarshape.engine.config.ExperimentReader;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.plugin.AssembledScheme;
import io.polarshape.engine.plugin.Assembler;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.search.Designer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The codes that are timed, designed as a user's would be. */
final class Cases {
    static final double BINARY_EBN0_DB = 2.5;

    private static final Catalog CATALOG = Catalog.load(List.of());
    private static final String ASK = "constellation: {type: ask, order: 8}, length: 64, rate: 1.75, ";
    private static final String PAM = "constellation: {type: pam, order: 4}, length: 64, rate: 1.25, ";
    private static final Map<String, String> PAPER = Map.of(
            "ask8-mlhy", ASK + "shaper: {type: hy, shaping-bits: 23, kappa: -1}, design-snr: 13, crc: crc7",
            "ask8-pas", ASK + "shaper: {type: ccdm, kappa: -0.6}, design-snr: 8, crc: crc4",
            "pam4-mlhy", PAM + "shaper: {type: hy, shaping-bits: 24, kappa: -0.9}, design-snr: 18.1",
            "pam4-pas", PAM + "shaper: {type: ccdm, kappa: -3.9}, design-snr: 14.5");

    private Cases() {}

    static Scheme paper(String name) {
        return scheme(Objects.requireNonNull(PAPER.get(name), name));
    }

    /** Where the paper's case has a frame error rate of about 5e-3. */
    static double paperSnrDb(String name) {
        return name.startsWith("ask") ? 12.5 : 13;
    }

    /** BPSK at rate 1/2, with a CRC-8 under a list. Lanes of 0 bits are the design's own choice. */
    static Scheme binary(int length, int list, int laneBits) {
        return scheme(
                "constellation: bpsk, rate: 0.5, shaper: uniform, construction: polarization-weight, design-snr: 5"
                        + ", length: " + length + ", crc: " + (list > 1 ? "crc8" : "none")
                        + ", decoder: {type: ca-scl, list: " + list + (laneBits > 0 ? ", lane-bits: " + laneBits : "")
                        + "}");
    }

    static double binarySnrDb() {
        return BINARY_EBN0_DB + Snr.offsetDb(0.5, false);
    }

    static Scheme scheme(String keys) {
        return new ExperimentReader(CATALOG)
                .parse("{snr: 10, schemes: [{name: case, " + keys + "}]}", "benchmark", Path.of(""))
                .schemes()
                .get(0);
    }

    static AssembledScheme assemble(Scheme scheme) {
        return new Assembler(CATALOG).assemble(scheme);
    }

    static DesignedScheme design(Scheme scheme) {
        return new Designer(CATALOG, notice -> {}).design(scheme);
    }
}
