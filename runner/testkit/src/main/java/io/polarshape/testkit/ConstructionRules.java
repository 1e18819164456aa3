package io.polarshape.testkit;

import static io.polarshape.testkit.Breach.require;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Construction;
import io.polarshape.api.Distributions;
import io.polarshape.api.MultilevelChannel;
import io.polarshape.engine.SeededRandom;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The rules for a {@link Construction}, each tried on a uniform, a shaped, a sparse and a silent channel. */
final class ConstructionRules implements RuleBook {
    /** Entropies closer than this may stand in either order. */
    private static final double TIE = 1e-6;

    @Override
    public List<Clause> clauses() {
        return List.of(
                new Clause("a construction ranks every bit once", onEachChannel(ConstructionRules::permutations)),
                new Clause("a construction's entropies lie from 0 to 1", onEachChannel(ConstructionRules::inRange)),
                new Clause("a construction's orders follow its entropies", onEachChannel(ConstructionRules::sorted)),
                new Clause("a construction ranks a level's last bit above its first", ConstructionRules::polarized));
    }

    @Override
    public Supplier<Object> exercise(Scene scene) {
        Construction construction = scene.build(Construction.class);
        MultilevelChannel channel = new Erasures(shaped(scene.order()));
        int length = scene.length();
        return () -> {
            BitChannels found = construction.rank(channel, length, new SeededRandom(1));
            return new Object[] {
                found.sourceEntropies(), found.equivocations(), found.mostBiasedFirst(), found.mostReliableFirst()
            };
        };
    }

    private static double[] shaped(int words) {
        return Distributions.boltzmann(
                IntStream.range(0, words).asDoubleStream().toArray(), 0.5);
    }

    private static Consumer<Scene> onEachChannel(BiConsumer<BitChannels, Integer> trial) {
        return scene -> {
            Construction construction = scene.build(Construction.class);
            int words = scene.order();
            double[] sparse = Arrays.copyOf(shaped(Math.max(1, words - 3)), words);
            List<MultilevelChannel> channels = List.of(
                    new Erasures(Distributions.uniform(words)),
                    new Erasures(shaped(words)),
                    new Erasures(sparse),
                    MultilevelChannel.silent(shaped(words)));
            for (MultilevelChannel channel : channels) {
                for (int length : new int[] {1, scene.length()}) {
                    trial.accept(construction.rank(channel, length, new SeededRandom(1)), channel.levels() * length);
                }
            }
        };
    }

    private static void permutations(BitChannels found, int bits) {
        for (int[] order : List.of(found.mostBiasedFirst(), found.mostReliableFirst())) {
            require(
                    Arrays.equals(
                            Arrays.stream(order).sorted().toArray(),
                            IntStream.range(0, bits).toArray()),
                    "an order of %d entries, %d of them distinct, is no permutation of 0 to %d",
                    order.length,
                    Arrays.stream(order).distinct().count(),
                    bits - 1);
        }
    }

    private static void inRange(BitChannels found, int bits) {
        for (double[] entropies : List.of(found.sourceEntropies(), found.equivocations())) {
            require(entropies.length == bits, "it gives %d entropies for %d bits", entropies.length, bits);
            for (int bit = 0; bit < bits; bit++) {
                require(entropies[bit] >= 0 && entropies[bit] <= 1 + TIE, "bit %d has %s", bit, entropies[bit]);
            }
        }
    }

    private static void sorted(BitChannels found, int bits) {
        requireRising(found.sourceEntropies(), found.mostBiasedFirst(), bits, "mostBiasedFirst");
        requireRising(found.equivocations(), found.mostReliableFirst(), bits, "mostReliableFirst");
    }

    private static void requireRising(double[] entropies, int[] order, int bits, String name) {
        for (int rank = 1; rank < bits; rank++) {
            require(
                    entropies[order[rank - 1]] <= entropies[order[rank]] + TIE,
                    "%s has bit %d, of entropy %.4g, before bit %d, of entropy %.4g",
                    name,
                    order[rank - 1],
                    entropies[order[rank - 1]],
                    order[rank],
                    entropies[order[rank]]);
        }
    }

    private static void polarized(Scene scene) {
        int length = scene.length();
        MultilevelChannel channel = new Erasures(Distributions.uniform(scene.order()));
        List<Integer> order = Arrays.stream(scene.build(Construction.class)
                        .rank(channel, length, new SeededRandom(1))
                        .mostReliableFirst())
                .boxed()
                .toList();
        for (int first = 0; first < channel.levels() * length; first += length) {
            require(
                    order.indexOf(first + length - 1) <= order.indexOf(first),
                    "bit %d is ranked above bit %d, though it is the worse on every channel; is the order reversed?",
                    first,
                    first + length - 1);
        }
    }

    /** Erases whole words, so that its equivocations have a closed form. */
    private record Erasures(double[] prior) implements MultilevelChannel {
        private static final double ERASURE = 0.4;

        @Override
        public void sample(RandomGenerator random, int[] words, float[][] logLikelihoods) {
            MultilevelChannel.silent(prior).sample(random, words, logLikelihoods);
            for (int position = 0; position < words.length; position++) {
                if (random.nextDouble() >= ERASURE) {
                    for (int word = 0; word < prior.length; word++) {
                        logLikelihoods[word][position] = word == words[position] ? 0 : Float.NEGATIVE_INFINITY;
                    }
                }
            }
        }

        @Override
        public double equivocation(int level) {
            return ERASURE * sourceEntropy(level);
        }
    }
}
