package io.polarshape.decoders.construction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Construction;
import io.polarshape.api.MultilevelChannel;
import io.polarshape.api.PolarTransform;
import io.polarshape.api.RateMatching;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A construction ranks the code that is really sent. */
class UnsentPositionsTest {
    private record Matched(MultilevelChannel channel, RateMatching matching) implements MultilevelChannel {
        @Override
        public double[] prior() {
            return channel.prior();
        }

        @Override
        public void sample(RandomGenerator random, int[] words, float[][] logLikelihoods) {
            channel.sample(random, words, logLikelihoods);
        }

        @Override
        public double equivocation(int level) {
            return channel.equivocation(level);
        }

        @Override
        public RateMatching rateMatching(int length) {
            return matching;
        }
    }

    private static final Construction MONTE_CARLO = new MonteCarlo(new MonteCarlo.Settings(OptionalInt.of(256)));

    private static BitChannels rank(Construction construction, MultilevelChannel channel, RateMatching matching) {
        return construction.rank(new Matched(channel, matching), matching.length(), new SplittableRandom(1));
    }

    /** A bit is lost if some word that has it as its first 1 is zero at all positions that arrive. */
    private static double lostShare(RateMatching matching, int bit) {
        Set<Integer> hiding = new HashSet<>();
        int all = (1 << matching.sent()) - 1;
        for (int usable = 0; usable <= all; usable++) {
            long[] word = {(long) usable << matching.firstSent()};
            if (Long.numberOfTrailingZeros(word[0]) == bit) {
                PolarTransform.apply(word, matching.length());
                int ones = (int) (word[0] >>> matching.firstSent()) & all;
                IntStream.rangeClosed(0, all)
                        .filter(erased -> (ones & ~erased) == 0)
                        .forEach(hiding::add);
            }
        }
        return hiding.size() / (all + 1.0);
    }

    @ParameterizedTest
    @EnumSource(RateMatching.Rule.class)
    void onTheErasureChannelEachEntropyIsTheShareOfPatternsThatHideTheBit(RateMatching.Rule rule) {
        for (int sent : new int[] {3, 5, 6, 7, 9, 11}) {
            RateMatching matching = new RateMatching(rule, sent);
            double[] found = rank(MONTE_CARLO, new Erasures(), matching).equivocations();
            for (int bit = matching.firstSent(); bit < matching.firstSent() + sent; bit++) {
                assertEquals(lostShare(matching, bit), found[bit], 1e-9, matching + ", bit " + bit);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(RateMatching.Rule.class)
    void theUsableBitsShareTheEntropyOfTheSentPositionsByTheChainRule(RateMatching.Rule rule) {
        MultilevelChannel channel = Amplitudes.ask(8, 0.05, 12);
        for (int sent : new int[] {65, 100, 511}) {
            RateMatching matching = new RateMatching(rule, sent);
            for (Construction construction : List.of(
                    MONTE_CARLO, new Gaussian(), new PolarizationWeight(new PolarizationWeight.Settings(1.2)))) {
                BitChannels found = rank(construction, channel, matching);
                for (int level = 0; level < 3; level++) {
                    int from = level * matching.length() + matching.firstSent();
                    String place = construction + ", " + matching + ", level " + level;
                    assertEquals(
                            channel.equivocation(level),
                            Arrays.stream(found.equivocations(), from, from + sent)
                                            .sum()
                                    / sent,
                            0.02,
                            place);
                    assertEquals(
                            channel.sourceEntropy(level),
                            Arrays.stream(found.sourceEntropies(), from, from + sent)
                                            .sum()
                                    / sent,
                            0.02,
                            place);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(RateMatching.Rule.class)
    void reedMullerWeighsABitByTheLightestWordThatStartsWithIt(RateMatching.Rule rule) {
        for (int sent = 3; sent < 14; sent++) {
            RateMatching matching = new RateMatching(rule, sent);
            int[] lightest = new int[matching.length()];
            Arrays.fill(lightest, sent);
            for (long usable = 1; usable < 1 << sent; usable++) {
                long[] word = {usable << matching.firstSent()};
                int first = Long.numberOfTrailingZeros(word[0]);
                PolarTransform.apply(word, matching.length());
                lightest[first] = Math.min(lightest[first], Long.bitCount(word[0] >>> matching.firstSent()));
            }
            for (int bit = matching.firstSent(); bit < matching.firstSent() + sent; bit++) {
                assertEquals(lightest[bit], ReedMuller.weights(matching)[bit], matching + ", bit " + bit);
            }
        }
    }
}
