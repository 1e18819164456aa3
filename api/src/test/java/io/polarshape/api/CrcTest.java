package io.polarshape.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrcTest {
    private static long[] mostSignificantFirst(String text, int room) {
        long[] bits = Bits.allocate(8 * text.length() + room);
        for (int bit = 0; bit < 8 * text.length(); bit++) {
            Bits.set(bits, bit, text.charAt(bit / 8) >> (7 - bit % 8));
        }
        return bits;
    }

    @ParameterizedTest
    @CsvSource({
        "24, 864CFB, CDE703",
        "24, 800063, 23EF52",
        "24, B2B117, F48279",
        "16, 1021, 31C3",
        "11, 621, 5CA",
        "6, 21, 15",
        "64, 42F0E1EBA9EA3693, 6C40DF5F0B497347"
    })
    void theChecksumOfTheNineDigitsIsThePublishedOne(int width, String polynomial, String expected) {
        Crc crc = new Crc(width, Long.parseUnsignedLong(polynomial, 16));

        assertEquals(Long.parseUnsignedLong(expected, 16), crc.checksum(mostSignificantFirst("123456789", 0), 72));
    }

    @Test
    void atEveryWidthDataWithItsChecksumIsAMultipleOfTheGeneratorAndNoSingleErrorPasses() {
        SplittableRandom random = new SplittableRandom(1);
        for (int width = 1; width <= 64; width++) {
            Crc crc = new Crc(width, random.nextLong() >>> -width | 1);
            int dataBits = random.nextInt(200);
            long[] bits = Bits.allocate(dataBits + width);
            Bits.randomize(bits, dataBits, random);
            crc.append(bits, dataBits);

            BigInteger generator = new BigInteger(Long.toUnsignedString(crc.polynomial())).setBit(width);
            BigInteger remainder = BigInteger.ZERO;
            for (int bit = 0; bit < dataBits + width; bit++) {
                remainder = remainder.shiftLeft(1).add(BigInteger.valueOf(Bits.get(bits, bit)));
                remainder = remainder.testBit(width) ? remainder.xor(generator) : remainder;
            }
            assertEquals(BigInteger.ZERO, remainder, "width " + width);
            assertTrue(crc.passes(bits, dataBits));
            int wrong = random.nextInt(dataBits + width);
            Bits.set(bits, wrong, 1 - Bits.get(bits, wrong));
            assertFalse(crc.passes(bits, dataBits));
        }
    }

    @Test
    void aPolynomialWiderThanTheCheckIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> new Crc(4, 0x13));
    }
}
