package io.polarshape.decoders;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.polarshape.api.Batch;
import io.polarshape.api.BitRole;
import io.polarshape.api.Bits;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Precision;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScanDecodingTest {
    static Decoder scan(int iterations) {
        return new ScanDecoder(new ScanDecoder.ScanSettings(iterations, Arithmetic.FAST));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void thePrunedTreeDecidesAsMessagePassingOnTheWholeGraphDoes(int iterations) {
        SplittableRandom random = new SplittableRandom(iterations);
        for (int trial = 0; trial < 70; trial++) {
            DecodingTask task = RandomCodes.task(random, 1 + trial % 3, 1 << (trial % 7), 1, false);
            Batch batch = RandomCodes.frames(random, task, 2, 9);

            List<List<BitSet>> offered = RandomCodes.candidates(scan(iterations).open(task, Precision.EXACT), batch, 2);

            assertEquals(List.of(new WholeGraph(task, batch, 1).decode(iterations)), offered.get(1), "trial " + trial);
        }
    }

    @Test
    void aRepetitionCodeHasNoLoopsSoItsOddsOfAnErrorAreTheSumOfItsLlrs() {
        BitRole[] roles = new BitRole[8];
        Arrays.fill(roles, BitRole.KNOWN);
        roles[7] = BitRole.FREE;
        DecodingTask task = new DecodingTask(8, roles, new double[] {0.5, 0.5}, 1);
        Batch batch = Batch.received(task, 1);
        System.arraycopy(new float[] {1, -2, 0.5f, 3, 0, -1, 2, 1.5f}, 0, batch.logLikelihoods()[1], 0, 8);

        OnePathTest.Report report = OnePathTest.Report.of(scan(4), task, batch);

        assertEquals(1 << 7, report.word[0]);
        assertEquals(-5, report.logOdds, 0.05);
    }

    /** Fayyaz and Barry's decoder with no coset and no pruning. Messages are {@code [stage][position]}. */
    private static final class WholeGraph {
        private static final double CERTAIN = 1e9;

        private final DecodingTask task;
        private final Batch batch;
        private final int frame;
        private final int length;
        private final int stages;
        private final int[] words;
        private final double[][] down;
        private final double[][] up;

        WholeGraph(DecodingTask task, Batch batch, int frame) {
            this.task = task;
            this.batch = batch;
            this.frame = frame;
            length = task.length();
            stages = Integer.numberOfTrailingZeros(length);
            words = new int[length];
            down = new double[stages + 1][length];
            up = new double[stages + 1][length];
        }

        BitSet decode(int iterations) {
            BitSet u = new BitSet();
            for (int level = 0; level < task.levels(); level++) {
                demap(level);
                start(level * length);
                for (int iteration = 0; iteration < iterations; iteration++) {
                    pass(stages, 0);
                }
                for (int index = 0; index < length; index++) {
                    boolean one = (up[0][index] == 0 ? down[0][index] : up[0][index]) < 0;
                    u.set(level * length + index, one);
                    for (int position = 0; position < length && one; position++) {
                        words[position] ^= (index & position) == position ? 1 << level : 0;
                    }
                }
            }
            return u;
        }

        private void demap(int level) {
            for (int position = 0; position < length; position++) {
                double[] sums = new double[2];
                for (int word = words[position]; word < task.prior().length; word += 1 << level) {
                    sums[(word >> level) & 1] +=
                            task.prior()[word] * Math.exp(batch.logLikelihoods()[word][frame * length + position]);
                }
                down[stages][position] = Math.log(sums[0] / sums[1]);
            }
        }

        /** Before the first iteration, only subtrees of known bits have anything to say. */
        private void start(int first) {
            for (int stage = 0; stage <= stages; stage++) {
                for (int position = 0; position < length; position++) {
                    int from = position >> stage << stage;
                    int own = position;
                    int[] bits = IntStream.range(from, from + (1 << stage)).toArray();
                    boolean known = Arrays.stream(bits).allMatch(i -> task.roles()[first + i] == BitRole.KNOWN);
                    int ones = Arrays.stream(bits)
                            .map(i -> (i & own) == own ? Bits.get(batch.known(frame), first + i) : 0)
                            .sum();
                    up[stage][position] = known ? CERTAIN * (1 - 2 * (ones % 2)) : 0;
                }
            }
        }

        private void pass(int stage, int from) {
            if (stage == 0) {
                return;
            }
            int half = 1 << (stage - 1);
            double[] sent = down[stage];
            double[] answers = up[stage - 1];
            for (int i = from; i < from + half; i++) {
                down[stage - 1][i] = check(sent[i], sent[i + half] + answers[i + half]);
            }
            pass(stage - 1, from);
            for (int i = from; i < from + half; i++) {
                down[stage - 1][i + half] = sent[i + half] + check(sent[i], answers[i]);
            }
            pass(stage - 1, from + half);
            for (int i = from; i < from + half; i++) {
                up[stage][i] = check(answers[i], sent[i + half] + answers[i + half]);
                up[stage][i + half] = answers[i + half] + check(sent[i], answers[i]);
            }
        }

        /** 2 atanh(tanh(a/2) tanh(b/2)), in a form that keeps its digits at either end. */
        private static double check(double a, double b) {
            double least = Math.min(Math.abs(a), Math.abs(b));
            if (least < 1) {
                double product = Math.tanh(a / 2) * Math.tanh(b / 2);
                return Math.log1p(product) - Math.log1p(-product);
            }
            return Math.signum(a * b) * least
                    + Math.log1p(Math.exp(-Math.abs(a + b)))
                    - Math.log1p(Math.exp(-Math.abs(a - b)));
        }
    }
}
