package io.polarshape.engine.config;

import static io.polarshape.engine.config.Experiments.CLEAN;
import static io.polarshape.engine.config.Experiments.assertRefused;
import static io.polarshape.engine.config.Experiments.read;
import static io.polarshape.engine.config.Experiments.with;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.polarshape.engine.config.settings.Kind;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverrideAndSweepTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stop.errors=400 | errors: 100 | errors: 400
            snr=[1, 2] | snr: 12 | snr: [1, 2]
            ebn0=3 | snr: 12 | ebn0: 3
            data-bits=100 | rate: 1.75 | data-bits: 100
            decoder.list=8 | list: 32 | list: 8
            decoder.type=scl | ca-scl | scl
            decoder=sc | {type: ca-scl, list: 32} | sc
            shaper.kappa=-2 | kappa: -1 | kappa: -2
            shaper.kappa=null | , kappa: -1 | ''
            schemes.MLHY.crc=crc4 | crc7 | crc4
            schemes.uniform.name=a: b | name: uniform | name: "a: b"
            """)
    void anOverrideEqualsTheEditedFile(String override, String piece, String replacement) {
        assertEquals(read(with(piece, replacement)), read(CLEAN, override));
    }

    @Test
    void anOverrideWinsOverASchemesOwnValueAndReachesDefaults() {
        for (Scheme scheme :
                read(CLEAN, "design-snr=9", "construction.frames=10").schemes()) {
            assertEquals(9, scheme.designSnrDb().orElseThrow());
            assertEquals(Optional.of(10L), scheme.plugin(Kind.CONSTRUCTION).value("frames"));
        }
    }

    @Test
    void anOverrideReachesANestedMatcher() {
        Scheme scheme = read(CLEAN, "shaper=pas", "shaper.matcher=hy", "shaper.matcher.list=4")
                .schemes()
                .get(0);
        assertEquals(Optional.of(4L), scheme.plugin(Kind.SHAPER).value("matcher.list"));
    }

    @Test
    void aSchemesNameMayHoldDotsAndEqualsSigns() {
        Experiment experiment = read(with("name: uniform", "name: R = 1.5"), "schemes.R = 1.5.rate=1.5");
        assertEquals(
                List.of(1.75, 1.5),
                experiment.schemes().stream().map(Scheme::rate).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            length | write KEY=VALUE
            lenght=64 | did you mean "length"?
            length=0 | at least 1
            stop.error=1 | did you mean "errors"?
            shaper.kapa=1 | did you mean "kappa"?
            schemes.MLYH.crc=none | did you mean "MLHY"?
            schemes.uniform.shaper.kappa=1 | unknown shaper setting "kappa"
            sweep.seed=[1, 2] | seed cannot be swept
            sweep.length=[64, 64.0] | twice
            """)
    void anOverrideThatCannotApplyIsRefused(String override, String words) {
        assertRefused(() -> read(CLEAN, override), "--set " + override + ": ", words);
    }

    @Test
    void aSweepGivesEverySchemeOnceForEachCombination() {
        Experiment experiment = read(CLEAN + "sweep: {length: [32, 2^7], decoder.list: [1, 8]}");
        assertEquals(8, experiment.schemes().size());
        Scheme scheme = experiment.schemes().get(2);
        assertEquals("MLHY, length = 128, decoder.list = 1", scheme.label());
        assertEquals(224, scheme.format().dataBits());
        assertEquals(Optional.of(1L), scheme.plugin(Kind.DECODER).value("list"));
    }

    @Test
    void aSchemeThatLacksASweptSettingRunsOnce() {
        assertEquals(
                List.of("MLHY, shaper.kappa = -2", "MLHY, shaper.kappa = 0.5", "uniform"),
                labels(read(CLEAN + "sweep: {shaper.kappa: [-2, .50]}")));
    }

    @Test
    void anOverrideFixesASweptKey() {
        Experiment experiment = read(CLEAN + "sweep: {length: [32, 128]}", "length=256");
        assertEquals(List.of("MLHY", "uniform"), labels(experiment));
        assertEquals(256, experiment.schemes().get(0).format().length());
    }

    @Test
    void aBadSweptValueIsRefusedWhereItStands() {
        assertRefused(() -> read(CLEAN + "sweep: {length: [32, 0]}"), "x.yaml:14:22", "at least 1");
    }

    private static List<String> labels(Experiment experiment) {
        return experiment.schemes().stream().map(Scheme::label).toList();
    }
}
