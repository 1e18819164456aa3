package io.polarshape.testkit;

import static io.polarshape.testkit.Breach.require;

import io.polarshape.api.SettingException;
import io.polarshape.engine.InputException;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.plugin.PluginFailure;
import io.polarshape.engine.plugin.PluginType;
import io.polarshape.testkit.RuleBook.Clause;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rules for a plugin. Each is tried in a few small schemes, leaving out those that the plugin refuses with
 * a {@link SettingException}. This class serves polarshape's own modules; authors use {@link PluginContract}.
 */
public final class Conformance {
    private static final int THREADS = 4;

    /** The threads repeat their work for so long, since one round is often over before the next thread has started. */
    private static final Duration OVERLAP = Duration.ofMillis(100);

    private Conformance() {}

    /**
     * {@return the rules for a plugin, not yet tried}
     *
     * @param catalog the plugin and the built-in ones
     * @param plugin the one to try
     * @param settings {@code dotted.key=value} for the schemes that it is tried in, as for {@code --set}
     * @param limit for each rule in each scheme; a plugin that takes longer breaks that rule
     * @throws InputException if the settings are wrong, or the plugin refuses every scheme
     */
    public static List<Rule> rules(Catalog catalog, PluginType plugin, List<String> settings, TimeLimit limit) {
        Kind kind = plugin.kind();
        List<Scene> accepted = new ArrayList<>();
        List<InputException> refusals = new ArrayList<>();
        List<Scene> scenes = new ArrayList<>(Scene.all(catalog, plugin, settings));
        int usual = scenes.size();
        for (int turn = 0; turn < scenes.size(); turn++) {
            Scene scene = scenes.get(turn);
            try {
                limit.run(() -> enter(scene, kind));
                accepted.add(scene);
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
                if (failure instanceof InputException refusal && isRefusal(refusal)) {
                    refusals.add(refusal);
                } else {
                    String evidence = "on " + scene.name() + ", " + describe(failure, plugin);
                    String statement = "a " + kind.key() + " serves a scheme or refuses it with a SettingException";
                    return List.of(new Rule(statement, () -> Optional.of(evidence), () -> false));
                }
            }
            if (kind == Kind.CODE && refusals.size() == usual && turn < usual) {
                fitted(scenes.get(0), limit).ifPresent(scenes::add);
            }
        }
        if (accepted.isEmpty()) {
            throw refusals.get(0);
        }
        AtomicBoolean hung = new AtomicBoolean();
        return clauses(kind)
                .map(clause -> new Rule(
                        clause.statement(), () -> firstBreach(clause, accepted, plugin, limit, hung), hung::get))
                .toList();
    }

    /** A code of one size or rate may refuse every usual scene. If the search fails too, that refusal says the most. */
    private static Optional<Scene> fitted(Scene scene, TimeLimit limit) {
        try {
            return limit.run(scene::fittedToCode);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            return Optional.empty();
        }
    }

    /** Goes as far as the plugin may take to refuse the scene. */
    private static Object enter(Scene scene, Kind kind) {
        return switch (kind) {
            case MATCHER -> scene.parts();
            case SHAPER, MODEM, CODE -> scene.code();
            default -> scene.build(kind.spi());
        };
    }

    private static Stream<Clause> clauses(Kind kind) {
        RuleBook book = switch (kind) {
            case CONSTELLATION -> new ConstellationRules();
            case LABELING -> new LabelingRules();
            case CHANNEL -> new ChannelRules();
            case DECODER -> new DecoderRules();
            case SHAPER -> new ShaperRules();
            case MATCHER -> new MatcherRules();
            case CONSTRUCTION -> new ConstructionRules();
            case MODEM -> new ModemRules();
            case CODE -> new CodeRules();
        };
        return Stream.concat(
                book.clauses().stream(),
                Stream.of(new Clause(
                        "a " + kind.key() + " gives the same results every time, on any thread",
                        scene -> requireRepeatable(book, scene))));
    }

    private static void requireRepeatable(RuleBook book, Scene scene) {
        Object first = book.exercise(scene).get();
        Supplier<Object> second = book.exercise(scene);
        require(
                Stream.generate(second).limit(2).allMatch(again -> Objects.deepEquals(first, again)),
                "the same work gave other results a second time; use no randomness but what is passed in");
        long end = System.nanoTime() + OVERLAP.toNanos();
        Supplier<Boolean> repeats = () -> {
            boolean same;
            do {
                same = Objects.deepEquals(first, second.get());
            } while (same && System.nanoTime() - end < 0);
            return same;
        };
        List<CompletableFuture<Boolean>> results = IntStream.range(0, THREADS)
                .mapToObj(thread -> CompletableFuture.supplyAsync(repeats, work -> new Thread(work).start()))
                .toList();
        require(
                !results.stream().map(CompletableFuture::join).toList().contains(false),
                "threads disturbed each other; keep no working memory in what they share");
    }

    private static Optional<String> firstBreach(
            Clause clause, List<Scene> scenes, PluginType plugin, TimeLimit limit, AtomicBoolean hung) {
        for (Scene scene : scenes) {
            try {
                limit.run(() -> {
                    clause.trial().accept(scene);
                    return scene;
                });
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
                if (failure instanceof TimeLimit.Exceeded) {
                    hung.set(true);
                }
                return Optional.of("on " + scene.name() + ", " + describe(failure, plugin));
            }
        }
        return Optional.empty();
    }

    /** Bad settings come with no cause, or with a plugin's refusal; any other cause is a crash. */
    private static boolean isRefusal(InputException failure) {
        Throwable root = rootOf(failure);
        return root instanceof InputException || root instanceof SettingException;
    }

    private static String describe(Throwable failure, PluginType plugin) {
        Throwable root = rootOf(failure);
        if (root instanceof Breach
                || root instanceof TimeLimit.Exceeded
                || root instanceof InputException
                || root instanceof SettingException
                || root instanceof PluginFailure) {
            return String.valueOf(root.getMessage());
        }
        String home = plugin.implementation().getPackageName() + ".";
        return "it ended in " + root
                + Arrays.stream(root.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith(home))
                        .findFirst()
                        .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                        .orElse("");
    }

    private static Throwable rootOf(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null || failure instanceof SettingException ? failure : rootOf(cause);
    }
}
