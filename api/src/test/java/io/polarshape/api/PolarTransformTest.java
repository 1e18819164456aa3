package io.polarshape.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolarTransformTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8, 32, 64, 128, 512})
    void eachWordIsUTimesTheKroneckerPowerAndComesApartAgain(int length) {
        SplittableRandom random = new SplittableRandom(length);
        for (int levels : new int[] {1, 3, 8}) {
            long[] bits = Bits.allocate(levels * length);
            Bits.randomize(bits, levels * length, random);
            int[] expected = new int[length];
            for (int bit = 0; bit < levels * length; bit++) {
                for (int position = 0; position < length; position++) {
                    expected[position] ^=
                            (bit % length & position) == position ? Bits.get(bits, bit) << (bit / length) : 0;
                }
            }

            long[] codeBits = bits.clone();
            PolarTransform.apply(codeBits, length);
            int[] words = new int[length];
            PolarTransform.toWords(codeBits, levels, length, words, 0);
            long[] back = Bits.allocate(levels * length);
            PolarTransform.fromWords(words, 0, levels, length, back);
            PolarTransform.apply(back, length);

            assertArrayEquals(expected, words);
            assertArrayEquals(bits, back);
        }
    }
}
