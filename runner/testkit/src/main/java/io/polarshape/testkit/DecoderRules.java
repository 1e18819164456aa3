package io.polarshape.testkit;

import static io.polarshape.testkit.Breach.require;

import io.polarshape.api.Batch;
import io.polarshape.api.BitRole;
import io.polarshape.api.Bits;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Distributions;
import io.polarshape.api.PolarTransform;
import io.polarshape.api.Precision;
import io.polarshape.api.Seeds;
import io.polarshape.api.SettingException;
import io.polarshape.engine.SeededRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The rules for a {@link Decoder}, each tried on codes of random roles, in every number format that it offers. */
final class DecoderRules implements RuleBook {
    private static final int FRAMES = 5;
    private static final int[] LENGTHS = {1, 4, 32};

    @Override
    public List<Clause> clauses() {
        return List.of(
                new Clause("a decoder offers candidates in turn until one is taken", onEachTask(DecoderRules::offers)),
                new Clause("a decoder keeps known bits, parities and drawn bits", onEachTask(DecoderRules::roles)),
                new Clause("a decoder finds the word that a clean channel shows", onEachTask(DecoderRules::clean)),
                new Clause("a decoder treats each frame on its own", onEachTask(DecoderRules::independent)),
                new Clause("a decoder only reads its batch", onEachTask(DecoderRules::readsOnly)),
                new Clause("a decoder follows the prior", DecoderRules::prior),
                ModemRules.softClause("decoder"),
                new Clause("a decoder's frames arrive when there is no noise", Scene::requireNoErrorsWithoutNoise));
    }

    @Override
    public Supplier<Object> exercise(Scene scene) {
        List<Trial> trials = trials(scene);
        return () -> trials.stream()
                .map(trial -> trial.candidates(trial.open(), trial.noisy(0, FRAMES), FRAMES))
                .toArray();
    }

    private static Consumer<Scene> onEachTask(Consumer<Trial> check) {
        return scene -> trials(scene).forEach(check);
    }

    private static List<Trial> trials(Scene scene) {
        Decoder decoder = scene.build(Decoder.class);
        require(decoder.listSize() >= 1, "its list size is %d", decoder.listSize());
        int words = scene.order();
        List<Trial> trials = new ArrayList<>();
        for (int length : LENGTHS) {
            for (BitRole third : List.of(BitRole.FREE, BitRole.PARITY, BitRole.DRAWN)) {
                SeededRandom random = new SeededRandom(length);
                BitRole[] choices = {BitRole.KNOWN, BitRole.FREE, third};
                BitRole[] roles = random.ints((long) Integer.numberOfTrailingZeros(words) * length, 0, 3)
                        .mapToObj(choice -> choices[choice])
                        .toArray(BitRole[]::new);
                long[] taps =
                        third == BitRole.PARITY ? random.longs(roles.length).toArray() : new long[roles.length];
                DecodingTask task =
                        new DecodingTask(length, roles, taps, Distributions.uniform(words), decoder.listSize());
                trials.addAll(served(decoder, task));
                if (third == BitRole.PARITY && decoder.followsFeedback()) {
                    long[] withFeedback = random.longs(2L * roles.length).toArray();
                    trials.addAll(served(
                            decoder, new DecodingTask(length, roles, withFeedback, task.prior(), task.listSize())));
                }
            }
        }
        require(!trials.isEmpty(), "it refuses every task");
        return trials;
    }

    /** A trial for each number format; none if the decoder refuses the task. */
    private static List<Trial> served(Decoder decoder, DecodingTask task) {
        try {
            Set<Precision> precisions = new LinkedHashSet<>(decoder.precisions(task));
            require(!precisions.isEmpty(), "it offers no number format");
            precisions.add(Precision.EXACT);
            precisions.forEach(precision -> decoder.open(task, precision));
            return precisions.stream()
                    .map(precision -> new Trial(decoder, task, precision))
                    .toList();
        } catch (SettingException refusal) {
            return List.of();
        }
    }

    private static void offers(Trial trial) {
        for (int taken : new int[] {0, 1, Integer.MAX_VALUE}) {
            int[] next = new int[FRAMES];
            trial.open().run(trial.noisy(0, FRAMES), FRAMES - 1, (frame, rank, bits) -> {
                require(frame >= 0 && frame < FRAMES - 1, "it offers frame %d of %d", frame, FRAMES - 1);
                require(next[frame] <= taken, "it goes on with frame %d after a candidate was taken", frame);
                require(rank == next[frame] || rank == 0, "it offers rank %d where %d is due", rank, next[frame]);
                next[frame] = rank + 1;
                return rank == taken;
            });
            require(Arrays.stream(next, 0, FRAMES - 1).allMatch(count -> count > 0), "a frame got no candidate");
        }
    }

    private static void roles(Trial trial) {
        long[][][] candidates = trial.candidates(trial.open(), trial.noisy(0, FRAMES), FRAMES);
        for (int frame = 0; frame < FRAMES; frame++) {
            for (long[] candidate : candidates[frame]) {
                long[] expected = trial.completed(candidate, frame);
                for (int bit = 0; bit < trial.task().roles().length; bit++) {
                    require(
                            Bits.get(candidate, bit) == Bits.get(expected, bit),
                            "at %s, a candidate has the wrong value at the %s bit %d",
                            trial,
                            trial.task().roles()[bit],
                            bit);
                }
            }
        }
    }

