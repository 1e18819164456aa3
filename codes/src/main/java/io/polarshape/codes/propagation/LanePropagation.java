package io.polarshape.codes.propagation;

import io.polarshape.api.Bits;
import io.polarshape.codes.graph.CodeBlock;
import java.util.Arrays;

/** Keeps the lanes of {@link LaneChecks} full: when a word is done, the next takes its lane at once. */
final class LanePropagation implements Propagation {
    private static final int LANES = LaneChecks.LANES;
    private static final int IDLE = -1;

    private final CodeBlock block;
    private final int iterations;
    private final Quantizer quantizer;
    private final LaneQuantizer rounding;
    private final LaneChecks checks;
    private final int[] wordOf = new int[LANES];
    private final int[] passesOf = new int[LANES];
    private final long[] inputs;

    LanePropagation(CodeBlock block, PropagationSettings settings, Quantizer quantizer) {
        this.block = block;
        this.quantizer = quantizer;
        rounding = new LaneQuantizer(quantizer, block.received());
        iterations = settings.iterations();
        checks = new LaneChecks(
                block.graph(), quantizer.bound(), settings.schedule() == PropagationSettings.Order.FLOODING);
        inputs = Bits.allocate(block.inputs().length);
    }

    @Override
    public String path() {
        return "vector, 16-bit, " + LANES + " frames in " + LANES * Short.SIZE + "-bit registers";
    }

    @Override
    public void decode(Words words, int count) {
        Arrays.fill(wordOf, IDLE);
        for (int started = 0, finished = 0; finished < count; ) {
            for (int lane = 0; lane < LANES && started < count; lane++) {
                if (wordOf[lane] == IDLE) {
                    wordOf[lane] = started++;
                    start(lane, words.llrs(wordOf[lane]), words.first(wordOf[lane]));
                }
            }
            checks.pass();
            for (int lane = 0; lane < LANES; lane++) {
                checks.failures[lane] = (short) (wordOf[lane] == IDLE ? -1 : 0);
            }
            checks.test();
            Arrays.fill(checks.kept, (short) -1);
            for (int lane = 0; lane < LANES; lane++) {
                boolean isCodeword = checks.failures[lane] >= 0;
                if (wordOf[lane] != IDLE && (++passesOf[lane] == iterations || isCodeword)) {
                    words.finish(wordOf[lane], decide(lane), isCodeword);
                    wordOf[lane] = IDLE;
                    finished++;
                }
            }
        }
    }

    private void start(int lane, float[] llrs, int first) {
        float scale = quantizer.scale(llrs, first);
        short[] beliefs = checks.beliefs;
        int[] steps = rounding.steps(llrs, first, scale);
        for (int variable = 0; variable < steps.length; variable++) {
            beliefs[variable * LANES + lane] = (short) steps[variable];
        }
        for (int variable = block.received(); variable < block.graph().variables(); variable++) {
            beliefs[variable * LANES + lane] = 0;
        }
        checks.reaches[lane] = (short) Quantizer.reach(scale);
        checks.kept[lane] = 0;
        passesOf[lane] = 0;
    }

    private long[] decide(int lane) {
        int[] variables = block.inputs();
        short[] beliefs = checks.beliefs;
        for (int word = 0; word < inputs.length; word++) {
            long bits = 0;
            for (int input = Math.min(variables.length, (word + 1) * Long.SIZE) - 1;
                    input >= word * Long.SIZE;
                    input--) {
                bits = (bits << 1) | (beliefs[variables[input] * LANES + lane] >>> 31);
            }
            inputs[word] = bits;
        }
        return inputs;
    }
}
