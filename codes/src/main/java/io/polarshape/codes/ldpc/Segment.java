package io.polarshape.codes.ldpc;

import io.polarshape.api.Crc;
import io.polarshape.codes.graph.CodeBlock;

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
}
