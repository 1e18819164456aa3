package io.polarshape.codes.propagation;

import io.polarshape.codes.graph.CodeBlock;
import io.polarshape.codes.graph.TannerGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Words for a decoder, and what it made of them. */
final class Received implements Propagation.Words {
    final List<String> results = new ArrayList<>();
    final List<Integer> orderOfEnding = new ArrayList<>();
    private final float[][] llrs;

    private Received(float[][] llrs) {
        this.llrs = llrs;
        Arrays.stream(llrs).forEach(word -> results.add("none"));
    }

    static Received by(Propagation decoder, float[]... llrs) {
        Received words = new Received(llrs);
        decoder.decode(words, llrs.length);
        return words;
    }

    /** All variables count as inputs, so that every decision is seen. */
    static CodeBlock block(TannerGraph graph, int received) {
        return new CodeBlock(
                graph,
                IntStream.range(0, graph.variables()).toArray(),
                IntStream.range(0, received).toArray(),
                received);
    }

    @Override
    public float[] llrs(int word) {
        return llrs[word];
    }

    @Override
    public int first(int word) {
        return 0;
    }

    @Override
    public void finish(int word, long[] inputs, boolean isCodeword) {
        results.set(word, BitSet.valueOf(inputs) + " " + isCodeword);
        orderOfEnding.add(word);
    }
}
