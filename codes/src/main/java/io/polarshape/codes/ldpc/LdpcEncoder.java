package io.polarshape.codes.ldpc;

import io.polarshape.api.Bits;
import io.polarshape.api.Code;
import io.polarshape.codes.graph.ParitySolver;
import java.util.List;

/** Encodes 64 code blocks at once, each in one bit of every {@code long}. */
final class LdpcEncoder implements Code.Encoder {
    private final List<Segment> segments;
    private final List<ParitySolver> solvers;
    private final int batchSize;
    private final long[][] syndromes;

    /** For each variable, its bit in each block. */
    private final long[] values;

    /** Each block's inputs with its CRC. */
    private final long[][] blockInputs;

    private final long[] square = new long[Long.SIZE];

    LdpcEncoder(List<Segment> segments, List<ParitySolver> solvers, int batchSize) {
        this.segments = segments;
        this.solvers = solvers;
        this.batchSize = batchSize;
        syndromes = solvers.stream().map(ParitySolver::newSyndrome).toArray(long[][]::new);
        int variables = segments.stream()
                .mapToInt(segment -> segment.block().graph().variables())
                .max()
                .orElseThrow();
        values = new long[variables];
        blockInputs = new long[Long.SIZE][Bits.allocate(variables).length];
    }

    @Override
    public int batchSize() {
        return batchSize;
    }

    @Override
    public void encode(long[] inputs, long[] codeword) {
        encodeAll(new long[][] {inputs}, 1, new long[][] {codeword});
    }

    @Override
    public void encodeAll(long[][] inputs, int count, long[][] codewords) {
        for (int kind = 0; kind < segments.size(); kind++) {
            Segment segment = segments.get(kind);
            for (int first = 0; first < count * segment.blocks(); first += Long.SIZE) {
                int words = Math.min(Long.SIZE, count * segment.blocks() - first);
                load(segment, inputs, first, words);
                solvers.get(kind).solve(values, syndromes[kind]);
                store(segment, codewords, first, words);
            }
        }
    }

    private void load(Segment segment, long[][] inputs, int first, int words) {
        for (int word = 0; word < words; word++) {
            long[] ofFrame = inputs[segment.frame(first + word)];
            Bits.copy(ofFrame, segment.firstInput(first + word), blockInputs[word], 0, segment.inputs());
            segment.crc().append(blockInputs[word], segment.inputs());
        }
        int[] variables = segment.block().inputs();
        for (int start = 0; start < variables.length; start += Long.SIZE) {
            for (int word = 0; word < words; word++) {
                square[word] = blockInputs[word][start / Long.SIZE];
            }
            transpose();
            for (int input = start; input < Math.min(variables.length, start + Long.SIZE); input++) {
                values[variables[input]] = square[input - start];
            }
        }
    }

    private void store(Segment segment, long[][] codewords, int first, int words) {
        int[] sent = segment.block().sent();
        for (int start = 0; start < sent.length; start += Long.SIZE) {
            int run = Math.min(Long.SIZE, sent.length - start);
            for (int bit = 0; bit < run; bit++) {
                square[bit] = values[sent[start + bit]];
            }
            transpose();
            for (int word = 0; word < words; word++) {
                Bits.write(
                        codewords[segment.frame(first + word)],
                        segment.firstBit(first + word) + start,
                        run,
                        square[word]);
            }
        }
    }

    /** Mirrors the square of bits in its diagonal, by swapping the corners of ever smaller squares. */
    private void transpose() {
        long lows = 0xFFFFFFFFL;
        for (int half = Long.SIZE / 2; half > 0; half /= 2, lows ^= lows << half) {
            for (int row = 0; row < Long.SIZE; row = (row + half + 1) & ~half) {
                long swapped = ((square[row] >>> half) ^ square[row + half]) & lows;
                square[row] ^= swapped << half;
                square[row + half] ^= swapped;
            }
        }
    }
}
