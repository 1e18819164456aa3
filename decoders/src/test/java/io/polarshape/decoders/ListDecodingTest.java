package io.polarshape.decoders;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Batch;
import io.polarshape.api.BitRole;
import io.polarshape.api.Bits;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Distributions;
import io.polarshape.api.PolarTransform;
import io.polarshape.api.Precision;
import io.polarshape.api.SettingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListDecodingTest {
    private static final Numerics FAST = new Numerics(Arithmetic.FAST, OptionalInt.empty());

    /** Every u that the task allows for a frame, with the parities worked out from their definition. */
    private static List<BitSet> allWords(DecodingTask task, Batch batch, int frame) {
        int free = freeBits(task);
        List<BitSet> words = new ArrayList<>();
        for (int choice = 0; choice < 1 << free; choice++) {
            BitSet bits = BitSet.valueOf(batch.known(frame));
            int used = 0;
            for (int bit = 0; bit < task.roles().length; bit++) {
                if (task.roles()[bit] == BitRole.FREE) {
                    bits.set(bit, (choice >> used++ & 1) == 1);
                } else if (task.roles()[bit] == BitRole.PARITY) {
                    bits.set(bit, parity(task, bits, bit));
                }
            }
            words.add(bits);
        }
        return words;
    }

    private static boolean parity(DecodingTask task, BitSet bits, int bit) {
        boolean parity = false;
        for (int earlier = 0; earlier < bit; earlier++) {
            int place = task.roles()[earlier] == BitRole.PARITY ? task.roles().length + earlier : earlier;
            long feed = place < task.taps().length ? task.taps()[place] : 0;
            parity ^= Long.bitCount(feed & task.taps()[bit]) % 2 == 1 && bits.get(earlier);
        }
        return parity;
    }

    private static int freeBits(DecodingTask task) {
        return Collections.frequency(Arrays.asList(task.roles()), BitRole.FREE);
    }

    private static DecodingTask tinyTask(SplittableRandom random, boolean uniform) {
        DecodingTask task;
        do {
            task = RandomCodes.task(random, 1 + random.nextInt(3), 1 << random.nextInt(5), 1, random.nextBoolean());
        } while (freeBits(task) > 7);
        task = random.nextBoolean() ? RandomCodes.withFeedback(random, task) : task;
        int listSize = (1 << freeBits(task)) + random.nextInt(40);
        double[] prior = uniform ? Distributions.uniform(task.prior().length) : task.prior();
        return new DecodingTask(task.length(), task.roles(), task.taps(), prior, listSize);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFullListInExactArithmeticRanksEveryWordAsBruteForceDoes(boolean uniformPrior) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            DecodingTask task = tinyTask(random, uniformPrior);
            Batch batch = RandomCodes.frames(random, task, 1, 6);
            List<BitSet> expected = allWords(task, batch, 0);
            expected.sort(Comparator.comparingDouble(bits -> -RandomCodes.logProbability(task, batch, 0, bits)));

            List<BitSet> offered = RandomCodes.candidates(Numerics.open(task, Precision.EXACT), batch, 1)
                    .get(0);

            assertEquals(new HashSet<>(expected), new HashSet<>(offered), "trial " + trial);
            for (int rank = 0; rank < expected.size(); rank++) {
                assertEquals(
                        RandomCodes.logProbability(task, batch, 0, expected.get(rank)),
                        RandomCodes.logProbability(task, batch, 0, offered.get(rank)),
                        1e-6);
            }
        }
    }

    @Test
    void aFullListInMinSumFindsTheLikeliestWordUpToRounding() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 200; trial++) {
            DecodingTask task = tinyTask(random, false);
            Batch batch = RandomCodes.frames(random, task, 1, trial % 4 == 0 ? 0 : 3);
            double best = allWords(task, batch, 0).stream()
                    .mapToDouble(bits -> RandomCodes.logProbability(task, batch, 0, bits))
                    .max()
                    .orElseThrow();

            BitSet first = RandomCodes.candidates(Numerics.open(task, new Precision(16, 64)), batch, 1)
                    .get(0)
                    .get(0);

            assertTrue(allWords(task, batch, 0).contains(first));
            assertEquals(best, RandomCodes.logProbability(task, batch, 0, first), task.roles().length / 64.0);
        }
    }

    @ParameterizedTest
    @CsvSource({"8, 4", "16, 32", "64, 1"})
    void impossibleWordsAndHugeLikelihoodsLeaveTheSentWordFirst(int bits, double scale) {
        SplittableRandom random = new SplittableRandom(3);
        for (float wrong : new float[] {Float.NEGATIVE_INFINITY, -1e30f}) {
            DecodingTask task = RandomCodes.task(random, 2, 64, 8, false);
            Batch batch = Batch.received(task, 1);
            long[] sent = Bits.allocate(128);
            for (int bit = 0; bit < 128; bit++) {
                Bits.set(sent, bit, task.roles()[bit] == BitRole.FREE ? random.nextInt(2) : 0);
            }
            long[] codeBits = sent.clone();
            PolarTransform.apply(codeBits, 64);
            for (int i = 0; i < 64; i++) {
                int word = Bits.get(codeBits, i) + 2 * Bits.get(codeBits, 64 + i);
                for (int other = 0; other < 4; other++) {
                    batch.logLikelihoods()[other][i] = other == word ? 0 : wrong;
                }
            }

            Decoder.Search search = Numerics.open(task, new Precision(bits, scale));

            assertEquals(
                    BitSet.valueOf(sent),
                    RandomCodes.candidates(search, batch, 1).get(0).get(0));
        }
    }

    @Test
    void aTieDecidesZero() {
        BitRole[] roles = new BitRole[16];
        Arrays.fill(roles, BitRole.FREE);
        DecodingTask task = new DecodingTask(16, roles, Distributions.uniform(2), 1);
        for (Precision precision : List.of(new Precision(8, 4), new Precision(16, 32), Precision.EXACT)) {
            Decoder.Search search = Numerics.open(task, precision);

            assertEquals(
                    List.of(new BitSet()),
                    RandomCodes.candidates(search, Batch.received(task, 1), 1).get(0));
        }
    }

    @Test
    void drawingEveryBitGivesWordsThatFollowThePrior() {
        double[] prior = {0.5, 0.3, 0.2, 0};
        BitRole[] roles = new BitRole[16];
        Arrays.fill(roles, BitRole.DRAWN);
        DecodingTask task = new DecodingTask(8, roles, prior, 1);
        int frames = 4000;
        Batch batch = RandomCodes.frames(new SplittableRandom(4), task, frames, 0);
        double[] frequencies = new double[4];
        int[] words = new int[8];

        Numerics.open(task, Precision.EXACT).run(batch, frames, (frame, rank, bits) -> {
            long[] codeBits = bits.clone();
            PolarTransform.apply(codeBits, 8);
            PolarTransform.toWords(codeBits, 2, 8, words, 0);
            Arrays.stream(words).forEach(word -> frequencies[word] += 1.0 / (8 * frames));
            return true;
        });

        assertArrayEquals(prior, frequencies, 0.012);
        assertEquals(0, frequencies[3]);
    }

    @Test
    void anAdaptiveListGrowsOnlyForTheFramesThatNeedIt() {
        SplittableRandom random = new SplittableRandom(6);
        DecodingTask task = RandomCodes.task(random, 3, 32, 32, false);
        Precision precision = new Precision(8, 4);
        Batch batch = RandomCodes.frames(random, task, 40, 6);
        List<List<BitSet>> full = RandomCodes.candidates(Numerics.open(task, precision), batch, 40);
        List<List<BitSet>> offered =
                Stream.<List<BitSet>>generate(ArrayList::new).limit(40).toList();

        new AdaptiveSclDecoder(new ListSettings(32, FAST))
                .open(task, precision)
                .run(batch, 40, (frame, rank, bits) -> offered.get(frame).add(BitSet.valueOf(bits)) && frame % 3 == 0);

        for (int frame = 0; frame < 40; frame++) {
            if (frame % 3 == 0) {
                assertEquals(1, offered.get(frame).size());
            } else {
                assertEquals(
                        full.get(frame),
                        offered.get(frame).subList(1 + 8, offered.get(frame).size()));
            }
        }
    }

    @Test
    void aForcedWidthIsTheOnlyOneOnOffer() {
        DecodingTask task = RandomCodes.task(new SplittableRandom(7), 1, 8, 4, false);
        for (int bits : new int[] {8, 16}) {
            List<Precision> offered = new Numerics(Arithmetic.FAST, OptionalInt.of(bits)).precisions(task);

            assertEquals(Set.of(bits), offered.stream().map(Precision::bits).collect(Collectors.toSet()));
        }
        assertThrows(SettingException.class, () -> new Numerics(Arithmetic.FAST, OptionalInt.of(12)));
    }
}
