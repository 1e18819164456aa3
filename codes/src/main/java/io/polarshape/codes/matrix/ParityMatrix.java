package io.polarshape.codes.matrix;

import io.polarshape.api.SettingException;
import io.polarshape.api.TextFile;
import io.polarshape.codes.graph.ParitySolver;
import io.polarshape.codes.graph.TannerGraph;
import java.lang.ref.SoftReference;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A code as its file gives it.
 *
 * @param punctured the columns that are not sent
 * @param inputs the columns that take the data: the first ones, as far as the checks allow
 */
record ParityMatrix(TannerGraph graph, BitSet punctured, int[] inputs) {
    static final int MOST_BITS = 1 << 20;

    /** Sum-product adds up 2 to this many products. */
    static final int MOST_DEGREE = 1000;

    /** A run builds its plugins several times, and elimination may take seconds. */
    private static SoftReference<Map.Entry<List<Object>, ParityMatrix>> latest = new SoftReference<>(null);

    static synchronized ParityMatrix of(TextFile file, boolean rowsFirst) {
        List<Object> question = List.of(file.lines(), rowsFirst);
        Map.Entry<List<Object>, ParityMatrix> known = latest.get();
        if (known == null || !known.getKey().equals(question)) {
            known = Map.entry(question, read(new MatrixText(file), rowsFirst));
            latest = new SoftReference<>(known);
        }
        return known.getValue();
    }

    /** The first line tells the format: it has two numbers in an alist, and three in a .qc file. */
    private static ParityMatrix read(MatrixText text, boolean rowsFirst) {
        text.refuseOtherFormats();
        int numbers = text.lines().get(0).values().length;
        if (numbers == 3
                || (numbers != 2 && text.name().toLowerCase(Locale.ROOT).endsWith(".qc"))) {
            if (rowsFirst) {
                throw new SettingException(
                        "rows-first", "rows-first is for an alist, and this is a .qc file; remove it");
            }
            return QcReader.read(text);
        }
        TannerGraph graph = AlistReader.read(text);
        try {
            return of(rowsFirst ? graph.transposed() : graph, new BitSet(), text);
        } catch (SettingException noCode) {
            if (rowsFirst || graph.checks() <= graph.variables()) {
                throw noCode;
            }
            return of(graph.transposed(), new BitSet(), text);
        }
    }

    static ParityMatrix of(TannerGraph graph, BitSet punctured, MatrixText text) {
        int head = text.lines().get(0).number();
        int[] inputs;
        try {
            inputs = new ParitySolver(
                            graph,
                            IntStream.range(0, graph.variables() - graph.checks())
                                    .toArray())
                    .inputs();
        } catch (SettingException tooDense) {
            throw text.fault(head, String.valueOf(tooDense.getMessage()));
        }
        ParityMatrix matrix = new ParityMatrix(graph, punctured, inputs);
        if (inputs.length == 0) {
            throw text.fault(head, "the checks fix all " + graph.variables() + " bits, so the code carries no data");
        } else if (matrix.sentBits() < inputs.length) {
            throw text.atEnd("the code takes " + inputs.length + " bits, but only " + matrix.sentBits()
                    + " are sent; puncture fewer columns");
        }
        return matrix;
    }

    int sentBits() {
        return graph.variables() - punctured.cardinality();
    }
}
