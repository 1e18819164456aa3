package io.polarshape.codes.ldpc;

import io.polarshape.api.Code;
import io.polarshape.api.Crc;
import io.polarshape.codes.graph.CodeBlock;
import java.util.Arrays;

/**
 * Some code blocks of one kind that follow each other in a frame. Within a batch they are counted as <em>words</em>, frame
 * after frame.
 *
 * @param crc the check that ends each block's inputs, or none
 * @param blocks how many a frame has
 * @param firstInput where their share of the frame's inputs starts
 * @param firstBit where their share of the codeword starts
 */
public record Segment(CodeBlock block, Crc crc, int blocks, int firstInput, int firstBit) {
    /** The frame's inputs in one block. */
    int inputs() {
        return block.inputs().length - crc.width();
    }

    int frame(int word) {
        return word / blocks;
    }

    int firstInput(int word) {
        return firstInput + word % blocks * inputs();
    }

    int firstBit(int word) {
        return firstBit + word % blocks * block.sent().length;
    }

    /** Gives the LLR of each of a word's received variables. Where one is sent more than once, its LLRs add up. */
    void gather(float[] ofFrame, int word, float[] sums) {
        Arrays.fill(sums, 0);
        int[] sent = block.sent();
        for (int bit = 0, first = firstBit(word); bit < sent.length; bit++) {
            float sum = sums[sent[bit]] + ofFrame[first + bit];
            sums[sent[bit]] = Math.abs(sum) < Code.CERTAIN ? sum : Math.copySign(Code.CERTAIN, sum);
        }
    }
}