    private static void clean(Trial trial) {
        for (float others : new float[] {-6, Float.NEGATIVE_INFINITY}) {
            long[][][] candidates = trial.candidates(trial.open(), trial.batch(0, FRAMES, others, 0), FRAMES);
            for (int frame = 0; frame < FRAMES; frame++) {
                require(
                        candidates[frame].length > 0 && Arrays.equals(candidates[frame][0], trial.codeword(frame)),
                        "at %s, the first candidate is wrong, though all other words have the log-likelihood %s",
                        trial,
                        others);
            }
        }
    }

    private static void independent(Trial trial) {
        Decoder.Search search = trial.open();
        long[][][] together = trial.candidates(search, trial.noisy(0, FRAMES), FRAMES);
        for (int frame = FRAMES - 1; frame >= 0; frame--) {
            require(
                    Arrays.deepEquals(together[frame], trial.candidates(search, trial.noisy(frame, 1), 1)[0]),
                    "at %s, frame %d gets other candidates alone than in a batch",
                    trial,
                    frame);
        }
    }

    private static void readsOnly(Trial trial) {
        Batch used = trial.noisy(0, FRAMES);
        Batch fresh = trial.noisy(0, FRAMES);
        trial.candidates(trial.open(), used, FRAMES);
        require(Arrays.deepEquals(used.logLikelihoods(), fresh.logLikelihoods()), "it changes the log-likelihoods");
        require(
                IntStream.range(0, FRAMES).allMatch(frame -> Arrays.equals(used.known(frame), fresh.known(frame))),
                "it changes the known bits");
    }

    /** With every bit free and nothing heard, the best sequence is the likeliest word at every position. */
    private static void prior(Scene scene) {
        Decoder decoder = scene.build(Decoder.class);
        int length = 8;
        double[] prior = new double[scene.order()];
        prior[0] = 0.1;
        prior[prior.length - 1] = 0.9;
        BitRole[] roles = new BitRole[Integer.numberOfTrailingZeros(prior.length) * length];
        Arrays.fill(roles, BitRole.FREE);
        DecodingTask task = new DecodingTask(length, roles, prior, decoder.listSize());
        for (Trial trial : served(decoder, task)) {
            for (Batch batch : List.of(Batch.priorOnly(task, 1), Batch.received(task, 1))) {
                int[] words = trial.words(trial.candidates(trial.open(), batch, 1)[0][0]);
                require(
                        Arrays.stream(words).allMatch(word -> word == prior.length - 1),
                        "with %s it picks the words %s, though word %d has the probability 0.9",
                        batch.hasLikelihoods() ? "equal likelihoods" : "no likelihoods",
                        Arrays.toString(words),
                        prior.length - 1);
            }
        }
    }

    /** A task in one number format. A frame's number is its seed too. */
    private record Trial(Decoder decoder, DecodingTask task, Precision precision) {
        Decoder.Search open() {
            return decoder.open(task, precision);
        }

        long[] codeword(int frame) {
            return completed(randomBits(frame), frame);
        }

        /** The free bits of a string, with all others as their roles demand. The prior is uniform. */
        long[] completed(long[] free, int frame) {
            long[] bits = free.clone();
            long[] known = randomBits(frame);
            for (int bit = 0; bit < task.roles().length; bit++) {
                if (task.roles()[bit] == BitRole.KNOWN) {
                    Bits.set(bits, bit, Bits.get(known, bit));
                } else if (task.roles()[bit] == BitRole.DRAWN) {
                    Bits.set(bits, bit, Seeds.uniform(frame, bit) >= 0.5 ? 1 : 0);
                }
            }
            task.fillParities(bits);
            return bits;
        }

        int[] words(long[] bits) {
            long[] codeBits = bits.clone();
            int[] words = new int[task.length()];
            PolarTransform.apply(codeBits, task.length());
            PolarTransform.toWords(codeBits, task.levels(), task.length(), words, 0);
            return words;
        }

        Batch noisy(int firstFrame, int frames) {
            return batch(firstFrame, frames, -1, 1.5);
        }

        /** The word sent has the log-likelihood 0 and all others the given one, each plus some noise. */
        Batch batch(int firstFrame, int frames, float others, double noise) {
            Batch batch = Batch.received(task, frames);
            for (int place = 0; place < frames; place++) {
                long[] bits = codeword(firstFrame + place);
                batch.seeds()[place] = firstFrame + place;
                for (int bit = 0; bit < task.roles().length; bit++) {
                    Bits.set(batch.known(place), bit, task.roles()[bit] == BitRole.KNOWN ? Bits.get(bits, bit) : 0);
                }
                int[] words = words(bits);
                SeededRandom random = new SeededRandom(-1 - firstFrame - place);
                for (int word = 0; word < task.prior().length; word++) {
                    for (int position = 0; position < words.length; position++) {
                        batch.logLikelihoods()[word][place * words.length + position] =
                                (word == words[position] ? 0 : others) + (float) (noise * random.nextGaussian());
                    }
                }
            }
            return batch;
        }

        /** All that the search offers, as {@code [frame][rank]}. */
        long[][][] candidates(Decoder.Search search, Batch batch, int frames) {
            List<List<long[]>> offered = IntStream.range(0, frames)
                    .<List<long[]>>mapToObj(frame -> new ArrayList<>())
                    .toList();
            int size = Bits.allocate(task.roles().length).length;
            search.run(batch, frames, (frame, rank, bits) -> {
                offered.get(frame).add(Arrays.copyOf(bits, size));
                return false;
            });
            return offered.stream().map(list -> list.toArray(long[][]::new)).toArray(long[][][]::new);
        }

        private long[] randomBits(int frame) {
            long[] bits = Bits.allocate(task.roles().length);
            Bits.randomize(bits, task.roles().length, new SeededRandom(frame));
            return bits;
        }

        @Override
        public String toString() {
            return "length " + task.length() + " in " + precision.bits() + " bits";
        }
    }
}
