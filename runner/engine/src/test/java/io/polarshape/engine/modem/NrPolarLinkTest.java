package io.polarshape.engine.modem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Bits;
import io.polarshape.api.Code;
import io.polarshape.api.Precision;
import io.polarshape.engine.Counts;
import io.polarshape.engine.InputException;
import io.polarshape.engine.SeededRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The code {@code nr-polar} with the built-in decoders, which its own module cannot see. */
class NrPolarLinkTest {
    private static final String ASK = "{type: ask, order: 8}";

    private static DesignedScheme scheme(String constellation, int length, int dataBits, String more) {
        return Codes.of(
                "constellation: " + constellation + ", length: " + length + ", data-bits: " + dataBits + ", " + more);
    }

    /** Sionna's notebook on 5G codes has 0.036 at Eb/N0 = 2.5 dB, which at the rate 1/2 is the SNR too. */
    @Test
    void theCodeOf64In128BitsHasSionnasErrorRate() {
        DesignedScheme code = scheme("bpsk", 128, 64, "code: nr-polar, decoder: {type: ca-scl, list: 8}");
        double rate = new Link(code).run(1, 2.5, 0, 4000).frameErrors() / 4000.0;
        assertTrue(rate > 0.036 / 1.4 && rate < 0.036 * 1.4, "FER " + rate);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "puncturing, 1, 100, 30, 0",
        "shortening, 1, 80, 40, 2.5",
        "repetition, 1, 140, 40, -0.5",
        "parity checks, 1, 50, 16, 0.5",
        "shortening on 8-ASK, 3, 24, 40, 13",
        "puncturing on 8-ASK, 3, 32, 28, 8"
    })
    void fastArithmeticErrsAsOftenAsExactAndHasNoFloor(String mode, int levels, int length, int bits, double snrDb) {
        DesignedScheme fast =
                scheme(levels == 1 ? "bpsk" : ASK, length, bits, "code: nr-polar, decoder: {type: ca-scl, list: 4}");
        Link link = new Link(fast);
        long exact = new Link(fast.withPrecision(Precision.EXACT))
                .run(1, snrDb, 0, 1000)
                .frameErrors();
        assertTrue(exact > 40 && exact < 600, exact + " errors show nothing of " + mode);
        assertEquals(exact, link.run(1, snrDb, 0, 1000).frameErrors(), 0.15 * exact, mode);
        for (double more : new double[] {8, 20, 60, 200}) {
            assertEquals(0, link.run(1, snrDb + more, 0, 200).frameErrors(), mode + ", " + more + " dB higher");
        }
    }

    @ParameterizedTest
    @CsvSource({"uplink, 64, 128", "downlink, 40, 128"})
    void theCrcHelpsToChooseFromTheList(String link, int bits, int length) {
        String code = "code: {type: nr-polar, link: " + link + "}, decoder: {list: 8, type: ";
        Counts aided = new Link(scheme("bpsk", length, bits, code + "ca-scl}")).run(1, 2.5, 0, 1000);
        Counts plain = new Link(scheme("bpsk", length, bits, code + "scl}")).run(1, 2.5, 0, 1000);
        assertTrue(2 * aided.frameErrors() < plain.frameErrors(), aided + " against " + plain);
    }

    @ParameterizedTest
    @CsvSource({"ca-scl, 0", "ca-scl, 1", "scl, 0", "adaptive-scl, 1"})
    void aFrameOfTwoBlocksFailsIfEitherIsLostAndKeepsTheOther(String decoder, int lost) {
        Code code = scheme("bpsk", 1091, 361, "code: nr-polar, decoder: {list: 2, type: " + decoder + "}")
                .parts()
                .part(Code.class);
        Code.Shape shape = Code.Shape.binary(361, 1091);
        SeededRandom random = new SeededRandom(1);
        long[] inputs = Bits.allocate(361);
        Bits.randomize(inputs, 361, random);
        long[] codeword = Bits.allocate(1091);
        code.encoder(shape).encode(inputs, codeword);
        float[] llrs = new float[1091];
        for (int bit = 0; bit < llrs.length; bit++) {
            llrs[bit] = (float) (3 - 6 * Bits.get(codeword, bit) + 2 * random.nextGaussian());
        }
        long[] decoded = Bits.allocate(361);
        assertTrue(code.decoder(shape).decode(llrs, decoded));
        assertArrayEquals(inputs, decoded);

        for (int bit = 545 * lost; bit < 545 * (lost + 1); bit++) {
            llrs[bit] = (float) random.nextGaussian();
        }
        long[] damaged = Bits.allocate(361);
        assertFalse(code.decoder(shape).decode(llrs, damaged));
        int kept = lost == 0 ? 180 : 0;
        for (int bit = kept; bit < kept + 180; bit++) {
            assertEquals(Bits.get(inputs, bit), Bits.get(damaged, bit));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1024 | 1792 | uniform | data-bits: 1706", "64 | 112 | ccdm | systematic"})
    void whatTheStandardLacksIsBadInput(int length, int bits, String shaper, String expected) {
        String message = assertThrows(
                        InputException.class, () -> scheme(ASK, length, bits, "code: nr-polar, shaper: " + shaper))
                .getMessage();
        assertTrue(message.startsWith("test.yaml:1:") && message.contains(expected), message);
    }
}
