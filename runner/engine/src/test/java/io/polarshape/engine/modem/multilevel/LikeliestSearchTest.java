package io.polarshape.engine.modem.multilevel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Batch;
import io.polarshape.api.BitRole;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.RateMatching;
import io.polarshape.engine.modem.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LikeliestSearchTest {
    private static final double[] PRIOR = {0.8, 0.2};
    private static final DecodingTask TASK =
            new DecodingTask(4, new BitRole[] {BitRole.FREE, BitRole.FREE, BitRole.FREE, BitRole.FREE}, PRIOR, 16);

    /** The code bit xⱼ is the XOR of those uᵢ whose index i has all the ones of j. */
    private static int codeBit(int u, int position) {
        return Integer.bitCount(u & new int[] {0b1111, 0b1010, 0b1100, 0b1000}[position]) & 1;
    }

    private static IntStream sent(Batch batch) {
        return IntStream.range(0, 4).filter(batch.rateMatching()::isSent);
    }

    private static double score(Batch batch, int frame, int u, IntToDoubleFunction logPrior) {
        return sent(batch)
                .mapToDouble(at ->
                        batch.logLikelihoods()[codeBit(u, at)][4 * frame + at] + logPrior.applyAsDouble(codeBit(u, at)))
                .sum();
    }

    /** All 16 words, by falling prior × likelihood. */
    private static List<Integer> ranked(Batch batch, int frame) {
        return IntStream.range(0, 16)
                .boxed()
                .sorted(Comparator.comparingDouble(u -> -score(batch, frame, u, bit -> Math.log(PRIOR[bit]))))
                .toList();
    }

    private static void offerAll(Batch batch, int frames, Decoder.Candidates judge) {
        for (int frame = 0; frame < frames; frame++) {
            List<Integer> words = ranked(batch, frame);
            int rank = 0;
            while (rank < words.size() && !judge.offer(frame, rank, new long[] {words.get(rank)})) {
                rank++;
            }
        }
    }

    @Test
    void theLastOfferIsTheLikeliestWordThatPasses() {
        SplittableRandom random = new SplittableRandom(1);
        for (RateMatching.Rule rule : RateMatching.Rule.values()) {
            for (int sent = 3; sent <= 4; sent++) {
                Batch batch = Batch.received(TASK, 3, new RateMatching(rule, sent));
                Decoder.Search search = new LikeliestSearch(LikeliestSearchTest::offerAll, TASK);
                for (int trial = 0; trial < 100; trial++) {
                    tryRandomFrames(search, batch, random);
                }
            }
        }
    }

    private static void tryRandomFrames(Decoder.Search search, Batch batch, SplittableRandom random) {
        for (float[] row : batch.logLikelihoods()) {
            for (int position : sent(batch).toArray()) {
                IntStream.range(0, 3).forEach(frame -> row[4 * frame + position] = -3 * random.nextFloat());
            }
        }
        int codewords = random.nextInt(1, 1 << 16);
        int[] last = new int[3];
        search.run(batch, 3, (frame, rank, bits) -> {
            last[frame] = (int) bits[0];
            return (codewords >> last[frame] & 1) == 1;
        });
        for (int at = 0; at < 3; at++) {
            int frame = at;
            double best = IntStream.range(0, 16)
                    .filter(u -> (codewords >> u & 1) == 1)
                    .mapToDouble(u -> score(batch, frame, u, bit -> 0))
                    .max()
                    .orElseThrow();
            assertEquals(1, codewords >> last[frame] & 1);
            assertEquals(best, score(batch, frame, last[frame], bit -> 0), 1e-9);
        }
    }

    @Test
    void aClearFrameIsCheckedOnceAndEndsAtItsSecondCandidate() {
        Batch batch = Batch.received(TASK, 1);
        Arrays.fill(batch.logLikelihoods()[1], -50);
        List<Integer> seen = new ArrayList<>();
        List<Integer> checked = new ArrayList<>();
        Decoder.Search counting = (frames, count, judge) ->
                offerAll(frames, count, (frame, rank, bits) -> seen.add(rank) && judge.offer(frame, rank, bits));
        new LikeliestSearch(counting, TASK).run(batch, 1, (frame, rank, bits) -> checked.add(rank));
        assertEquals(List.of(0, 1), seen);
        assertEquals(List.of(0), checked);
    }

    @Test
    void ifNoWordPassesTheJudgeSeesAllInTheDecodersOrder() {
        List<Integer> checked = new ArrayList<>();
        Batch batch = Batch.received(TASK, 1);
        new LikeliestSearch(LikeliestSearchTest::offerAll, TASK)
                .run(batch, 1, (frame, rank, bits) -> !checked.add((int) bits[0]));
        assertEquals(ranked(batch, 0), checked);
    }

    @Test
    void amongEquallyProbableCodewordsThePriorCostsFrames() {
        assertTrue(errors(true) < 0.95 * errors(false));
    }

    private static long errors(boolean rerank) {
        return new Link(PaperCodes.draft("constellation: {type: pam, order: 4}, length: 16, rate: 1, design-snr: 12,"
                        + " decoder: {type: scl, list: 16},"
                        + " shaper: {type: hy, nu: 0.3, shaping-bits: 8, verify: true, rerank: " + rerank + "}"))
                .run(1, 9, 0, 4000)
                .frameErrors();
    }
}
