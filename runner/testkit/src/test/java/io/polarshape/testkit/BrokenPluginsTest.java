package io.polarshape.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Plugin;
import io.polarshape.engine.InputException;
import io.polarshape.engine.config.settings.Kind;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BrokenPluginsTest {
    private static final Map<Kind, Class<?>> FAULTY = Map.of(
            Kind.CONSTELLATION,
            Faulty.Points.class,
            Kind.LABELING,
            Faulty.Labels.class,
            Kind.CHANNEL,
            Faulty.Noise.class,
            Kind.DECODER,
            Faulty.Wrapper.class,
            Kind.SHAPER,
            Faulty.Plain.class,
            Kind.MATCHER,
            Faulty.Copy.class,
            Kind.CONSTRUCTION,
            Faulty.Ranking.class,
            Kind.MODEM,
            FaultyModem.class,
            Kind.CODE,
            FaultyCode.class);

    private static List<DynamicTest> tests(Kind kind, String... settings) {
        Plugin plugin = new Plugin("faulty", "Has a fault", FAULTY.get(kind)) {};
        return Contracts.of(plugin, List.of(settings)).keepsTheRulesOfItsKind().toList();
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void withoutItsFaultEachPluginKeepsEveryRule(Kind kind) {
        tests(kind, kind.key() + ".fault=sound").forEach(test -> assertDoesNotThrow(test.getExecutable()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "CONSTELLATION | six | has 2, 4, ... or 256 points | it has 6",
                "CONSTELLATION | twins | finite and distinct | points 2 and 3",
                "CONSTELLATION | magnitudes | energies and dimensions fit | the energy 4.0, not 2.0",
                "LABELING | shared | is a bijection | points 0 and 1 share the label 0",
                "LABELING | moody | the same results every time | a second time",
                "LABELING | crash | serves a scheme or refuses it | out of labels (Faulty.java:",
                "CHANNEL | nan | never NaN | at 60 dB",
                "CHANNEL | one-db | likelihoods fit its samples | the mean posterior",
                "CHANNEL | offset | likelihoods fit its samples | the share of point",
                "CHANNEL | from-zero | many symbols as it treats one | sendAll and send differ",
                "CHANNEL | one-node | quadrature | by sampling",
                "DECODER | persistent | until one is taken | it goes on",
                "DECODER | no-parities | keeps known bits, parities | PARITY bit",
                "DECODER | deaf | a clean channel shows | the first candidate is wrong",
                "DECODER | deaf | only reads its batch | it changes the log-likelihoods",
                "DECODER | deaf | frames arrive | frames were lost",
                "DECODER | hasty | each frame on its own | alone than in a batch",
                "DECODER | no-prior | follows the prior | it picks the words",
                "SHAPER | lossy | gives the payload back | bits wrong",
                "SHAPER | picky | admits and confirms | admits refuses",
                "SHAPER | thawed | fit what the receiver searches | the payload changes bit 0",
                "SHAPER | ones | fit what the receiver searches | encode sets bit 0, which freezesToZero",
                "SHAPER | lazy | many frames as it encodes one | encodeAll",
                "SHAPER | scribbling | a payload for any candidate | it changes the candidate",
                "SHAPER | boastful | the distribution that it states | realized gives symbol 0",
                "SHAPER | weights | serves a scheme or refuses it | the target distribution must hold",
                "MATCHER | amplitudes | symbols of its alphabet | is not all from 0 to 3",
                "MATCHER | lossy | inverts | 1 of 64 bits wrong",
                "MATCHER | picky | admits its own | does not admit it",
                "MATCHER | strict | bits for any sequence | IndexOutOfBounds",
                "MATCHER | boastful | the distribution that it states | realized gives symbol 0",
                "MATCHER | forgetful | rebuilt alike | other sequences",
                "MODEM | lossy | gives clean data back | bits wrong",
                "MODEM | pessimistic | gives clean data back | said to fail a check",
                "MODEM | hoarding | saved code is all | keep what design finds in its state",
                "MODEM | absolute | only the differences | bits wrong",
                "MODEM | strict | for any log-likelihoods | no point is likeliest",
                "MODEM | drifting | each frame on its own | encoded otherwise alone",
                "MODEM | scribbling | only reads what it is given | changes the log-likelihoods",
                "MODEM | boastful | the distribution that it states | realized gives symbol 0",
                "MODEM | inverted | soft output | a clean 0 gets the LLR -1.0",
                "MODEM | infinite | soft output | Infinity",
                "MODEM | sharing | on any thread | threads disturbed each other",
                "MODEM | short | serves a scheme or refuses it | every position a point from 0 to 7",
                "CODE | lossy | inputs back from clean LLRs | bits wrong",
                "CODE | lossy | frames arrive | frames were lost",
                "CODE | pessimistic | inputs back from clean LLRs | said to fail a check",
                "CODE | overflowing | inputs back from clean LLRs | with LLRs of 1.0E36",
                "CODE | wrapping | each precision | Precision[bits=8",
                "CODE | strict | for any LLRs | an LLR has no sign (FaultyCode.java:",
                "CODE | consuming | only reads | the encoder changes the inputs",
                "CODE | scribbling | only reads | the decoder changes the LLRs",
                "CODE | overlong | nothing past the end | the encoder sets bit 100 of a string of 100",
                "CODE | eager | nothing past the end | the decoder writes frame 3",
                "CODE | drifting | each frame on its own | encoded otherwise alone",
                "CODE | remembering | each frame on its own | decoded otherwise alone",
                "CODE | shifted | systematic bits equal | bit 0 is said to be input 1",
                "CODE | unshapely | systematic bits equal | on 8-ASK",
                "CODE | idle | sizes that can be used | work is below 1",
                "CODE | sharing | on any thread | threads disturbed each other",
                "CODE | crash | serves a scheme or refuses it | no generator",
                "CONSTRUCTION | zeros | ranks every bit once | no permutation",
                "CONSTRUCTION | percent | lie from 0 to 1 | bit 0 has 100",
                "CONSTRUCTION | unsorted | orders follow its entropies | before bit 1",
                "CONSTRUCTION | reversed | last bit above its first | is the order reversed"
            })
    void aFaultFailsTheRuleThatItBreaksAndNamesIt(Kind kind, String fault, String rule, String evidence) {
        List<DynamicTest> tests = kind == Kind.CONSTELLATION || kind == Kind.CODE
                ? tests(kind, kind.key() + ".fault=" + fault)
                : tests(kind, kind.key() + ".fault=" + fault, "constellation.order=8");
        DynamicTest test = tests.stream()
                .filter(each -> each.getDisplayName().contains(rule))
                .findFirst()
                .orElseThrow();
        String message =
                assertThrows(AssertionError.class, test.getExecutable()).getMessage();
        assertTrue(message.startsWith("faulty breaks the rule that " + test.getDisplayName()), message);
        assertTrue(message.contains(evidence), message);
    }

    @ParameterizedTest
    @CsvSource({"7, 4, false", "127, 64, false", "648, 540, true"})
    void aCodeOfOneSizeIsTriedInThatSize(int length, int inputs, boolean states) {
        DynamicTest test = tests(
                        Kind.CODE,
                        "code.fault=lossy",
                        "code.only-length=" + length,
                        "code.only-inputs=" + inputs,
                        "code.states=" + states)
                .get(0);
        String message =
                assertThrows(AssertionError.class, test.getExecutable()).getMessage();
        assertTrue(message.contains("on BPSK with " + inputs + " inputs in " + length + " bits"), message);
    }

    @Test
    void aLongCodeThatHidesItsSizeIsTriedOnceTheSizeIsSet() {
        String code = "code={type: faulty, fault: sound, only-length: 648, only-inputs: 540}";
        String message =
                assertThrows(InputException.class, () -> tests(Kind.CODE, code)).getMessage();
        assertTrue(message.contains("another size") && message.contains("length=N and data-bits=K"), message);
        tests(Kind.CODE, code, "length=648", "data-bits=540").forEach(test -> assertDoesNotThrow(test.getExecutable()));
    }

    @Test
    void aMissingSettingIsBadInputAndNoBrokenRule() {
        String message =
                assertThrows(InputException.class, () -> tests(Kind.LABELING)).getMessage();
        assertTrue(message.contains("fault"), message);
    }
}
