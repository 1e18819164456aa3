package io.polarshape.testkit;

import static io.polarshape.testkit.Breach.require;

import io.polarshape.api.Bits;
import io.polarshape.api.Distributions;
import io.polarshape.api.Matcher;
import io.polarshape.api.Matcher.Goal;
import io.polarshape.api.SettingException;
import io.polarshape.engine.SeededRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The rules for a {@link Matcher}, each tried on several goals. */
final class MatcherRules implements RuleBook {
    private static final int SEQUENCES = 40;
    private static final double[] AMPLITUDE_ENERGIES = {1, 9, 25, 49};

    /** The amplitudes of 8-ASK, in both orders and with one never sent; the pairs of 4-PAM; a very short block. */
    private static final List<Goal> GOALS = List.of(
            goal(64, Distributions.boltzmann(AMPLITUDE_ENERGIES, 0.08), AMPLITUDE_ENERGIES),
            goal(32, new double[] {0.05, 0.15, 0.3, 0.5}, new double[] {49, 25, 9, 1}),
            goal(16, new double[] {0.6, 0.3, 0.1, 0}, AMPLITUDE_ENERGIES),
            goal(128, new double[] {0.8, 0.2}, new double[] {0.5, 6.5}),
            goal(4, Distributions.uniform(4), AMPLITUDE_ENERGIES));

    @Override
    public List<Clause> clauses() {
        return List.of(
                new Clause("a matcher gives symbols of its alphabet", onEachGoal(MatcherRules::alphabet)),
                new Clause("a matcher inverts", onEachGoal(MatcherRules::inverts)),
                new Clause("a matcher admits its own sequences", onEachGoal(MatcherRules::admits)),
                new Clause("a matcher gives bits for any sequence", onEachGoal(MatcherRules::total)),
                new Clause("a matcher gives the distribution that it states", onEachGoal(MatcherRules::realized)),
                new Clause("a matcher is rebuilt alike from its state", onEachGoal(MatcherRules::rebuilt)));
    }

    @Override
    public Supplier<Object> exercise(Scene scene) {
        Matcher.Factory factory = scene.parts().part(Matcher.Factory.class);
        List<Goal> goals = accepted(factory);
        return () -> goals.stream()
                .map(goal -> sequences(factory.create(goal), goal))
                .toArray();
    }

    private static Goal goal(int length, double[] distribution, double[] energies) {
        return new Goal(length, distribution, energies, 1, Map.of());
    }

    private static Consumer<Scene> onEachGoal(BiConsumer<Matcher.Factory, Goal> trial) {
        return scene -> {
            Matcher.Factory factory = scene.parts().part(Matcher.Factory.class);
            accepted(factory).forEach(goal -> trial.accept(factory, goal));
        };
    }

    private static List<Goal> accepted(Matcher.Factory factory) {
        List<Goal> accepted = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        for (Goal goal : GOALS) {
            try {
                factory.create(goal);
                accepted.add(goal);
            } catch (SettingException refusal) {
                refusals.add(String.valueOf(refusal.getMessage()));
            }
        }
        require(!accepted.isEmpty(), "it refuses every goal: %s", refusals);
        return accepted;
    }

    /** All zeros, all ones, then random strings. */
    private static long[] input(Matcher matcher, int number) {
        require(matcher.bits() >= 0, "it carries %d bits", matcher.bits());
        long[] bits = Bits.allocate(matcher.bits());
        Bits.randomize(bits, matcher.bits(), number < 2 ? () -> -number : new SeededRandom(number));
        return bits;
    }

    private static int[][] sequences(Matcher matcher, Goal goal) {
        int[][] sequences = new int[SEQUENCES][goal.length()];
        for (int number = 0; number < SEQUENCES; number++) {
            Arrays.fill(sequences[number], -1);
            matcher.match(input(matcher, number), sequences[number]);
        }
        return sequences;
    }

    private static void alphabet(Matcher.Factory factory, Goal goal) {
        int size = goal.distribution().length;
        for (int[] symbols : sequences(factory.create(goal), goal)) {
            require(
                    Arrays.stream(symbols).allMatch(symbol -> symbol >= 0 && symbol < size),
                    "%s is not all from 0 to %d (-1 marks a place that was not written)",
                    Arrays.toString(symbols),
                    size - 1);
        }
    }

    private static void inverts(Matcher.Factory factory, Goal goal) {
        int[][] sequences = sequences(factory.create(goal), goal);
        Matcher receiver = factory.create(goal);
        for (int number = 0; number < SEQUENCES; number++) {
            long[] back = Bits.allocate(receiver.bits());
            receiver.dematch(sequences[number], back);
            require(
                    Arrays.equals(back, input(receiver, number)),
                    "dematch got %d of %d bits wrong, for a sequence of %d symbols",
                    Bits.distance(back, input(receiver, number), Long.SIZE * back.length),
                    receiver.bits(),
                    goal.length());
        }
    }

    private static void admits(Matcher.Factory factory, Goal goal) {
        Matcher matcher = factory.create(goal);
        for (int[] symbols : sequences(matcher, goal)) {
            require(matcher.admits(symbols), "it makes %s, but does not admit it", Arrays.toString(symbols));
        }
    }

    private static void total(Matcher.Factory factory, Goal goal) {
        Matcher matcher = factory.create(goal);
        int size = goal.distribution().length;
        for (int number = 0; number < SEQUENCES; number++) {
            int constant = number;
            int[] symbols = number < size
                    ? IntStream.generate(() -> constant).limit(goal.length()).toArray()
                    : new SeededRandom(number).ints(goal.length(), 0, size).toArray();
            long[] bits = Bits.allocate(matcher.bits());
            matcher.admits(symbols);
            matcher.dematch(symbols, bits);
            require(
                    matcher.bits() % Long.SIZE == 0 || bits[bits.length - 1] >>> matcher.bits() == 0,
                    "dematch wrote past its %d bits for %s",
                    matcher.bits(),
                    Arrays.toString(symbols));
        }
    }

    private static void realized(Matcher.Factory factory, Goal goal) {
        Matcher matcher = factory.create(goal);
        matcher.realized().ifPresent(stated -> {
            SymbolCount census = new SymbolCount(goal.distribution().length);
            int[] symbols = new int[goal.length()];
            for (int number = 2; !census.isComplete(); number++) {
                matcher.match(input(matcher, number), symbols);
                Arrays.stream(symbols).forEach(census::count);
            }
            census.require(stated);
        });
    }

    private static void rebuilt(Matcher.Factory factory, Goal goal) {
        Matcher first = factory.create(goal);
        Goal saved = new Goal(goal.length(), goal.distribution(), goal.energies(), goal.seed(), first.state());
        require(
                Arrays.deepEquals(sequences(first, goal), sequences(factory.create(saved), goal)),
                "given the state %s, it makes other sequences",
                first.state().keySet());
    }
}
