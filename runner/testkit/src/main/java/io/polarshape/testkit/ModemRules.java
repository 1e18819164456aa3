package io.polarshape.testkit;

import static io.polarshape.testkit.Breach.require;

import io.polarshape.api.Bits;
import io.polarshape.api.Code;
import io.polarshape.api.IncomingFrames;
import io.polarshape.api.Modem;
import io.polarshape.api.NoSoftOutputException;
import io.polarshape.api.OutgoingFrames;
import io.polarshape.api.Seeds;
import io.polarshape.engine.SeededRandom;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.SavedCode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The rules for a {@link Modem}. */
final class ModemRules implements RuleBook {
    private static final int FRAMES = 37;

    /** The first frame whose data is random. */
    private static final int RANDOM_FRAME = 2;

    /** On a clean channel the point that was sent leads all others by so many nats. */
    private static final float CLEAN_LEAD = 30;

    /** The log-likelihood of a point at a position of a frame, given the point that was sent there. */
    @FunctionalInterface
    private interface Evidence {
        double of(int point, int sent, int position, RandomGenerator random);
    }

    private static final Evidence CLEAN = (point, sent, position, random) -> point == sent ? 0 : -CLEAN_LEAD;
    private static final Evidence NOISY =
            (point, sent, position, random) -> (point == sent ? 2 : 0) + random.nextGaussian();

    @Override
    public List<Clause> clauses() {
        return List.of(
                new Clause(
                        "a modem gives clean data back, and passes it",
                        scene -> requireData(scene.code(), scene.code(), CLEAN)),
                new Clause("a modem's saved code is all that the other end needs", ModemRules::survivesSaving),
                new Clause("a modem reads only the differences of log-likelihoods", ModemRules::readsDifferences),
                new Clause("a modem gives data for any log-likelihoods", ModemRules::total),
                new Clause("a modem treats each frame on its own, and many as it treats one", ModemRules::bulk),
                new Clause("a modem only reads what it is given", ModemRules::readsOnly),
                softClause("modem"),
                new Clause("a modem sends the distribution that it states", ModemRules::realized),
                new Clause("a modem's frames arrive when there is no noise", Scene::requireNoErrorsWithoutNoise));
    }

    @Override
    public Supplier<Object> exercise(Scene scene) {
        DesignedScheme code = scene.design();
        String saved = SavedCode.of(code).toJson();
        return () -> {
            OutgoingFrames sent = send(code);
            return new Object[] {saved, sent.points(), data(decode(code, hear(code, sent, NOISY)))};
        };
    }

    private static void survivesSaving(Scene scene) {
        DesignedScheme reopened = scene.reopened();
        require(
                Arrays.equals(send(scene.code()).points(), send(reopened).points()),
                "another instance sends other points; keep what design finds in its state, not in fields");
        requireData(scene.code(), reopened, CLEAN);
    }

    private static void readsDifferences(Scene scene) {
        requireData(
                scene.code(),
                scene.code(),
                (point, sent, position, random) ->
                        CLEAN.of(point, sent, position, random) + (position % 2 == 0 ? 200 : -700));
        requireData(
                scene.code(),
                scene.code(),
                (point, sent, position, random) -> point == sent ? 0 : Double.NEGATIVE_INFINITY);
    }

    private static void total(Scene scene) {
        DesignedScheme code = scene.code();
        OutgoingFrames sent = send(code);
        useless(code).forEach(evidence -> decode(code, hear(code, sent, evidence)));
    }

    private static List<Evidence> useless(DesignedScheme code) {
        int order = code.constellation().order();
        return List.of(
                (point, sent, position, random) -> 0,
                (point, sent, position, random) -> -1e6 * random.nextDouble(),
                (point, sent, position, random) -> point == (sent + position) % order ? 0 : Double.NEGATIVE_INFINITY);
    }

    /** A decoder's or a code's soft output is tried through the built-in modem around it. */
    static Clause softClause(String kind) {
        return new Clause("a " + kind + "'s soft output, if it has any, is sound", ModemRules::soft);
    }

    private static void soft(Scene scene) {
        DesignedScheme code = scene.code();
        Modem.SoftReceiver receiver;
        try {
            receiver = code.modem().softReceiver(code.design());
        } catch (NoSoftOutputException none) {
            return;
        }
        OutgoingFrames sent = send(code);
        IncomingFrames noisy = hear(code, sent, NOISY);
        float[] first = llrs(code, receiver, noisy, RANDOM_FRAME);
        useless(code).forEach(evidence -> llrs(code, receiver, hear(code, sent, evidence), RANDOM_FRAME));
        IncomingFrames clean = hear(code, sent, CLEAN);
        for (int frame = 0; frame <= RANDOM_FRAME; frame++) {
            float[] llrs = llrs(code, receiver, clean, frame);
            for (int bit = 0; bit < llrs.length; bit++) {
                int value = Bits.get(sent.data(frame), bit);
                require(
                        llrs[bit] * (1 - 2 * value) > 0,
                        "a clean %d gets the LLR %s; an LLR is ln P(0)/P(1)",
                        value,
                        llrs[bit]);
            }
        }
        require(
                Arrays.equals(first, llrs(code, receiver, noisy, RANDOM_FRAME)),
                "a frame gets other LLRs after other frames");
    }

