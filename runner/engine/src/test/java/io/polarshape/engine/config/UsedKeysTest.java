package io.polarshape.engine.config;

import static io.polarshape.engine.config.Experiments.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.FrameFormat;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.modem.Repetition;
import io.polarshape.engine.plugin.Readings;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which keys apply to a scheme, beside MLHY and a modem that asks for none of the polar ones. */
class UsedKeysTest {
    private static final String BOTH = """
            constellation: bpsk
            length: 32
            rate: 0.25
            crc: crc7
            frozen: dynamic
            shaper: hy
            decoder: {type: scl, list: 4}
            schemes:
              - {name: MLHY}
              - {name: mine, modem: repetition}
            """;

    private static List<Scheme> read(String text, String... overrides) {
        return new ExperimentReader(Repetition.CATALOG)
                .parse(text, "x.yaml", Path.of(""), List.of(overrides))
                .schemes();
    }

    @Test
    void topLevelKeysThatAModemDoesNotAskForArePassedOver() {
        List<Scheme> schemes = read(BOTH);

        assertEquals(new FrameFormat(32, 8, 7, true), schemes.get(0).format());
        assertEquals(new FrameFormat(32, 8, 0, false), schemes.get(1).format());
        assertEquals(
                Set.of("name", "constellation", "channel", "modem", "length", "rate", "design-seed"),
                ExperimentWriter.plain(schemes.get(1)).keySet());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "crc: crc8",
                "frozen: zero",
                "shaper: hy",
                "decoder: sc",
                "labeling: gray",
                "construction: gaussian",
                "roles: [{data: 0}]"
            })
    void theSameKeyInsideTheSchemeIsRefused(String key) {
        String words = "the modem \"repetition\" has no use for the key " + key.split(":")[0];

        assertRefused(
                () -> read(BOTH.replace("modem: repetition", "modem: repetition, " + key)), "x.yaml:10:37: ", words);
        assertRefused(() -> read(BOTH, "schemes.mine." + key.replaceFirst(": ", "=")), "--set", words);
    }

    @Test
    void aSweepOfSuchAKeyRunsTheSchemeOnce() {
        List<Scheme> schemes = read(BOTH + "sweep: {decoder.list: [2, 8], length: [32]}");

        assertEquals(
                List.of(
                        "MLHY, decoder.list = 2, length = 32",
                        "MLHY, decoder.list = 8, length = 32",
                        "mine, length = 32"),
                schemes.stream().map(Scheme::label).toList());
    }

    @Test
    void anOverrideThatNoSchemeUsesIsRefused() {
        assertRefused(
                () -> read(BOTH, "modem=repetition", "decoder.list=8"), "--set decoder.list=8", "no scheme has a use");
    }

    @ParameterizedTest
    @ValueSource(strings = {"decoder.list=8", "sweep={decoder.list: [2, 8]}"})
    void aSettingOfAPluginThatOnlyAModemPassesOverIsRefused(String override) {
        String text = BOTH.replace("{name: MLHY}", "{name: MLHY, decoder: sc}");

        assertRefused(() -> read(text, override), "--set", "no scheme has a use for the key decoder.list");
    }

    @Test
    void aTopLevelKeyThatEverySchemePassesOverGetsANotice() {
        Experiment experiment = new ExperimentReader(Repetition.CATALOG)
                .parse(
                        "{modem: repetition, constellation: bpsk, length: 6, rate: 1/3, snr: 0,\ncrc: crc8}",
                        "x.yaml",
                        Path.of(""));

        assertEquals(
                List.of("x.yaml:2:6: crc has no effect, as no scheme has a use for it"),
                Readings.of(experiment, Repetition.CATALOG));
    }

    @Test
    void aDotReachesThePolynomialOfABarePac() {
        Scheme scheme = read("{constellation: bpsk, length: 8, rate: 0.5, frozen: pac}", "frozen.polynomial=13")
                .get(0);

        assertEquals(0b1011, scheme.polar().keys().precoder().orElseThrow());
    }

    @Test
    void anOverrideCountsEvenIfOnlyALaterOneMakesItApply() {
        assertEquals(8, read(BOTH, "crc=crc8", "modem=multilevel").get(1).crc().width());
    }

    @Test
    void namingTheDefaultModemGivesTheSameScheme() {
        assertEquals(
                read(BOTH).get(0), read(BOTH, "schemes.MLHY.modem=multilevel").get(0));
    }

    @Test
    void aMatcherStandsInPlaceOfAModem() {
        Scheme scheme =
                read("modem: repetition\n" + BOTH, "schemes.MLHY.matcher=ccdm").get(0);

        assertTrue(scheme.has(Kind.MATCHER) && !scheme.has(Kind.MODEM));
        assertRefused(
                () -> read(BOTH.replace("modem: repetition", "modem: repetition, matcher: ccdm")),
                "x.yaml:10",
                "in place of");
    }
}
