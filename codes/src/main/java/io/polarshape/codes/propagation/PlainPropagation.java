package io.polarshape.codes.propagation;

import io.polarshape.api.Bits;
import io.polarshape.codes.graph.CodeBlock;
import java.util.Arrays;

/**
 * Belief propagation, one word at a time. A variable's belief is its LLR from the channel plus the last message of each
 * of its checks. A check hears each belief without its own message, and answers with a new one.
 */
final class PlainPropagation implements Propagation {
    private final CodeBlock block;
    private final int iterations;
    private final CheckRule rule;
    private final String path;
    private final int[] starts;
    private final int[] edges;
    private final double[] beliefs;

    /** What the checks hear: the beliefs themselves, or under flooding their copy from the start of the pass. */
    private final double[] heard;

    private final double[] messages;
    private final double[] ofCheck;
    private final long[] inputs;

    PlainPropagation(CodeBlock block, PropagationSettings settings, CheckRule rule, String path) {
        this.block = block;
        this.rule = rule;
        this.path = path;
        iterations = settings.iterations();
        starts = block.graph().starts();
        edges = block.graph().edges();
        beliefs = new double[block.graph().variables()];
        heard = settings.schedule() == PropagationSettings.Order.FLOODING ? beliefs.clone() : beliefs;
        messages = new double[edges.length];
        ofCheck = new double[block.graph().greatestDegree()];
        inputs = Bits.allocate(block.inputs().length);
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    public void decode(Words words, int count) {
        for (int word = 0; word < count; word++) {
            start(words.llrs(word), words.first(word));
            boolean isCodeword = false;
            for (int iteration = 0; iteration < iterations && !isCodeword; iteration++) {
                pass();
                isCodeword = allChecksHold();
            }
            for (int input = 0; input < block.inputs().length; input++) {
                Bits.set(inputs, input, beliefs[block.inputs()[input]] < 0 ? 1 : 0);
            }
            words.finish(word, inputs, isCodeword);
        }
    }

    /** Starts a word, whose LLRs begin at {@code first}. */
    void start(float[] llrs, int first) {
        Arrays.fill(beliefs, 0);
        Arrays.fill(messages, 0);
        rule.start(llrs, first, block.received(), beliefs);
    }

    /** One for each variable, in the rule's numbers; only to be read. */
    double[] beliefs() {
        return beliefs;
    }

    void pass() {
        System.arraycopy(beliefs, 0, heard, 0, beliefs.length);
        for (int check = 0; check < starts.length - 1; check++) {
            int first = starts[check];
            int degree = starts[check + 1] - first;
            for (int i = 0; i < degree; i++) {
                ofCheck[i] = heard[edges[first + i]] - messages[first + i];
            }
            rule.answer(ofCheck, degree);
            for (int i = 0; i < degree; i++) {
                beliefs[edges[first + i]] += ofCheck[i] - messages[first + i];
                messages[first + i] = ofCheck[i];
            }
        }
    }

    boolean allChecksHold() {
        for (int check = 0; check < starts.length - 1; check++) {
            boolean odd = false;
            for (int edge = starts[check]; edge < starts[check + 1]; edge++) {
                odd ^= beliefs[edges[edge]] < 0;
            }
            if (odd) {
                return false;
            }
        }
        return true;
    }
}
