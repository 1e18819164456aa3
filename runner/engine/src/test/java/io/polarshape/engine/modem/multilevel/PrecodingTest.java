package io.polarshape.engine.modem.multilevel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.BitSelection;
import io.polarshape.api.Bits;
import io.polarshape.api.Design;
import io.polarshape.api.Layout;
import io.polarshape.api.PolarTransform;
import io.polarshape.engine.InputException;
import io.polarshape.engine.modem.Codes;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Link;
import io.polarshape.engine.modem.TransmitterEnd;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** PAC codes and systematic codes, against their definitions. */
class PrecodingTest {
    private static final String QUICK = "construction: gaussian, decoder: {type: scl, list: 4, lane-bits: 16}, ";

    /** The code bits of the sent positions, at their places in the whole code. */
    private static long[] codeword(DesignedScheme code, long[] data) {
        Design design = Codes.shaped(code);
        Layout layout = design.layout();
        int[] points = new TransmitterEnd(code).encode(new long[][] {data}, new long[1]);
        long[] bits = Bits.allocate(layout.size());
        for (int symbol = 0; symbol < code.format().length(); symbol++) {
            for (int level = 0; level < layout.levels(); level++) {
                int bit = level * layout.length() + layout.rateMatching().firstSent() + symbol;
                Bits.set(bits, bit, design.mapping().label(points[symbol]) >> level & 1);
            }
        }
        return bits;
    }

    private static long[] data(DesignedScheme code, long seed) {
        long[] data = Bits.allocate(code.format().dataBits());
        Bits.randomize(data, code.format().dataBits(), new SplittableRandom(seed));
        return data;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bpsk, length: 128, data-bits: 64, frozen: pac | 1011011",
                "bpsk, length: 16, data-bits: 5, frozen: {type: pac, polynomial: 3} | 11",
                "bpsk, length: 16, data-bits: 5, frozen: {type: pac, polynomial: [1, 1, 0, 1]} | 1101",
                "bpsk, length: 16, data-bits: 5, frozen: {type: pac, polynomial: 0b10011} | 10011",
                "{type: ask, order: 8}, length: 512, data-bits: 900, frozen: {type: pac, polynomial: 0o3211} | 11010001001",
                "bpsk, length: 256, data-bits: 99, frozen: {type: pac, polynomial: 400000000000000000013} | 100000000000000000000000000000000000000000000000000000000001011"
            })
    void aPacCodewordIsTheTransformOfTheConvolvedData(String keys, String coefficients) {
        DesignedScheme code = Codes.of(QUICK + "design-snr: 10, constellation: " + keys);
        Layout layout = Codes.shaped(code).layout();
        long[] data = data(code, 1);
        int[] dataBits = layout.bits(Layout.Use.DATA);
        long[] expected = Bits.allocate(layout.size());
        for (int i = 0; i < dataBits.length; i++) {
            for (int delay = 0; delay < coefficients.length() && dataBits[i] + delay < layout.size(); delay++) {
                int bit = dataBits[i] + delay;
                Bits.set(expected, bit, Bits.get(expected, bit) ^ (Bits.get(data, i) & coefficients.charAt(delay)));
            }
        }
        PolarTransform.apply(expected, layout.length());

        assertArrayEquals(expected, codeword(code, data));
        assertEquals(0, new Link(code).run(1, 30, 0, 64).frameErrors());
    }

    @Test
    void aShapedPacCodewordUnconvolvesToZerosAtTheFrozenBits() {
        DesignedScheme code =
                Codes.of(QUICK + "constellation: {type: pam, order: 4}, length: 128, rate: 1, frozen: pac,"
                        + " design-snr: 14, shaper: {type: hy, nu: 0.2, shaping-bits: 40}");
        Layout layout = Codes.shaped(code).layout();
        long[] bits = codeword(code, data(code, 2));
        PolarTransform.apply(bits, layout.length());
        assertTrue(Arrays.stream(layout.bits(Layout.Use.FROZEN)).anyMatch(bit -> Bits.get(bits, bit) == 1));
        for (int bit = 0; bit < layout.size(); bit++) {
            for (int delay : new int[] {2, 3, 5, 6}) {
                Bits.set(bits, bit, Bits.get(bits, bit) ^ (bit < delay ? 0 : Bits.get(bits, bit - delay)));
            }
        }

        assertTrue(Arrays.stream(layout.bits(Layout.Use.FROZEN)).allMatch(bit -> Bits.get(bits, bit) == 0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bpsk, length: 128, data-bits: 96",
                "{type: ask, order: 8}, length: 100, data-bits: 175, rate-matching: puncture",
                "bpsk, length: 16, data-bits: 6, roles: {data: [0, 3, 5, 7, 8, 15]}"
            })
    void aSystematicCodewordHasTheDataWhereUWouldHaveIt(String keys) {
        DesignedScheme code = Codes.of(QUICK + "systematic: true, design-snr: 8, constellation: " + keys);
        Layout layout = Codes.shaped(code).layout();
        for (int seed = 0; seed < 10; seed++) {
            long[] data = data(code, seed);
            long[] found = new long[data.length];
            new BitSelection(layout.bits(Layout.Use.DATA)).gather(codeword(code, data), found, 0);
            assertArrayEquals(data, found);
        }
        assertEquals(0, new Link(code).run(1, 30, 0, 64).frameErrors());
    }

    @ParameterizedTest
    @ValueSource(strings = {"zero", "dynamic", "pac"})
    void aSystematicCodeHasTheSameCodewordsAndShowsEveryDataBit(String frozen) {
        String keys =
                QUICK + "constellation: bpsk, length: 27, data-bits: 8, design-snr: 0, rate-matching: shorten, frozen: "
                        + frozen;
        DesignedScheme plain = Codes.of(keys);
        DesignedScheme systematic = Codes.of(keys + ", systematic: true");
        List<Long> words = LongStream.range(0, 256)
                .mapToObj(data -> codeword(systematic, new long[] {data})[0])
                .toList();

        assertEquals(
                LongStream.range(0, 256)
                        .mapToObj(data -> codeword(plain, new long[] {data})[0])
                        .collect(Collectors.toSet()),
                Set.copyOf(words));
        for (int bit = 0; bit < 8; bit++) {
            int shift = bit;
            assertTrue(IntStream.range(0, 27)
                    .anyMatch(place -> IntStream.range(0, 256)
                            .allMatch(data -> (words.get(data) >> place & 1) == (data >> shift & 1))));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "frozen: {type: pac, polynomial: 138} | odd number in octal",
                "frozen: {type: pac, polynomial: 1011011} | binary or octal",
                "frozen: {type: pac, polynomial: 132} | odd number in octal",
                "frozen: {type: dynamic, polynomial: 133} | unknown frozen key",
                "frozen: [0, 1] | under the key roles",
                "frozen: pac, systematic: true | at most 2048 bits",
                "schemes: [{name: a, shaper: hy, systematic: true}] | shaper \"hy\" has no use for the key systematic",
                "schemes: [{name: a, code: nr-ldpc, systematic: true}] | has no use for the key systematic"
            })
    void whatCannotBeBuiltIsRefusedWithItsCause(String keys, String cause) {
        String message = assertThrows(
                        InputException.class, () -> Codes.of("constellation: bpsk, length: 8192, rate: 0.5, " + keys))
                .getMessage();

        assertTrue(message.contains(cause), message);
    }
}
