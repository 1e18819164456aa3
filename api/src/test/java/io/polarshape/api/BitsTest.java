package io.polarshape.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BitsTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private long[] string(int count) {
        long[] bits = Bits.allocate(count);
        Bits.randomize(bits, count, random);
        return bits;
    }

    @Test
    void aCopyChangesItsRunAndNothingElse() {
        for (int trial = 0; trial < 2000; trial++) {
            long[] source = string(300);
            long[] target = string(300);
            int count = random.nextInt(200);
            int from = random.nextInt(301 - count);
            int to = random.nextInt(301 - count);
            BitSet expected = BitSet.valueOf(target);
            for (int i = 0; i < count; i++) {
                expected.set(to + i, BitSet.valueOf(source).get(from + i));
            }

            Bits.copy(source, from, target, to, count);

            assertEquals(expected, BitSet.valueOf(target));
        }
    }

    @Test
    void theDistanceCountsOnlyTheFirstPlaces() {
        for (int count = 0; count <= 130; count++) {
            long[] first = string(130);
            long[] second = string(130);
            BitSet different = BitSet.valueOf(first);
            different.xor(BitSet.valueOf(second));

            assertTrue(different.length() <= 130);
            assertEquals(different.get(0, count).cardinality(), Bits.distance(first, second, count));
        }
    }

    @Test
    void aSelectionGathersItsPlacesInOrderAndScattersThemBack() {
        int[] places = IntStream.range(0, 400)
                .filter(i -> i > 100 && i < 250 || random.nextBoolean())
                .toArray();
        BitSelection selection = new BitSelection(places);
        long[] whole = string(400);
        long[] packed = Bits.allocate(405);
        long[] back = Bits.allocate(400);

        selection.gather(whole, packed, 5);
        selection.scatter(packed, 5, back);

        for (int i = 0; i < places.length; i++) {
            assertEquals(Bits.get(whole, places[i]), Bits.get(packed, 5 + i));
            assertEquals(Bits.get(whole, places[i]), Bits.get(back, places[i]));
        }
        assertEquals(BitSet.valueOf(packed).cardinality(), BitSet.valueOf(back).cardinality());
    }

    @Test
    void derivedSeedsAreThoseOfTheJdksSplitMix() {
        SplittableRandom reference = new SplittableRandom(42);
        for (int index = 0; index < 10; index++) {
            assertEquals(reference.nextLong(), Seeds.derive(42, index));
        }
    }
}