    private static float[] llrs(DesignedScheme code, Modem.SoftReceiver receiver, IncomingFrames frames, int frame) {
        float[][] logLikelihoods = alone(code, frames, frame);
        float[] llrs = new float[code.format().dataBits()];
        Arrays.fill(llrs, Float.NaN);
        receiver.decode(logLikelihoods, frames.seeds()[frame], llrs);
        require(Arrays.deepEquals(logLikelihoods, alone(code, frames, frame)), "it changes the log-likelihoods");
        for (int bit = 0; bit < llrs.length; bit++) {
            require(Math.abs(llrs[bit]) <= Code.CERTAIN, "the LLR of data bit %d is %s", bit, llrs[bit]);
        }
        return llrs;
    }

    private static float[][] alone(DesignedScheme code, IncomingFrames frames, int frame) {
        int length = code.format().length();
        return Arrays.stream(frames.logLikelihoods())
                .map(row -> Arrays.copyOfRange(row, frame * length, (frame + 1) * length))
                .toArray(float[][]::new);
    }

    /** One by one the frames go backwards, through ends that have seen other frames. */
    private static void bulk(Scene scene) {
        DesignedScheme code = scene.code();
        int length = code.format().length();
        OutgoingFrames sent = send(code);
        IncomingFrames received = decode(code, hear(code, sent, NOISY));
        Modem.Transmitter transmitter = code.modem().transmitter(code.design());
        Modem.Receiver receiver = code.modem().receiver(code.design());
        for (int frame = FRAMES - 1; frame >= 0; frame--) {
            int from = frame * length;
            int[] points = new int[length];
            transmitter.encode(sent.data(frame).clone(), sent.seeds()[frame], points);
            require(
                    Arrays.equals(points, 0, length, sent.points(), from, from + length),
                    "frame %d is encoded otherwise alone than after others",
                    frame);
            float[][] logLikelihoods = alone(code, received, frame);
            long[] data = Bits.allocate(code.format().dataBits());
            boolean passed = receiver.decode(logLikelihoods, sent.seeds()[frame], data);
            require(
                    Arrays.equals(data, received.data(frame)) && passed == received.passed()[frame],
                    "frame %d is decoded otherwise alone than after others",
                    frame);
        }
    }

    private static void readsOnly(Scene scene) {
        DesignedScheme code = scene.code();
        OutgoingFrames sent = send(code);
        OutgoingFrames given = unsent(code);
        for (int frame = 0; frame < FRAMES; frame++) {
            require(Arrays.equals(sent.data(frame), given.data(frame)), "encodeAll changes the data");
        }
        IncomingFrames received = decode(code, hear(code, sent, NOISY));
        require(
                Arrays.deepEquals(
                        received.logLikelihoods(), hear(code, sent, NOISY).logLikelihoods()),
                "decodeAll changes the log-likelihoods");
        require(
                Arrays.equals(sent.seeds(), given.seeds()) && Arrays.equals(received.seeds(), given.seeds()),
                "it changes the seeds");
    }

    private static void realized(Scene scene) {
        SymbolCount.sentBy(scene.code()).require(scene.code().design().realized());
    }

    private static void requireData(DesignedScheme sender, DesignedScheme receiver, Evidence evidence) {
        OutgoingFrames sent = send(sender);
        IncomingFrames received = decode(receiver, hear(receiver, sent, evidence));
        int dataBits = sender.format().dataBits();
        for (int frame = 0; frame < FRAMES; frame++) {
            int wrong = Bits.distance(unsentData(sender, frame), received.data(frame), dataBits);
            require(wrong == 0, "frame %d has %d of %d bits wrong", frame, wrong, dataBits);
            require(received.passed()[frame], "frame %d is right, but is said to fail a check", frame);
        }
    }

    /** All zeros, all ones, then random strings. */
    private static long[] unsentData(DesignedScheme code, int frame) {
        long[] data = Bits.allocate(code.format().dataBits());
        Bits.randomize(data, code.format().dataBits(), frame < RANDOM_FRAME ? () -> -frame : new SeededRandom(frame));
        return data;
    }

    private static OutgoingFrames unsent(DesignedScheme code) {
        OutgoingFrames frames = new OutgoingFrames(code.format(), FRAMES);
        for (int frame = 0; frame < FRAMES; frame++) {
            Bits.copy(
                    unsentData(code, frame),
                    0,
                    frames.data(frame),
                    0,
                    code.format().dataBits());
            frames.seeds()[frame] = Seeds.derive(1, frame);
        }
        Arrays.fill(frames.points(), -1);
        return frames;
    }

    private static OutgoingFrames send(DesignedScheme code) {
        OutgoingFrames frames = unsent(code);
        code.modem().transmitter(code.design()).encodeAll(frames, FRAMES);
        int order = code.constellation().order();
        require(
                Arrays.stream(frames.points()).allMatch(point -> point >= 0 && point < order),
                "not every position gets a point from 0 to %d",
                order - 1);
        return frames;
    }

    private static IncomingFrames hear(DesignedScheme code, OutgoingFrames sent, Evidence evidence) {
        IncomingFrames frames =
                new IncomingFrames(code.format(), code.constellation().order(), FRAMES, true);
        SeededRandom random = new SeededRandom(2);
        float[][] rows = frames.logLikelihoods();
        for (int position = 0; position < sent.points().length; position++) {
            for (int point = 0; point < rows.length; point++) {
                rows[point][position] = (float) evidence.of(point, sent.points()[position], position, random);
            }
        }
        System.arraycopy(unsent(code).seeds(), 0, frames.seeds(), 0, FRAMES);
        return frames;
    }

    private static IncomingFrames decode(DesignedScheme code, IncomingFrames frames) {
        code.modem().receiver(code.design()).decodeAll(frames, FRAMES);
        return frames;
    }

    private static long[][] data(IncomingFrames frames) {
        return IntStream.range(0, FRAMES).mapToObj(frames::data).toArray(long[][]::new);
    }
}
