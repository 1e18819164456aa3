package io.polarshape.engine.theory.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Channel;
import io.polarshape.engine.config.ExperimentReader;
import io.polarshape.engine.plugin.AssembledScheme;
import io.polarshape.engine.plugin.Assembler;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.theory.Objection;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelCheckTest {
    /** For a longer search for false alarms, give more with {@code -Dseeds}. */
    private static final int SEEDS = Integer.getInteger("seeds", 2);

    private static final Catalog CATALOG = Catalog.load(List.of());
    private static final String BPSK = "constellation: bpsk, length: 64, rate: 0.5";
    private static final String ASK = "constellation: {type: ask, order: 8}, length: 64, rate: 1.75";
    private static final String QAM = "constellation: {type: qam, order: 16}, length: 256, rate: 2.75";
    private static final List<String> USUAL = List.of(BPSK, ASK, QAM);

    /** Their rates put the Shannon limit at −19 dB and at 48 dB. */
    private static final List<String> EXTREME = List.of(
            "constellation: ook, length: 4096, data-bits: 8",
            "constellation: {type: pam, order: 256}, length: 1, rate: 8");

    private static AssembledScheme scheme(String keys) {
        return new Assembler(CATALOG)
                .assemble(new ExperimentReader(CATALOG)
                        .parse("{" + keys + "}", "test", Path.of(""))
                        .schemes()
                        .get(0));
    }

    private static ChannelCheck check(Channel channel, AssembledScheme parts, long seed) {
        return new ChannelCheck(channel, parts.constellation(), parts.scheme().format(), seed, 1);
    }

    private static ChannelCheck check(String name, String keys, boolean memory, boolean mismatch) {
        AssembledScheme parts = scheme(keys);
        return check(OddChannels.declaring(OddChannels.named(name, parts.constellation()), memory, mismatch), parts, 0);
    }

    private static Optional<Objection> anyFault(ChannelCheck check) {
        return check.state()
                .or(check::memory)
                .or(check::otherDraws)
                .or(check::otherBatchMetric)
                .or(check::mismatch)
                .or(check::wrongQuadrature);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                BPSK + ", channel: awgn",
                ASK + ", channel: awgn",
                "constellation: {type: qam, order: 256}, length: 64, rate: 6, channel: awgn",
                "constellation: {type: points, values: [0, 1e-9, 2e-9, 3e-9]}, length: 2, rate: 2, channel: awgn",
                ASK + ", channel: rayleigh",
                QAM + ", channel: rayleigh",
                "constellation: {type: qam, order: 1024}, length: 64, rate: 8, channel: rayleigh",
                "constellation: {type: qam, order: 1024}, length: 64, rate: 8, channel: block-fading",
                BPSK + ", channel: block-fading",
                BPSK + ", channel: {type: block-fading, blocks: 5}",
                ASK + ", channel: {type: block-fading, blocks: 64}",
                BPSK + ", channel: {type: bsc, crossover: 0.11}",
                BPSK + ", channel: {type: bsc, crossover: 0.00002}",
                BPSK + ", channel: {type: bsc, crossover: 0.5}",
                BPSK + ", channel: {type: bsc, crossover: 0}",
                BPSK + ", channel: {type: bec, erasure: 0.999}",
                BPSK + ", channel: {type: z, crossover: 0.3}",
                BPSK + ", channel: {type: dmc, transitions: [[0.7, 0.3, 0], [0, 0.4, 0.6]]}"
            })
    void aBuiltInChannelIsWhatItDeclares(String keys) {
        AssembledScheme parts = scheme(keys);
        for (int seed = 0; seed < SEEDS; seed++) {
            assertEquals(Optional.empty(), anyFault(check(parts.channel(), parts, seed)), "seed " + seed);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gaussian",
                "laplace",
                "cauchy",
                "uniform",
                "impulsive",
                "path-loss",
                "amplified",
                "large-free-term",
                "erasures",
                "hard-decisions",
                "other-order",
                "other-order-cauchy",
                "coarse-quadrature",
                "fading"
            })
    void anOddChannelThatIsRightRaisesNoAlarm(String name) {
        for (int seed = 0; seed < SEEDS; seed++) {
            for (String keys : seed % 2 == 0 ? USUAL : EXTREME) {
                AssembledScheme parts = scheme(keys);
                Channel channel = OddChannels.named(name, parts.constellation());
                assertEquals(Optional.empty(), check(channel, parts, seed).firstFault(), keys + ", seed " + seed);
            }
        }
    }

    @Test
    void aChannelIsNotTriedAtSnrsThatItRefuses() {
        assertEquals(Optional.empty(), check("narrow-range", BPSK, false, false).firstFault());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gain-a-frame         | has memory               | hasMemory()
            gain-a-pair          | has memory               | hasMemory()
            unknown-gain-a-frame | has memory               | hasMemory()
            correlated           | has memory               | correlated with its value 1 symbol earlier
            bursts               | has memory               | hasMemory()
            rare-bursts          | channel                  | hasMemory()
            echo                 | has memory               | the point sent 1 symbol earlier
            late-echo            | has memory               | the point sent 5 symbols earlier
            louder-frames        | sendAll and send differ  | another mean
            twice-the-variance   | a mismatched metric      | hasMismatchedMetric()
            half-the-variance    | a mismatched metric      | hasMismatchedMetric()
            one-db-more          | a mismatched metric      | hasMismatchedMetric()
            one-db-less          | a mismatched metric      | hasMismatchedMetric()
            mismatch-after-loss  | a mismatched metric      | hasMismatchedMetric()
            laplace-as-gaussian  | a mismatched metric      | hasMismatchedMetric()
            gaussian-as-laplace  | a mismatched metric      | hasMismatchedMetric()
            uniform-as-gaussian  | a mismatched metric      | hasMismatchedMetric()
            impulses-ignored     | a mismatched metric      | hasMismatchedMetric()
            batch-metric         | logLikelihood differ     | hasMismatchedMetric()
            wide-quadrature      | quadrature does not fit  | by sampling
            narrow-quadrature    | quadrature does not fit  | by sampling
            own-generator        | keeps state              | a second time
            counts-calls         | keeps state              | a second time
            fixed-seed           | keeps state              | draws nothing from the generator
            echo-across-frames   | keeps state              | outside the positions
            batch-estimate       | keeps state              | on its own than among others
            """)
    void aFaultThatIsNotDeclaredIsCaughtAndNamed(String name, String cause, String detail) {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            for (String keys : USUAL) {
                AssembledScheme parts = scheme(keys);
                String found = check(OddChannels.named(name, parts.constellation()), parts, seed)
                        .firstFault()
                        .map(Objection::text)
                        .orElse("nothing");
                assertTrue(found.contains(cause) && found.contains(detail), keys + ", seed " + seed + ": " + found);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "gain-a-frame, 'constellation: bpsk, length: 2, rate: 0.5'",
        "gain-a-frame, 'constellation: bpsk, length: 65536, rate: 0.5'",
        "gain-a-frame, 'constellation: {type: qam, order: 256}, length: 64, rate: 6'",
        "twice-the-variance, 'constellation: {type: qam, order: 256}, length: 64, rate: 6'",
        "half-the-variance, 'constellation: {type: qam, order: 256}, length: 64, rate: 6'",
        "twice-the-variance, 'constellation: ook, length: 4096, data-bits: 8'"
    })
    void aFaultIsCaughtAtAnyLengthOrderAndRate(String name, String keys) {
        assertTrue(check(name, keys, false, false).firstFault().isPresent());
    }

    @ParameterizedTest
    @CsvSource({
        "gain-a-frame, true, false",
        "correlated, true, false",
        "bursts, true, false",
        "echo, true, true",
        "twice-the-variance, false, true",
        "impulses-ignored, false, true",
        "batch-metric, false, true"
    })
    void aChannelThatDeclaresWhatItIsPassesEveryTrial(String name, boolean memory, boolean mismatch) {
        assertEquals(Optional.empty(), anyFault(check(name, ASK, memory, mismatch)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"own-generator", "counts-calls", "fixed-seed", "echo-across-frames", "batch-estimate"})
    void noDeclarationAllowsMemoryAcrossFrames(String name) {
        assertTrue(
                check(name, ASK, true, true).firstFault().orElseThrow().cause().contains("keeps state"));
    }

    @Test
    void oneDeclarationDoesNotCoverTheOther() {
        assertTrue(check("gain-a-frame", ASK, false, true).memory().isPresent());
        assertTrue(check("twice-the-variance", ASK, true, false).mismatch().isPresent());
        assertTrue(check("unknown-gain-a-frame", ASK, true, false).mismatch().isPresent());
    }

    @Test
    void drawsInAnotherOrderAreToldApartFromAnotherLaw() {
        ChannelCheck check = check("other-order", ASK, false, false);

        assertEquals(Optional.empty(), check.firstFault());
        assertTrue(check.otherDraws().isPresent());
    }
}
