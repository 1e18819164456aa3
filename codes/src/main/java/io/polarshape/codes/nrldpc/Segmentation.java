package io.polarshape.codes.nrldpc;

import io.polarshape.api.Code;
import io.polarshape.api.Crc;
import io.polarshape.codes.graph.CodeBlock;
import io.polarshape.codes.graph.TannerGraph;
import io.polarshape.codes.ldpc.Segment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A frame as code blocks: the segmentation of TS 38.212 §5.2.2 and the rate matching of §5.4.2, for redundancy version 0,
 * one layer and an unlimited buffer. The standard's frames always divide into equal blocks. In any other, the first
 * blocks take one bit more.
 *
 * @param blocks C
 * @param lifting Z
 */
record Segmentation(Code.Shape shape, BaseGraph graph, int blocks, int lifting) {
    private static final Crc BLOCK_CRC = new Crc(24, 0x800063);

    /** The first columns are never sent. */
    private static final int PUNCTURED_COLUMNS = 2;

    static Segmentation of(Code.Shape shape, BaseGraph graph) {
        int most = graph.inputColumns() * BaseGraph.GREATEST_LIFTING;
        int blocks = shape.inputs() <= most ? 1 : ceiling(shape.inputs(), most - BLOCK_CRC.width());
        int longest = ceiling(shape.inputs(), blocks) + (blocks > 1 ? BLOCK_CRC.width() : 0);
        return new Segmentation(shape, graph, blocks, graph.lifting(shape.inputs(), longest));
    }

    private static int ceiling(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }

    private Crc crc() {
        return blocks > 1 ? BLOCK_CRC : Crc.NONE;
    }

    /** K′, the inputs of a block with its CRC. */
    int inputs(int block) {
        return shape.inputs() / blocks + (block < shape.inputs() % blocks ? 1 : 0) + crc().width();
    }

    /** E, the sent bits of a block. */
    private int length(int block) {
        int symbols = shape.length() / shape.levels().size();
        return shape.levels().size() * (symbols / blocks + (block < blocks - symbols % blocks ? 0 : 1));
    }

    /** The frame's inputs that are sent. */
    int sentInputs() {
        return Math.max(0, shape.inputs() - blocks * PUNCTURED_COLUMNS * lifting);
    }

    int fillers() {
        return graph.inputColumns() * lifting - inputs(0);
    }

    List<Segment> segments(boolean interleave) {
        List<Segment> segments = new ArrayList<>();
        int firstInput = 0;
        int firstBit = 0;
        for (int block = 0, end = 0; block < blocks; block = end) {
            while (end < blocks && inputs(end) == inputs(block) && length(end) == length(block)) {
                end++;
            }
            segments.add(new Segment(
                    block(inputs(block), length(block), interleave), crc(), end - block, firstInput, firstBit));
            firstInput += (end - block) * (inputs(block) - crc().width());
            firstBit += (end - block) * length(block);
        }
        return segments;
    }

    private CodeBlock block(int inputs, int length, boolean interleave) {
        BitSet fillers = new BitSet();
        fillers.set(inputs, graph.inputColumns() * lifting);
        int[] buffer = IntStream.range(PUNCTURED_COLUMNS * lifting, graph.columns() * lifting)
                .filter(variable -> !fillers.get(variable))
                .toArray();
        List<Integer> levels = shape.levels();
        int symbols = length / levels.size();
        int[] sent = new int[length];
        for (int bit = 0; bit < length; bit++) {
            int place = interleave ? bit % symbols * levels.size() + levels.get(bit / symbols) : bit;
            sent[place] = buffer[bit % buffer.length];
        }
        TannerGraph whole = graph.lifted(lifting, buffer[Math.min(length, buffer.length) - 1] / lifting + 1);
        return CodeBlock.of(whole, IntStream.range(0, inputs).toArray(), fillers, sent);
    }
}
