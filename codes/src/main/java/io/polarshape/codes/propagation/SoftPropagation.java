package io.polarshape.codes.propagation;

import io.polarshape.api.Bits;
import io.polarshape.api.Crc;
import io.polarshape.api.support.Exponential;
import io.polarshape.api.support.Logarithm;
import io.polarshape.codes.graph.CodeBlock;
import java.util.Arrays;

/**
 * Sum-product that says how sure it is. Its beliefs at the usual stop are no probabilities, so each ending has a rule:
 *
 * <ul>
 *   <li>Without a codeword, the beliefs swing from one iteration to the next, and each is too sure. The mean of their
 *       probabilities is not.
 *   <li>At a codeword they are far too unsure, since they are still growing. So they may grow on. On a graph with cycles
 *       they then grow without end, around a wrong codeword too, and the {@link Rivals} set them a limit.
 * </ul>
 *
 * <p>One thread uses it at a time.
 */
public final class SoftPropagation {
    /** No error rate can be counted that would tell a greater LLR from this one. */
    private static final double SURE_NATS = 30;

    private static final double LEAST_DOUBT = Exponential.of(-SURE_NATS);

    /** A word that is cut off on its way to a codeword has far fewer errors than its beliefs say. */
    private static final int LEAST_ITERATIONS = 100;

    /**
     * Without a codeword, so much of an unsent input's LLR counts. All of it comes from checks, whose cycles repeat their
     * evidence. With 1, the unsent bits of 5G that are said to be wrong once in 200 times are wrong 5 times as often.
     */
    private static final double UNSENT_TRUST = 0.7;

    private final int received;
    private final int[] inputs;
    private final Crc crc;
    private final int iterations;
    private final PlainPropagation propagation;
    private final double[] beliefs;
    private final Rivals rivals;
    private final long[] bits;

    /** For each variable, the probability of a 1 less that of a 0, summed over the iterations. */
    private final double[] leanings;

    /** The result: for each input the probability of a 1. */
    private final double[] ones;

    /** {@code crc} ends the block's inputs. Of the settings, only a greater number of iterations counts. */
    public SoftPropagation(CodeBlock block, Crc crc, PropagationSettings settings) {
        this.crc = crc;
        received = block.received();
        inputs = block.inputs();
        iterations = Math.max(settings.iterations(), LEAST_ITERATIONS);
        PropagationSettings exact =
                new PropagationSettings(iterations, PropagationSettings.Order.LAYERED, PropagationSettings.Rule.EXACT);
        propagation = new PlainPropagation(block, exact, new SumProduct(block.graph()), "");
        beliefs = propagation.beliefs();
        rivals = new Rivals(block);
        bits = Bits.allocate(beliefs.length);
        leanings = new double[beliefs.length];
        ones = new double[inputs.length];
    }

    /**
     * Decodes one word.
     *
     * @param llrs of the received variables
     * @param inputLlrs receives those of the inputs without their CRC, from {@code first} on
     * @return the probability that any of them has the wrong sign
     */
    public double decode(float[] llrs, float[] inputLlrs, int first) {
        boolean isCodeword = average(llrs);
        double wrongWord = 1;
        if (crc.width() > 0 && passesCrc()) {
            Arrays.setAll(ones, input -> Bits.get(bits, input));
        } else if (crc.width() == 0 && isCodeword) {
            wrongWord = settle(llrs);
        }
        double logAllRight = 0;
        for (int input = 0; input < ones.length - crc.width(); input++) {
            double doubt = Math.max(doubt(ones[input]), LEAST_DOUBT);
            double size = Logarithm.of((1 - doubt) / doubt);
            inputLlrs[first + input] = (float) (ones[input] > 0.5 ? -size : size);
            logAllRight += StrictMath.log1p(-doubt);
        }
        return Math.min(wrongWord, -StrictMath.expm1(logAllRight));
    }

    /** Iterates up to the first codeword, and tells whether there is one. */
    private boolean average(float[] llrs) {
        Arrays.fill(leanings, 0);
        propagation.start(llrs, 0);
        int passes = 0;
        boolean isCodeword = false;
        for (; passes < iterations && !isCodeword; passes++) {
            propagation.pass();
            for (int variable = 0; variable < beliefs.length; variable++) {
                leanings[variable] += 2 * probabilityOfOne(variable) - 1;
            }
            isCodeword = propagation.allChecksHold();
        }
        for (int input = 0; input < ones.length; input++) {
            double one = (1 + leanings[inputs[input]] / passes) / 2;
            ones[input] = isCodeword || inputs[input] < received ? one : discounted(one);
        }
        return isCodeword;
    }

    private static double discounted(double probabilityOfOne) {
        double one = StrictMath.pow(probabilityOfOne, UNSENT_TRUST);
        return one / (one + StrictMath.pow(1 - probabilityOfOne, UNSENT_TRUST));
    }

    private boolean passesCrc() {
        for (int input = 0; input < ones.length; input++) {
            Bits.set(bits, input, beliefs[inputs[input]] < 0 ? 1 : 0);
        }
        return crc.passes(bits, ones.length - crc.width());
    }

    /** Gives each input the greater of two doubts, the settled beliefs' and the rivals', and returns the word's. */
    private double settle(float[] llrs) {
        for (int variable = 0; variable < beliefs.length; variable++) {
            Bits.set(bits, variable, beliefs[variable] < 0 ? 1 : 0);
            leanings[variable] *= beliefs[variable] < 0 ? 1 : -1;
        }
        rivals.weigh(llrs, bits, leanings);
        for (int pass = 0; pass < iterations && !isSure(); pass++) {
            propagation.pass();
        }
        double wrongWord = rivals.errorProbability() + LEAST_DOUBT;
        for (int input = 0; input < ones.length; input++) {
            double believed = probabilityOfOne(inputs[input]);
            double weighed = Math.abs(Bits.get(bits, inputs[input]) - rivals.flipProbability(inputs[input]));
            ones[input] = doubt(believed) > doubt(weighed) ? believed : weighed;
            wrongWord += doubt(ones[input]) - doubt(weighed);
        }
        return wrongWord;
    }

    private boolean isSure() {
        return Arrays.stream(inputs).allMatch(input -> Math.abs(beliefs[input]) >= SURE_NATS);
    }

    private double probabilityOfOne(int variable) {
        return 1 / (1 + Exponential.of(beliefs[variable]));
    }

    private static double doubt(double probabilityOfOne) {
        return Math.min(probabilityOfOne, 1 - probabilityOfOne);
    }
}
