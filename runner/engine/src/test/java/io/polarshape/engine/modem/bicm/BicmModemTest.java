package io.polarshape.engine.modem.bicm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.FrameFormat;
import io.polarshape.api.IncomingFrames;
import io.polarshape.api.Modem;
import io.polarshape.engine.Counts;
import io.polarshape.engine.InputException;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.modem.Codes;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Link;
import io.polarshape.engine.modem.ReceiverEnd;
import io.polarshape.engine.modem.SavedCode;
import io.polarshape.engine.modem.TransmitterEnd;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BicmModemTest {
    private static final String ASK = "constellation: {type: ask, order: 8}, length: 64, rate: 1.75, code: nr-ldpc";
    private static final String PAS = ASK + ", shaper: {type: ccdm, composition: [36, 20, 7, 1]}";

    private static double q(double deviations) {
        return Erf.erfc(deviations / Math.sqrt(2)) / 2;
    }

    private static String refusal(String keys) {
        return assertThrows(InputException.class, () -> Codes.of(keys)).getMessage();
    }

    private static String exact(String keys) {
        return keys.replace("code: nr-ldpc", "code: {type: nr-ldpc, arithmetic: exact}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "block", "random"})
    void uncodedGrayQamHasItsClosedFormBitErrorRate(String interleaver) {
        DesignedScheme code = Codes.of("constellation: {type: qam, order: 16}, length: 25, rate: 4, code: none,"
                + " modem: {type: bicm, interleaver: " + interleaver + "}");
        double margin = Math.sqrt(Math.pow(10, 1.2) / 5);

        Counts counts = new Link(code).run(1, 12, 0, 4000);

        assertEquals((3 * q(margin) + 2 * q(3 * margin) - q(5 * margin)) / 4, counts.bitErrors() / 4e5, 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"true, 1e-4", "false, 0.08"})
    void aBitsLlrSumsPriorTimesLikelihoodOverThePoints(boolean exact, double tolerance) {
        DesignedScheme code = Codes.of("constellation: {type: qam, order: 64}, length: 100, rate: 3, code: nr-ldpc,"
                + " shaper: {type: ccdm, nu: 0.07}");
        BicmFrame frame = BicmFrame.of((BicmModem) code.modem(), code.design());
        double[] prior = code.design().realized();
        SplittableRandom random = new SplittableRandom(1);
        float[][] logLikelihoods = new float[64][700];
        for (float[] row : logLikelihoods) {
            IntStream.range(0, 700)
                    .forEach(at ->
                            row[at] = random.nextInt(9) == 0 ? Float.NEGATIVE_INFINITY : random.nextFloat(-30, 5));
        }
        float[][] llrs = new float[7][600];

        new BitDemapper(frame, prior, exact).demap(logLikelihoods, 7, llrs);

        for (int slot = 0; slot < 7 * 600; slot++) {
            double[] sums = new double[2];
            for (int point = 0; point < 64; point++) {
                sums[(frame.signals().mapping().label(point) >> (slot % 6)) & 1] +=
                        prior[point] * Math.exp(logLikelihoods[point][slot / 6]);
            }
            assertEquals(Math.log(sums[0] / sums[1]), llrs[slot / 600][frame.placement()[slot % 600]], tolerance);
        }
    }

    @Test
    void pasSendsItsCompositionInEveryFrameAndTheCodeTakesWhatTheMatcherLeaves() {
        DesignedScheme code = Codes.of(PAS);

        int[] points = new TransmitterEnd(code).encodeRandom(1, 0, 20);

        for (int frame = 0; frame < 20; frame++) {
            int[] counts = new int[4];
            Arrays.stream(points, 64 * frame, 64 * frame + 64).forEach(point -> counts[Math.abs(2 * point - 7) / 2]++);
            assertArrayEquals(new int[] {36, 20, 7, 1}, counts);
        }
        // 64! / (36! 20! 7! 1!) lies between 2^84 and 2^85.
        assertEquals(128 + 112 - 84, BicmState.of(code.design().state()).inputs());
        assertEquals((36 + 20 * 9 + 7 * 25 + 49) / 64.0, code.energy(), 1e-12);
    }

    /** The first two are from Sionna's notebooks, and the others from a separate plain model. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "constellation: bpsk, length: 128, data-bits: 64, code: {type: nr-ldpc, schedule: flooding} | 3 | 0.0225",
                "constellation: bpsk, length: 128, data-bits: 64, code: {type: nr-ldpc, schedule: flooding, arithmetic: exact} | 3 | 0.0225",
                ASK + " | 14 | 0.0152",
                PAS + " | 13.5 | 0.025"
            })
    void theErrorRateIsThePublishedOne(String keys, double snrDb, double fer) {
        int frames = (int) (200 / fer);

        assertEquals(
                0, Math.log(new Link(Codes.of(keys)).run(1, snrDb, 0, frames).fer() / fer), Math.log(1.4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ASK + " | 13",
                PAS + " | 12.5",
                ASK + ", channel: rayleigh | 16",
                "constellation: bpsk, length: 300, data-bits: 30, code: nr-ldpc | -6",
                "constellation: bpsk, length: 200, data-bits: 170, code: nr-ldpc, channel: {type: block-fading, blocks: 10} | 15"
            })
    void fastArithmeticMakesAboutAsManyErrorsAsExact(String keys, double snrDb) {
        long fast = new Link(Codes.of(keys)).run(1, snrDb, 0, 2000).frameErrors();
        long exact = new Link(Codes.of(exact(keys))).run(1, snrDb, 0, 2000).frameErrors();

        assertTrue(exact > 50 && fast < 1.15 * exact, fast + " against " + exact);
    }

    /** A receiver that overrates the SNR sees huge LLRs. Saturating them would lose over a dB, and nearly every frame. */
    @ParameterizedTest
    @ValueSource(doubles = {20, 60, 290})
    void strongLlrsAreStillSoftDecisions(double believedDb) {
        DesignedScheme code = Codes.of("constellation: bpsk, length: 400, data-bits: 200, code: nr-ldpc");
        TransmitterEnd transmitter = new TransmitterEnd(code);
        int[] points = transmitter.encodeRandom(1, 0, 64);
        double[][] outputs = new double[1][points.length];
        code.channel().sendAll(points, 0, points.length, code.noiseVariance(3.5), new SplittableRandom(1), outputs);

        IncomingFrames received =
                new ReceiverEnd(code).decode(outputs, code.noiseVariance(believedDb), new long[64], 64);

        for (int frame = 0; frame < 64; frame++) {
            assertArrayEquals(transmitter.frames().data(frame), received.data(frame));
            assertTrue(received.passed()[frame]);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ASK,
                PAS + ", crc: crc8",
                "constellation: {type: qam, order: 16}, length: 37, data-bits: 90, code: nr-ldpc, shaper: {type: pas, nu: 0.15}",
                "constellation: {type: pam, order: 4}, length: 100, rate: 1.25, code: nr-ldpc, shaper: {type: ccdm, kappa: -1}",
                "constellation: {type: ask, order: 4}, length: 8000, rate: 1.2, code: nr-ldpc, shaper: {type: ccdm, nu: 0.2}",
                "constellation: {type: ask, order: 8}, length: 40, rate: 2, code: none, shaper: ccdm",
                "constellation: {type: psk, order: 8}, length: 7, data-bits: 1, code: nr-ldpc"
            })
    void aSavedCodeGivesTheSameCountsHoweverItsFramesAreCutUp(String keys) {
        DesignedScheme code = Codes.of(keys);
        Link again = new Link(SavedCode.parse(Codes.json(code), "code.json").open(Codes.CATALOG));
        int frames = code.format().length() > 1000 ? 2 : 70;

        Counts whole = new Link(code).run(1, 0, 0, frames);

        assertTrue(whole.frameErrors() > 0);
        assertEquals(whole, again.run(1, 0, 1, frames - 1).plus(again.run(1, 0, 0, 1)));
        assertEquals(0, again.run(1, 60, 0, frames).frameErrors());
        assertEquals(0, again.run(1, 300, 0, frames).frameErrors());
    }

    @Test
    void aFramePassesOnlyIfTheTransmitterCouldHaveMadeIt() {
        DesignedScheme code = Codes.of("constellation: {type: ask, order: 4}, length: 6, data-bits: 7, code: none,"
                + " shaper: {type: ccdm, composition: [3, 3]}");
        Modem.Receiver receiver = code.modem().receiver(code.design());
        int passed = 0;
        for (int frame = 0; frame < 1 << 12; frame++) {
            float[][] logLikelihoods = new float[4][6];
            for (int position = 0; position < 6; position++) {
                logLikelihoods[(frame >> (2 * position)) & 3][position] = 30;
            }
            passed += receiver.decode(logLikelihoods, 0, new long[1]) ? 1 : 0;
        }
        // The matcher has 20 sequences for 16 numbers, and an index past those comes back as one of them.
        assertTrue(passed >= 1 << 7 && passed <= 2 << 7, passed + " frames");
    }

    @Test
    void erasuresAreCountedHonestly() {
        String keys =
                "constellation: bpsk, length: 200, data-bits: 100, code: nr-ldpc, channel: {type: bec, erasure: %s}";

        assertEquals(
                0, new Link(Codes.of(keys.formatted(0.2))).run(1, 0, 0, 200).frameErrors());
        assertEquals(
                0.5, new Link(Codes.of(keys.formatted(1))).run(1, 0, 0, 200).bitErrors() / 2e4, 0.02);
    }

    @Test
    void theEnergyIsThatOfThePointsReallySent() {
        String oneBit = "constellation: {type: ask, order: 4}, length: 6, data-bits: 1, code: nr-ldpc";
        DesignedScheme code = Codes.of(oneBit);
        int[] points = new TransmitterEnd(code).encode(new long[][] {{0}, {1}}, new long[2]);

        double energy = Arrays.stream(points, 0, 12)
                .map(point -> (2 * point - 3) * (2 * point - 3))
                .average()
                .orElseThrow();

        assertEquals(energy, code.energy(), 0.02 * energy);
        assertEquals(21, Codes.of(ASK).energy(), 1e-12);
    }

    @Test
    void theAutomaticDesignOfPasBeatsUniformSignalling() {
        long shaped =
                new Link(Codes.of(ASK + ", shaper: ccdm")).run(1, 13.5, 0, 4000).frameErrors();
        long uniform = new Link(Codes.of(ASK)).run(1, 13.5, 0, 4000).frameErrors();

        assertTrue(shaped < 0.8 * uniform, shaped + " against " + uniform);
    }

    /** Races on shorter frames, and sweeps by hand on this one, find a code rate between 0.81 and 0.86. */
    @Test
    void aFrameTooLongForRacesGetsACodeRateNearTheBest() {
        DesignedScheme code = Codes.of(ASK.replace("64", "8192") + ", shaper: ccdm");

        assertEquals(0.835, BicmState.of(code.design().state()).inputs() / (3 * 8192.0), 0.025);
        assertEquals(List.of(), code.warnings());
    }

    @Test
    void aCodeBringsItsOwnDefaultsAndPassesOverThePolarKeys() {
        Scheme scheme = Codes.scheme(
                Codes.CATALOG, ASK.replace("64", "100") + ", frozen: dynamic, decoder: sc, design-snr: 3, crc: crc8");

        assertEquals("gray", scheme.plugin(Kind.LABELING).type());
        assertEquals(new FrameFormat(100, 175, 8, false), scheme.format());
        assertFalse(scheme.has(Kind.DECODER)
                || scheme.has(Kind.CONSTRUCTION)
                || scheme.designSnrDb().isPresent());
        assertEquals(
                "set-partition",
                Codes.scheme(Codes.CATALOG, ASK + ", modem: multilevel")
                        .plugin(Kind.LABELING)
                        .type());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ASK + ", shaper: ess | write {type: pas, matcher: ess}",
                ASK + ", labeling: 5G | did you mean \"nr\"",
                ASK + ", shaper: hy | works only within a multilevel polar code",
                PAS + ", labeling: set-partition | write labeling: gray",
                PAS + ", modem: {type: bicm, interleaver: random} | remove the interleaver",
                ASK + ", shaper: {type: pas, nu: 2} | widen the target",
                ASK + ", schemes: [{name: a, decoder: sc}] | the code \"nr-ldpc\" has no use for the key decoder",
                "constellation: bpsk, length: 8, rate: 0.5, modem: bicm | needs the key \"code\"",
                "constellation: bpsk, length: 8, rate: 0.5, code: none | raise data-bits by 4",
                "constellation: bpsk, length: 8, code: nr-ldpc | needs the key \"rate\""
            })
    void whatCannotWorkIsRefusedWithItsCause(String keys, String cause) {
        String message = refusal(keys);

        assertTrue(message.startsWith("test.yaml:1:") && message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ASK + ", labeling: set-partition | write labeling: gray",
                "constellation: bpsk, length: 200, data-bits: 198, code: nr-ldpc | even without noise",
                ASK + ", modem: {type: bicm, interleaver: block} | interleave: false",
                ASK + ", crc: crc7 | write crc: none",
                ASK + ", shaper: {type: ccdm, composition: [30, 20, 10, 4]} | inputs unsent",
                ASK + ", shaper: {type: ccdm, nu: 0.001} | a narrower target",
                ASK + ", shaper: {type: ccdm, composition: [48, 15, 1, 0]} | signs for parity"
            })
    void aHandicappedBaselineGetsAWarning(String keys, String advice) {
        List<String> warnings = Codes.of(keys).warnings();

        assertTrue(warnings.stream().anyMatch(warning -> warning.contains(advice)), warnings.toString());
        assertEquals(List.of(), Codes.of(PAS).warnings());
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 100, 140, 193})
    void aSavedCodeWithImpossibleInputsIsRefused(int inputs) {
        String damaged = Codes.json(Codes.of(PAS)).replace("\"inputs\":156", "\"inputs\":" + inputs);

        assertThrows(
                InputException.class,
                () -> SavedCode.parse(damaged, "code.json").open(Codes.CATALOG));
    }
}
