package io.polarshape.engine.config.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.engine.NumberText;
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
        assertEquals(value, WrittenNumbers.parse(text).orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "NaN", ".nan", ".inf", "Infinity", "1e999", "1/0", "1,5", "1 2", "1d", "1f", "--1", "_1"})
    void whatIsNoFiniteNumberIsNotRead(String text) {
        assertTrue(WrittenNumbers.parse(text).isEmpty());
    }

    @Test
    void everyDoubleComesBackFromItsText() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 3000; trial++) {
            double value = trial % 2 == 0 ? random.nextDouble(-20, 20) : Double.longBitsToDouble(random.nextLong());
            if (Double.isFinite(value)) {
                assertEquals(
                        value, WrittenNumbers.parse(NumberText.exact(value)).orElseThrow());
            }
        }
    }

    @Test
    void theTextIsShortAlsoWhereJava17IsNot() {
        assertEquals("2e+23", NumberText.exact(2e23));
        assertEquals("0.1", NumberText.exact(0.1));
        assertEquals("13", NumberText.exact(13.0));
    }
}
