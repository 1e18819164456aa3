package io.polarshape.codes.nrldpc;

import io.polarshape.codes.graph.TannerGraph;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The two base graphs of TS 38.212 §5.3.2. */
enum BaseGraph {
    ONE(1, 22, 68),
    TWO(2, 10, 52);

    static final int GREATEST_LIFTING = 384;

    /** Table 5.3.2-1: the lifting sizes of set i are the i-th of these times a power of two. */
    private static final int[] SET_BASES = {2, 3, 5, 7, 9, 11, 13, 15};

    private final int number;
    private final int inputColumns;
    private final int columns;

    BaseGraph(int number, int inputColumns, int columns) {
        this.number = number;
        this.inputColumns = inputColumns;
        this.columns = columns;
    }

    /** The choice of §7.2.2, for the data bits without their CRC. */
    static BaseGraph standard(int dataBits, int sentBits) {
        double rate = (double) dataBits / sentBits;
        return dataBits <= 292 || (dataBits <= 3824 && rate <= 0.67) || rate <= 0.25 ? TWO : ONE;
    }

    int number() {
        return number;
    }

    int inputColumns() {
        return inputColumns;
    }

    int columns() {
        return columns;
    }

    /** The lifting size Z of §5.2.2, for a frame of some inputs whose blocks each hold some. */
    int lifting(int frameInputs, int blockInputs) {
        int used = this == ONE || frameInputs > 640 ? inputColumns : frameInputs > 560 ? 9 : frameInputs > 192 ? 8 : 6;
        return IntStream.rangeClosed((blockInputs + used - 1) / used, GREATEST_LIFTING)
                .filter(size -> set(size) >= 0)
                .findFirst()
                .orElseThrow();
    }

    private static int set(int lifting) {
        return IntStream.range(0, SET_BASES.length)
                .filter(set -> lifting % SET_BASES[set] == 0 && Integer.bitCount(lifting / SET_BASES[set]) == 1)
                .findFirst()
                .orElse(-1);
    }

    /** As much of the parity-check matrix as it takes to find the bits of the base graph's first few columns. */
    TannerGraph lifted(int lifting, int usedColumns) {
        int set = set(lifting);
        int rows = Math.max(Table.CORE_ROWS, usedColumns - inputColumns);
        int[][] shifts = new int[rows][inputColumns + rows];
        Arrays.stream(shifts).forEach(row -> Arrays.fill(row, -1));
        for (int[] entry : Table.ENTRIES) {
            if (entry[0] == number && entry[1] < rows) {
                shifts[entry[1]][entry[2]] = entry[3 + set];
            }
        }
        return TannerGraph.lifted(shifts, lifting);
    }

    /** Read when a code first needs it. */
    private static final class Table {
        /** These rows share their parity bits. Each later row has one of its own. */
        static final int CORE_ROWS = 4;

        /** The graph, the row, the column, and a shift for each set. */
        static final List<int[]> ENTRIES = read();

        private static List<int[]> read() {
            try (InputStream in = Objects.requireNonNull(BaseGraph.class.getResourceAsStream("base-graphs.txt"))) {
                return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                        .map(line -> Arrays.stream(line.strip().split("[ :]+"))
                                .mapToInt(Integer::parseInt)
                                .toArray())
                        .toList();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
