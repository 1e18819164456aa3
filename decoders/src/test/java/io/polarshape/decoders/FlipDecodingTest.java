package io.polarshape.decoders;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.polarshape.api.Batch;
import io.polarshape.api.BitRole;
import io.polarshape.api.Bits;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Precision;
import io.polarshape.decoders.list.FixedPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FlipDecodingTest {
    static Decoder flip(int flips) {
        return new ScFlipDecoder(
                new ScFlipDecoder.FlipSettings(flips, new Numerics(Arithmetic.FAST, OptionalInt.empty())));
    }

    @Test
    void theCandidatesAreThoseOfSuccessiveCancellationByBruteForceWithTheWeakestDecisionsFlipped() {
        SplittableRandom random = new SplittableRandom(1);
        int[][] shapes = {{1, 1}, {3, 1}, {1, 8}, {2, 4}, {3, 4}, {5, 2}};
        for (int trial = 0; trial < 90; trial++) {
            int[] shape = shapes[trial % shapes.length];
            DecodingTask task = OnePathTest.task(random, shape[0], shape[1], trial / shapes.length);
            Batch batch = RandomCodes.frames(random, task, 2, 5);
            int flips = 1 + random.nextInt(6);

            List<List<BitSet>> offered = RandomCodes.candidates(flip(flips).open(task, Precision.EXACT), batch, 2);

            assertEquals(new BruteForce(task, batch, 1).candidates(flips), offered.get(1), "trial " + trial);
        }
    }

    @Test
    void passingOverStrongSubtreesNeverChangesWhichDecisionsAreTheWeakest() {
        SplittableRandom random = new SplittableRandom(2);
        for (int length : new int[] {32, 64, 128, 256}) {
            for (Precision precision : List.of(Precision.EXACT, FixedPoint.WIDE, new Precision(8, 4))) {
                DecodingTask task = OnePathTest.task(random, 1, length, 0);
                Batch batch = RandomCodes.frames(random, task, 1, 12);
                List<BitSet> few = RandomCodes.candidates(flip(5).open(task, precision), batch, 1)
                        .get(0);
                List<BitSet> all = RandomCodes.candidates(flip(length).open(task, precision), batch, 1)
                        .get(0);

                assertEquals(all.subList(0, Math.min(6, all.size())), few, length + " in " + precision);
                assertEquals(
                        Arrays.stream(task.roles()).filter(BitRole.FREE::equals).count() + 1,
                        all.stream().distinct().count());
            }
        }
    }

    /** SC from its definition: each bit's LLR sums the probabilities of all continuations. */
    private static final class BruteForce {
        private final DecodingTask task;
        private final long[] known;
        private final double[] probabilities;

        BruteForce(DecodingTask task, Batch batch, int frame) {
            this.task = task;
            known = batch.known(frame);
            probabilities = IntStream.range(0, 1 << task.roles().length)
                    .mapToDouble(u ->
                            Math.exp(RandomCodes.logProbability(task, batch, frame, BitSet.valueOf(new long[] {u}))))
                    .toArray();
        }

        List<BitSet> candidates(int flips) {
            double[] llrs = new double[task.roles().length];
            List<BitSet> words = new ArrayList<>(List.of(decode(-1, llrs)));
            IntStream.range(0, llrs.length)
                    .filter(bit -> task.roles()[bit] == BitRole.FREE)
                    .boxed()
                    .sorted(Comparator.comparingDouble(bit -> Math.abs(llrs[bit])))
                    .limit(flips)
                    .forEach(bit -> words.add(decode(bit, new double[llrs.length])));
            return words;
        }

        private BitSet decode(int flipped, double[] llrs) {
            long[] u = known.clone();
            for (int bit = 0; bit < llrs.length; bit++) {
                double[] sums = new double[2];
                for (int rest = 0; rest < 1 << (llrs.length - bit); rest++) {
                    sums[rest & 1] += probabilities[(rest << bit) | ((int) u[0] & ((1 << bit) - 1))];
                }
                llrs[bit] = Math.log(sums[0] / sums[1]);
                if (task.roles()[bit] == BitRole.FREE) {
                    Bits.set(u, bit, (llrs[bit] < 0) == (bit == flipped) ? 0 : 1);
                }
                task.fillParities(u);
            }
            return BitSet.valueOf(u);
        }
    }
}
