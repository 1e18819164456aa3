package io.polarshape.testkit;

import static io.polarshape.testkit.Breach.require;
import static io.polarshape.testkit.CodeFrames.COUNT;
import static io.polarshape.testkit.CodeFrames.NOISY;

import io.polarshape.api.Bits;
import io.polarshape.api.Code;
import io.polarshape.api.Precision;
import io.polarshape.testkit.CodeFrames.Decisions;
import io.polarshape.testkit.CodeFrames.Hearing;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The rules for a {@link Code}. */
final class CodeRules implements RuleBook {
    private static final int CLEAN_NATS = 20;

    /** Calls for fewer frames than the arrays hold take so many. */
    private static final int FEW = 3;

    private static final List<Hearing> USELESS = List.of(
            (sign, frame, random) -> 0,
            (sign, frame, random) -> Float.MIN_VALUE * random.nextInt(-1, 2),
            (sign, frame, random) -> 1e6 * random.nextGaussian(),
            (sign, frame, random) -> -sign * Code.CERTAIN,
            (sign, frame, random) -> Code.CERTAIN * random.nextInt(-1, 2));

    @Override
    public List<Clause> clauses() {
        return List.of(
                clause("a code gives its inputs back from clean LLRs, and passes them", CodeRules::inverts),
                clause("a code works in each precision that it offers", CodeRules::precisions),
                clause("a code gives bits for any LLRs", CodeRules::total),
                clause("a code only reads its inputs and LLRs", CodeRules::readsOnly),
                clause("a code writes nothing past the end", CodeRules::keepsWithin),
                clause("a code treats each frame on its own, and many as it treats one", CodeRules::bulk),
                clause("a code's systematic bits equal their inputs", CodeRules::systematic),
                clause("a code states sizes that can be used", CodeRules::sizes),
                ModemRules.softClause("code"),
                new Clause("a code's frames arrive when there is no noise", Scene::requireNoErrorsWithoutNoise));
    }

    @Override
    public Supplier<Object> exercise(Scene scene) {
        CodeFrames frames = frames(scene).get(0);
        return () -> {
            Decisions decided = frames.decode(decoders(frames).get(0), frames.llrs(NOISY), COUNT);
            return new Object[] {frames.codewords(), decided.inputs(), decided.passed()};
        };
    }

    private static Clause clause(String statement, Consumer<CodeFrames> trial) {
        return new Clause(statement, scene -> frames(scene).forEach(trial));
    }

    private static List<CodeFrames> frames(Scene scene) {
        Code code = scene.build(Code.class);
        return CodeShapes.of(code, scene).stream()
                .map(shape -> new CodeFrames(code, shape))
                .toList();
    }

    /** New decoders in the fastest format and in the safe one, which often share no code. */
    private static List<Code.SoftDecoder> decoders(CodeFrames frames) {
        List<Precision> offered = offered(frames);
        return Stream.of(offered.get(0), offered.get(offered.size() - 1))
                .distinct()
                .map(precision -> frames.code().decoder(frames.shape(), precision))
                .toList();
    }

    private static List<Precision> offered(CodeFrames frames) {
        List<Precision> offered = frames.code().precisions(frames.shape());
        require(!offered.isEmpty(), "it offers no precision");
        return offered;
    }

    private static void inverts(CodeFrames frames) {
        requireInputs(frames, frames.code().decoder(frames.shape()), "");
    }

    private static void precisions(CodeFrames frames) {
        for (Precision precision : offered(frames)) {
            requireInputs(frames, frames.code().decoder(frames.shape(), precision), " and " + precision);
        }
    }

    private static void requireInputs(CodeFrames frames, Code.SoftDecoder decoder, String format) {
        long[][] sent = frames.inputs();
        int bits = frames.shape().inputs();
        for (float size : new float[] {CLEAN_NATS, Code.CERTAIN}) {
            Decisions decided = frames.decode(decoder, frames.llrs((sign, frame, random) -> sign * size), COUNT);
            String given = "with LLRs of " + size + format;
            for (int frame = 0; frame < COUNT; frame++) {
                int wrong = Bits.distance(sent[frame], decided.inputs()[frame], bits);
                require(wrong == 0, "%s, frame %d has %d of %d bits wrong", given, frame, wrong, bits);
                require(decided.passed()[frame], "%s, frame %d is right, but is said to fail a check", given, frame);
            }
        }
    }

    private static void total(CodeFrames frames) {
        for (Code.SoftDecoder decoder : decoders(frames)) {
            USELESS.forEach(hearing -> frames.decode(decoder, frames.llrs(hearing), FEW));
        }
    }

