package io.polarshape.engine.modem.multilevel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Batch;
import io.polarshape.api.BitChannels;
import io.polarshape.api.Construction;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.MultilevelChannel;
import io.polarshape.api.Plugin;
import io.polarshape.api.Precision;
import io.polarshape.api.RateMatching;
import io.polarshape.engine.InputException;
import io.polarshape.engine.modem.Codes;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Link;
import io.polarshape.engine.modem.SavedCode;
import io.polarshape.engine.plugin.Catalog;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnyLengthTest {
    private static final String QUICK = "construction: gaussian, design-snr: 14, ";
    private static final String LIST = "decoder: {type: ca-scl, list: 4, lane-bits: 16}";
    private static final List<String> SHAPERS = List.of(
            "uniform",
            "{type: hy, nu: 0.05, shaping-bits: %d}",
            "{type: ccdm, nu: 0.05}",
            "{type: hy, nu: 0.05, shaping-bits: %d, verify: true}, frozen: pac",
            "uniform, frozen: dynamic, systematic: true",
            "{type: hy, nu: 0.05, shaping-bits: %d, encoding: randomized}",
            "{type: pas, matcher: ess, nu: 0.05}");

    private static long errors(DesignedScheme code, double snrDb, int frames) {
        return new Link(code).run(1, snrDb, 0, frames).frameErrors();
    }

    @Test
    void everyLengthUpTo130SendsAndReturnsData() {
        for (int length = 1; length <= 130; length++) {
            String keys = QUICK + LIST + ", length: " + length + ", rate: 1"
                    + ", constellation: " + (length % 3 == 0 ? "{type: qam, order: 16}" : "{type: ask, order: 8}")
                    + ", rate-matching: " + (length % 2 == 0 ? "puncture" : "shorten")
                    + ", shaper: " + SHAPERS.get(length % SHAPERS.size()).formatted(length / 3);
            assertEquals(0, errors(Codes.of(keys), 40, 8), keys);
        }
    }

    /** With one data bit, either rule leaves a repetition code, and a list of two decodes it best. */
    @ParameterizedTest
    @CsvSource({"puncture, 5, 5", "puncture, 11, 11", "shorten, 5, 4", "shorten, 11, 8"})
    void oneDataBitFailsAsItsRepetitionsPredict(String rule, int length, int repetitions) {
        DesignedScheme code =
                Codes.of("constellation: bpsk, data-bits: 1, design-snr: -5, decoder: {type: scl, list: 2}, length: "
                        + length + ", rate-matching: " + rule);
        double expected = Erf.erfc(Math.sqrt(repetitions * Math.pow(10, -0.5) / 2)) / 2 * 40_000;

        assertEquals(expected, errors(code, -5, 40_000), 4 * Math.sqrt(expected));
    }

    @ParameterizedTest
    @ValueSource(strings = {"puncture", "shorten"})
    void theEncoderShapesTheSentPositionsAsWellAsInAWholeCode(String rule) {
        String keys = QUICK + LIST + ", constellation: {type: ask, order: 8}, rate: 1.5, rate-matching: " + rule;
        double whole = Codes.of(keys + ", length: 64, shaper: {type: hy, nu: 0.05, shaping-bits: 32}")
                .energy();
        double matched = Codes.of(keys + ", length: 72, shaper: {type: hy, nu: 0.05, shaping-bits: 36}")
                .energy();

        assertEquals(whole, matched, 0.03 * whole);
    }

    /** Of the first half of u, only 12 bits are left, and they are far weaker than in the whole code. */
    @ParameterizedTest
    @ValueSource(strings = {"nr", "polarization-weight", "reed-muller"})
    void aFixedOrderSurvivesHeavyPuncturing(String construction) {
        String keys = LIST + ", constellation: bpsk, length: 140, rate: 0.5, design-snr: 4, rate-matching: puncture,"
                + " construction: ";
        long gaussian = errors(Codes.of(keys + "gaussian"), 3, 3000);

        assertTrue(errors(Codes.of(keys + construction), 3, 3000) < 2 * gaussian);
    }

    /** Ranks the bits of the mother code, as a plugin from before rate matching does. */
    public static final class ByIndex implements Construction {
        @Override
        public BitChannels rank(MultilevelChannel channel, int length, RandomGenerator random) {
            double[] ones = new double[length];
            Arrays.fill(ones, 1);
            int[] falling =
                    IntStream.range(0, length).map(bit -> length - 1 - bit).toArray();
            return new BitChannels(ones, ones, falling, falling);
        }
    }

    @Test
    void aConstructionThatIgnoresPuncturingGetsAWarning() {
        Catalog catalog = Catalog.of(new Plugin("by-index", "Ranks by index", ByIndex.class) {});
        String keys =
                "constellation: bpsk, length: 12, data-bits: 1, design-snr: 3, decoder: sc, construction: by-index,"
                        + " rate-matching: ";

        assertTrue(Codes.json(Codes.of(catalog, keys + "puncture")).contains("allow for punctured"));
        assertFalse(Codes.json(Codes.of(catalog, keys + "shorten")).contains("allow for punctured"));
    }

    /** It learns of the unsent positions from the likelihoods alone. */
    public static final class Unaware implements Decoder {
        private final Decoder list = ((MultilevelModem)
                        Codes.of(QUICK + LIST + ", constellation: bpsk, length: 4, rate: 1")
                                .modem())
                .decoder();

        @Override
        public int listSize() {
            return 4;
        }

        @Override
        public Search open(DecodingTask task, Precision precision) {
            Search search = list.open(task, precision);
            return (batch, frames, candidates) -> {
                Batch plain = Batch.over(task, batch.capacity(), batch.logLikelihoods());
                for (int frame = 0; frame < frames; frame++) {
                    System.arraycopy(batch.known(frame), 0, plain.known(frame), 0, batch.known(frame).length);
                }
                search.run(plain, frames, candidates);
            };
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"puncture", "shorten"})
    void aPluginDecoderNeedNotKnowOfRateMatching(String rule) {
        Catalog catalog = Catalog.of(new Plugin("unaware", "Reads the likelihoods alone", Unaware.class) {});
        String keys = QUICK + "constellation: {type: ask, order: 4}, length: 20, rate: 1, rate-matching: " + rule
                + ", shaper: {type: hy, nu: 0.1, shaping-bits: 5}, decoder: ";
        DesignedScheme builtIn = Codes.of(keys + "{type: ca-scl, list: 4, arithmetic: exact}");
        DesignedScheme plugin = Codes.of(catalog, keys + "unaware");
        long expected = errors(builtIn, 7, 1500);

        assertEquals(builtIn.energy(), plugin.energy(), 0.01 * builtIn.energy());
        assertEquals(expected, errors(plugin, 7, 1500), 3 * Math.sqrt(expected));
        assertTrue(refusal(catalog, keys + "unaware, frozen: pac").contains("does not say that it can decode a PAC"));
    }

    @Test
    void aPluginShaperThatExpectsAPowerOfTwoGetsNoOtherLength() {
        Catalog catalog = Catalog.of(new Plugin("scrambled", "Is from before", OddPluginsTest.Scrambled.class) {});
        String keys = QUICK + "constellation: bpsk, data-bits: 8, shaper: scrambled, length: ";

        assertTrue(refusal(catalog, keys + "20").contains("such as 16 or 32, and not 20"));
        assertTrue(refusal(catalog, keys + "16, frozen: pac").contains("makes no PAC code"));
    }

    @Test
    void aSavedCodeKeepsItsRateMatchingAndRefusesAnother() {
        DesignedScheme code = Codes.of(
                QUICK + LIST + ", constellation: {type: ask, order: 4}, length: 12, rate: 1,"
                        + " shaper: {type: hy, nu: 0.1, shaping-bits: 3}, frozen: {type: pac, polynomial: 13}, rate-matching: puncture");
        String json = Codes.json(code);
        String changed = json.replaceFirst("puncture", "shorten");

        assertEquals(errors(code, 6, 500), errors(SavedCode.parse(json, "code").open(Codes.CATALOG), 6, 500));
        assertThrows(
                InputException.class, () -> SavedCode.parse(changed, "code").open(Codes.CATALOG));
    }

    @Test
    void rolesShowTheRateMatchingOrAreRefused() {
        String keys = "constellation: bpsk, length: 6, data-bits: 2, decoder: sc, roles: ";

        assertEquals(
                new RateMatching(RateMatching.Rule.PUNCTURE, 6),
                Codes.shaped(Codes.of(keys + "{data: [6, 7]}")).layout().rateMatching());
        assertTrue(refusal(Codes.CATALOG, keys + "{data: [3, 5]}").contains("do not show which"));
        assertTrue(refusal(Codes.CATALOG, keys + "{data: [1, 7]}").contains("the first or the last 2"));
        assertTrue(refusal(Codes.CATALOG, keys + "{data: [5, 7]}, rate-matching: shorten")
                .contains("position 7 is not sent"));
    }

    private static String refusal(Catalog catalog, String keys) {
        return assertThrows(InputException.class, () -> Codes.of(catalog, keys)).getMessage();
    }
}
