package io.polarshape.engine.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Construction;
import io.polarshape.api.Crc;
import io.polarshape.api.Decoder;
import io.polarshape.api.Design;
import io.polarshape.api.DesignContext;
import io.polarshape.api.DesignSnr;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.GivenRoles;
import io.polarshape.api.Information;
import io.polarshape.api.Layout;
import io.polarshape.api.Mapping;
import io.polarshape.api.Modem;
import io.polarshape.api.ModemContext;
import io.polarshape.api.ModemDesign;
import io.polarshape.api.Plugin;
import io.polarshape.api.PolarKeys;
import io.polarshape.api.Precision;
import io.polarshape.api.Setting;
import io.polarshape.api.Shaper;
import io.polarshape.engine.InputException;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.modem.Codes;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Link;
import io.polarshape.engine.modem.TransmitterEnd;
import io.polarshape.engine.modem.multilevel.MultilevelModem;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.plugin.PluginFailure;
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
        DesignedScheme code = Codes.of(Codes.SHAPED);
        int frames = 30_000;
        TransmitterEnd transmitter = new TransmitterEnd(code);
        double energy = 0;
        for (int frame = 0; frame < frames; frame++) {
            int[] points = transmitter.encodeRandom(99, frame, 1);
            for (int position = 0; position < 32; position++) {
                energy += Math.pow(2 * points[position] - 3, 2) / (32.0 * frames);
            }
        }

        assertEquals(0, 10 * Math.log10(code.energy() / energy), 0.015);
    }

    @Test
    void theAutomaticChoicesArePrintedAndWrittenOutGiveTheSameCode() {
        List<String> notices = new ArrayList<>();
        DesignedScheme code =
                new Designer(Codes.CATALOG, notices::add).design(Codes.scheme(Codes.CATALOG, OPEN + "shaper: hy"));
        assertTrue(
                notices.get(0).contains("design-snr: ")
                        && notices.get(0).contains("nu: ")
                        && notices.get(0).contains("shaping-bits: "),
                notices.get(0));
        notices.clear();
        DesignedScheme again = new Designer(Codes.CATALOG, notices::add).design(code.scheme());
        assertEquals(Codes.json(code), Codes.json(again));
        assertEquals(List.of(), notices);
    }

    @Test
    void theAutomaticDesignKeepsWhatWasGivenAndIgnoresTheSnrListAndTheSeed() {
        String keys = OPEN + "shaper: {type: hy, shaping-bits: 5, nu: 0.2}, ";
        DesignedScheme code = Codes.of(keys + "snr: 3");
        assertEquals(5, Codes.shaped(code).layout().bits(Layout.Use.SHAPING).length);
        assertEquals(0.2, code.scheme().plugin(Kind.SHAPER).value("nu").orElseThrow());
        assertEquals(Codes.json(code), Codes.json(Codes.of(keys + "snr: [20, 30], seed: 5")));
    }

    /** AFF3CT's published curve of this code in the 5G order has a FER of 1.57e-2 at 2.5 dB. */
    @Test
    void theAutomaticHalfRateCodeOfLength1024IsAsGoodAsThatOf5g() {
        DesignedScheme code = Codes.of("constellation: bpsk, length: 1024, rate: 0.5, decoder: sc");
        assertTrue(new Link(code).run(1, 2.5, 0, 6000).frameErrors() < 1.35 * 1.57e-2 * 6000);
    }

    @Test
    void underAFixedOrderEveryDesignSnrGivesOneCodeWhichNeedsNoRace(@TempDir Path folder) throws IOException {
        Path order = Files.writeString(folder.resolve("order.txt"), "7 6 5 3 4 2 1 0");
        Scheme scheme = Codes.scheme(
                Codes.CATALOG,
                "constellation: bpsk, length: 8, rate: 0.5, construction: {type: file, path: '" + order + "'}");
        Drafter drafter = new Drafter(Codes.CATALOG);
        Contender low = drafter.draft(scheme.with(Codes.CATALOG, Map.of("design-snr", -5)));
        assertArrayEquals(
                new int[] {0, 1, 2, 4}, Codes.shaped(low.code()).layout().bits(Layout.Use.FROZEN));
        assertTrue(low.isLike(drafter.draft(scheme.with(Codes.CATALOG, Map.of("design-snr", 9)))));
        assertFalse(
                low.isLike(drafter.draft(scheme.with(Codes.CATALOG, Map.of("design-snr", -5, "frozen", "dynamic")))));
    }

    @Test
    void theTrialPassesOverAFormatThatLosesFramesAndTakesOneThatDoesNot() {
        Catalog catalog = Catalog.of(new Plugin("offering", "Offers the scales that it is given", Offering.class) {});
        String keys = "constellation: {type: ask, order: 4}, length: 32, rate: 1, design-snr: 9, crc: crc4,"
                + " shaper: {type: hy, nu: 0.1, shaping-bits: 8}, decoder: {type: ca-scl, list: 4}, modem: {type: offering, scales: ";

        assertEquals(
                new Precision(16, 31),
                Codes.of(catalog, keys + "[0.2, 31, 32]}").design().precision());
        assertEquals(
                new Precision(16, 32),
                Codes.of(catalog, keys + "[0.2, 32]}").design().precision());
    }

    /** The multilevel modem with other number formats. */
    public static final class Offering implements Modem {
        private final double[] scales;
        private final Modem inner;

        public record Settings(
                @Setting("Steps a nat, the safe one last") double[] scales) {}

        public Offering(
                Settings settings,
                FrameFormat format,
                Crc crc,
                DesignSnr snr,
                Constellation points,
                Mapping mapping,
                Channel channel,
                Information information,
                Construction construction,
                Shaper shaper,
                Decoder decoder) {
            scales = settings.scales();
            inner = new MultilevelModem(
                    format,
                    crc,
                    snr,
                    GivenRoles.NONE,
                    PolarKeys.NONE,
                    points,
                    mapping,
                    channel,
                    information,
                    construction,
                    shaper,
                    decoder);
        }

        @Override
        public ModemDesign design(ModemContext context) {
            return inner.design(context);
        }

        @Override
        public Transmitter transmitter(ModemDesign design) {
            return inner.transmitter(design);
        }

        @Override
        public Receiver receiver(ModemDesign design) {
            return inner.receiver(design);
        }

        @Override
        public List<Precision> precisions(ModemDesign design) {
            return Arrays.stream(scales)
                    .mapToObj(scale -> new Precision(16, scale))
                    .toList();
        }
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
        String message = assertThrows(PluginFailure.class, () -> Codes.of(catalog, OPEN + "shaper: stubby"))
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