    private static void readsOnly(CodeFrames frames) {
        long[][] inputs = frames.inputs();
        Code.Encoder encoder = frames.code().encoder(frames.shape());
        encoder.encodeAll(inputs, COUNT, CodeFrames.zeros(frames.shape().length()));
        encoder.encode(inputs[FEW], Bits.allocate(frames.shape().length()));
        require(Arrays.deepEquals(inputs, frames.inputs()), "the encoder changes the inputs");
        for (Code.SoftDecoder decoder : decoders(frames)) {
            float[][] llrs = frames.llrs(NOISY);
            frames.decode(decoder, llrs, COUNT);
            decoder.decode(llrs[FEW], Bits.allocate(frames.shape().inputs()));
            require(Arrays.deepEquals(llrs, frames.llrs(NOISY)), "the decoder changes the LLRs");
        }
    }

    private static void keepsWithin(CodeFrames frames) {
        Code.Shape shape = frames.shape();
        for (int count : new int[] {COUNT, FEW}) {
            long[][] codewords = CodeFrames.zeros(shape.length());
            frames.code().encoder(shape).encodeAll(frames.inputs(), count, codewords);
            requireZerosAfter(codewords, count, shape.length(), "encoder");
            for (Code.SoftDecoder decoder : decoders(frames)) {
                long[][] inputs =
                        frames.decode(decoder, frames.llrs(NOISY), count).inputs();
                requireZerosAfter(inputs, count, shape.inputs(), "decoder");
            }
        }
    }

    private static void requireZerosAfter(long[][] strings, int count, int bits, String writer) {
        for (int frame = 0; frame < strings.length; frame++) {
            for (int bit = frame < count ? bits : 0; bit < Long.SIZE * strings[frame].length; bit++) {
                if (Bits.get(strings[frame], bit) != 0) {
                    require(frame < count, "the %s writes frame %d when it is asked for %d", writer, frame, count);
                    require(bit < bits, "the %s sets bit %d of a string of %d", writer, bit, bits);
                }
            }
        }
    }

    /** One by one the frames go backwards, through an encoder and a decoder that have seen other frames. */
    private static void bulk(CodeFrames frames) {
        Code.Shape shape = frames.shape();
        long[][] inputs = frames.inputs();
        long[][] codewords = frames.codewords();
        Code.Encoder encoder = frames.code().encoder(shape);
        for (int frame = COUNT - 1; frame >= 0; frame--) {
            long[] codeword = Bits.allocate(shape.length());
            encoder.encode(inputs[frame], codeword);
            require(
                    Arrays.equals(codeword, codewords[frame]),
                    "frame %d is encoded otherwise alone than after others",
                    frame);
        }
        for (Code.SoftDecoder decoder : decoders(frames)) {
            Decisions together = frames.decode(decoder, frames.llrs(NOISY), COUNT);
            float[][] llrs = frames.llrs(NOISY);
            for (int frame = COUNT - 1; frame >= 0; frame--) {
                long[] alone = Bits.allocate(shape.inputs());
                boolean passed = decoder.decode(llrs[frame], alone);
                require(
                        Arrays.equals(alone, together.inputs()[frame]) && passed == together.passed()[frame],
                        "frame %d is decoded otherwise alone than after others",
                        frame);
            }
        }
    }

    private static void systematic(CodeFrames frames) {
        Code.Shape shape = frames.shape();
        int[] copied = frames.code().systematicBits(shape);
        require(
                copied.length == shape.length(),
                "systematicBits has %d entries for a codeword of %d bits",
                copied.length,
                shape.length());
        long[][] inputs = frames.inputs();
        long[][] codewords = frames.codewords();
        for (int bit = 0; bit < copied.length; bit++) {
            int input = copied[bit];
            require(input >= -1 && input < shape.inputs(), "bit %d is said to be input %d, which is none", bit, input);
            for (int frame = 0; frame < COUNT && input >= 0; frame++) {
                require(
                        Bits.get(codewords[frame], bit) == Bits.get(inputs[frame], input),
                        "bit %d is said to be input %d, but differs from it in frame %d",
                        bit,
                        input,
                        frame);
            }
        }
    }

    private static void sizes(CodeFrames frames) {
        Code code = frames.code();
        Code.Shape shape = frames.shape();
        require(code.encoder(shape).batchSize() >= 1, "the encoder's batchSize is below 1");
        decoders(frames).forEach(decoder -> require(decoder.batchSize() >= 1, "the decoder's batchSize is below 1"));
        require(code.parallelFrames(shape.length()) >= 1, "parallelFrames is below 1");
        require(code.work(shape) >= 1, "work is below 1");
        code.fixedInputs(shape.length())
                .ifPresent(inputs -> require(
                        inputs >= 1
                                && inputs <= shape.length()
                                && CodeShapes.isServed(code, new Code.Shape(inputs, shape.length(), shape.levels(), 0)),
                        "fixedInputs gives %d for %d bits, but the code has no such shape",
                        inputs,
                        shape.length()));
    }
}
