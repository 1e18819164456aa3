package io.polarshape.engine.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "1e6, 1000000",
        "1_000_000, 1000000",
        "1 000 000, 1000000",
        "10^6, 1000000",
        "2**10, 1024",
        "7/4, 1.75",
        "−0.5, -0.5",
        "–3, -3",
        "+.5, 0.5",
        "5., 5",
        "1E−3, 0.001",
        "35 %, 0.35",
        "0x1F, 31",
        "0b101, 5",
        "010, 10"
    })
    void aNumberIsReadAsPeopleWriteIt(String text, double value) {
        assertEquals(value, Numbers.parse(text).orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "NaN", ".nan", ".inf", "Infinity", "1e999", "1/0", "1,5", "1 2", "1d", "1f", "--1", "_1"})
    void whatIsNoFiniteNumberIsNotRead(String text) {
        assertTrue(Numbers.parse(text).isEmpty());
    }

    @Test
    void everyDoubleComesBackFromItsText() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 3000; trial++) {
            double value = trial % 2 == 0 ? random.nextDouble(-20, 20) : Double.longBitsToDouble(random.nextLong());
            if (Double.isFinite(value)) {
                assertEquals(value, Numbers.parse(Numbers.text(value)).orElseThrow());
            }
        }
    }

    @Test
    void theTextIsShortAlsoWhereJava17IsNot() {
        assertEquals("2e+23", Numbers.text(2e23));
        assertEquals("0.1", Numbers.text(0.1));
        assertEquals("13", Numbers.text(13.0));
    }
}
