package io.polarshape.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LayoutTest {
    @Test
    void theLeastReliableBitsAreFrozen() {
        int[] order = {7, 6, 5, 3, 4, 2, 1, 0};
        Layout layout = Layout.of(new BitChannels(new double[8], new double[8], order, order), 8, 4, 0);

        assertArrayEquals(new int[] {0, 1, 2, 4}, layout.bits(Layout.Use.FROZEN));
    }

    @Test
    void theMostBiasedBitsShapeEvenWhereTheyAreTheMostReliable() {
        BitChannels channels = BitChannels.of(new double[] {1, 0.9, 0.8, 0.1}, new double[] {0.9, 0.2, 0.3, 0});
        Layout layout = Layout.of(channels, 4, 1, 1);

        assertArrayEquals(new int[] {3}, layout.bits(Layout.Use.SHAPING));
        assertArrayEquals(new int[] {1}, layout.bits(Layout.Use.DATA));
    }

    @Test
    void aLabelingThatDecodesItsTopBitFirstHasThatBitAtLevelZero() {
        Labeling natural = new Labeling() {
            @Override
            public int label(int point) {
                return point;
            }

            @Override
            public boolean mostSignificantFirst() {
                return true;
            }
        };

        assertArrayEquals(
                new int[] {0, 4, 2, 6, 1, 5, 3, 7},
                IntStream.range(0, 8).map(Mapping.of(natural, 8)::label).toArray());
        assertThrows(IllegalArgumentException.class, () -> Mapping.of(point -> point / 2, 4));
    }
}
