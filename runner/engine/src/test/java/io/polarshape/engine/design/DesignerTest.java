package io.polarshape.engine.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Design;
import io.polarshape.api.DesignContext;
import io.polarshape.api.Layout;
import io.polarshape.api.Mapping;
import io.polarshape.api.Plugin;
import io.polarshape.api.Precision;
import io.polarshape.api.Shaper;
import io.polarshape.engine.assembly.Parts;
import io.polarshape.engine.code.Code;
import io.polarshape.engine.code.CodeFile;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.link.Link;
import io.polarshape.engine.link.Traffic;
import io.polarshape.engine.link.Transmitter;
import io.polarshape.engine.plugins.Catalog;
import io.polarshape.engine.plugins.Kind;
import io.polarshape.engine.random.SeededRandom;
import io.polarshape.engine.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignerTest {
    private static final String OPEN =
            "constellation: {type: pam, order: 4}, length: 16, rate: 1, decoder: {type: scl, list: 2}, ";

    @Test
    void theMeasuredEnergyIsWithinAHundredthOfADecibelOrSoOfWhatIsSent() {
        Code code = Codes.of(Codes.SHAPED);
        int frames = 30_000;
        Traffic traffic = new Traffic(code, new Transmitter(code), frames);
        traffic.encode(99, 0, frames);
        double energy = 0;
        for (int symbol = 0; symbol < 32 * frames; symbol++) {
            energy += Math.pow(2 * traffic.point(symbol / 32, symbol % 32) - 3, 2) / (32.0 * frames);
        }
        assertEquals(0, 10 * Math.log10(code.energy() / energy), 0.015);
    }

    @Test
    void theAutomaticChoicesArePrintedAndWrittenOutGiveTheSameCode() {
        List<String> notices = new ArrayList<>();
        Code code = new Designer(Codes.CATALOG, notices::add).design(Codes.scheme(Codes.CATALOG, OPEN + "shaper: hy"));
        assertTrue(
                notices.get(0).contains("design-snr: ")
                        && notices.get(0).contains("kappa: ")
                        && notices.get(0).contains("shaping-bits: "),
                notices.get(0));
        notices.clear();
        Code again =
                new Designer(Codes.CATALOG, notices::add).design(code.parts().scheme());
        assertEquals(CodeFile.toJson(code), CodeFile.toJson(again));
        assertEquals(List.of(), notices);
    }

    @Test
    void theAutomaticDesignKeepsWhatWasGivenAndIgnoresTheSnrListAndTheSeed() {
        String keys = OPEN + "shaper: {type: hy, shaping-bits: 5, nu: 0.2}, ";
        Code code = Codes.of(keys + "snr: 3");
        assertEquals(5, code.design().layout().bits(Layout.Use.SHAPING).length);
        assertEquals(0.2, code.parts().scheme().plugin(Kind.SHAPER).value("nu").orElseThrow());
        assertEquals(CodeFile.toJson(code), CodeFile.toJson(Codes.of(keys + "snr: [20, 30], seed: 5")));
    }

    /** AFF3CT's published curve of this code in the 5G order has a FER of 1.57e-2 at 2.5 dB. */
    @Test
    void theAutomaticHalfRateCodeOfLength1024IsAsGoodAsThatOf5g() {
        Code code = Codes.of("constellation: bpsk, length: 1024, rate: 0.5, decoder: sc");
        assertTrue(new Link(code).run(1, 2.5, 0, 6000).frameErrors() < 1.35 * 1.57e-2 * 6000);
    }

    @Test
    void underAFixedOrderEveryDesignSnrGivesOneCodeWhichNeedsNoRace(@TempDir Path folder) throws IOException {
        Path order = Files.writeString(folder.resolve("order.txt"), "7 6 5 3 4 2 1 0");
        Scheme scheme = Codes.scheme(
                Codes.CATALOG,
                "constellation: bpsk, length: 8, rate: 0.5, construction: {type: file, path: '" + order + "'}");
        Drafter drafter = new Drafter(Codes.CATALOG);
        Draft low = drafter.draft(scheme.withDesignSnrDb(-5));
        assertArrayEquals(new int[] {0, 1, 2, 4}, low.code().design().layout().bits(Layout.Use.FROZEN));
        assertTrue(low.isLike(drafter.draft(scheme.withDesignSnrDb(9))));
        assertFalse(low.isLike(drafter.draft(scheme.withDesignSnrDb(-5).withDynamicFrozen(true))));
    }

    @Test
    void theConstructionsChannelDrawsFromTheTargetWithTheNoiseOfTheTargetsEnergy() {
        Parts parts = Codes.of(Codes.SHAPED).parts();
        double[] target = {0, 0.25, 0.75, 0};
        int[] words = new int[40_000];
        float[][] logLikelihoods = new float[4][words.length];
        new SampledChannel(parts, parts.mapping(), target, 0).sample(new SeededRandom(1), words, logLikelihoods);
        double[] shares = new double[4];
        double meanLlr = 0;
        for (int i = 0; i < words.length; i++) {
            shares[words[i]] += 1.0 / words.length;
            meanLlr += (logLikelihoods[words[i]][i] - logLikelihoods[3 - words[i]][i]) / words.length;
        }
        assertArrayEquals(target, shares, 0.01);
        assertEquals(0, shares[0] + shares[3]);
        // Points ±1 at 0 dB: the mean LLR is 2 / σ² with σ² = 1.
        assertEquals(2, meanLlr, 0.05);
    }

    @Test
    void theTrialPassesOverAFormatThatLosesFramesAndTakesOneThatDoesNot() {
        Code code = Codes.of(Codes.SHAPED);
        Precision coarse = new Precision(8, 0.2);
        Precision fine = new Precision(16, 31);
        Precision safe = new Precision(16, 32);
        assertEquals(
                fine, PrecisionTrial.finish(offering(code, coarse, fine, safe)).receiverPrecision());
        assertEquals(safe, PrecisionTrial.finish(offering(code, coarse, safe)).receiverPrecision());
    }

    private static Code offering(Code code, Precision... precisions) {
        Parts parts = code.parts();
        Decoder decoder = new Decoder() {
            @Override
            public int listSize() {
                return parts.decoder().listSize();
            }

            @Override
            public List<Precision> precisions(DecodingTask task) {
                return List.of(precisions);
            }

            @Override
            public Search open(DecodingTask task, Precision precision) {
                return parts.decoder().open(task, precision);
            }
        };
        Parts changed = new Parts(
                parts.scheme(),
                parts.constellation(),
                parts.labeling(),
                parts.mapping(),
                parts.channel(),
                parts.information(),
                decoder,
                parts.construction(),
                parts.shaper(),
                parts.matcher());
        return new Code(changed, code.design(), code.realized(), precisions[precisions.length - 1], code.bitChannels());
    }

    @Test
    void aSchemeWithOnlyAMatcherIsToldWhatToWrite() {
        String message = assertThrows(InputException.class, () -> Codes.of(OPEN + "matcher: ccdm"))
                .getMessage();
        assertTrue(message.startsWith("test.yaml:1:") && message.contains("type: pas"), message);
    }

    @Test
    void aShaperThatDesignsTheWrongLengthIsNamedWithTheRuleThatItBroke() {
        Catalog catalog = Catalog.of(new Plugin("stubby", "Designs codes of length 8", Stubby.class) {});
        String message = assertThrows(IllegalStateException.class, () -> Codes.of(catalog, OPEN + "shaper: stubby"))
                .getMessage();
        assertTrue(message.contains("\"stubby\"") && message.contains("2 levels of 8"), message);
    }

    public record Stubby(Mapping mapping) implements Shaper {
        @Override
        public Design design(DesignContext context) {
            Layout.Use[] uses = new Layout.Use[16];
            Arrays.fill(uses, Layout.Use.DATA);
            return new Design(mapping, new Layout(8, uses), new double[] {0.25, 0.25, 0.25, 0.25}, Map.of());
        }

        @Override
        public Coder open(Design design) {
            throw new AssertionError("a faulty design must not be opened");
        }
    }
}
