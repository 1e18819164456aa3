package io.polarshape.engine.stream;

import com.google.common.collect.Lists;
import io.polarshape.engine.InputException;
import io.polarshape.engine.TextFiles;
import io.polarshape.engine.config.binary.NpyHeader;
import io.polarshape.engine.config.binary.NumberInput;
import io.polarshape.engine.config.binary.NumberType;
import io.polarshape.engine.config.binary.RowMajor;
import io.polarshape.engine.stream.sigmf.Recording;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;

/** Symbols in a NumPy array or as bare samples, or the frames of an array of bits. */
final class BinaryRows implements SymbolRows {
    private static final long UNTIL_THE_END = -1;

    private final Path file;
    private final NumberInput in;
    private final RowFormat format;
    /** What a row is, for messages. */
    private final String unit;

    private final long rows;
    private final double[] row;
    private long done;

    /**
     * What a row holds.
     *
     * @param count its numbers
     * @param value turns a stored number into the one that it stands for
     */
    private record RowFormat(NumberType type, boolean complex, int count, DoubleUnaryOperator value) {
        static RowFormat ofSamples(NumberType type, boolean complex, int count, RowShape wanted) {
            return new RowFormat(
                    type, complex, count, type.isInteger() ? n -> type.fraction(n) * wanted.fullScale() : n -> n);
        }
    }

    private BinaryRows(Path file, InputStream in, RowFormat format, String unit, long rows) {
        this.unit = unit;
        this.file = file;
        this.in = new NumberInput(in, format.type());
        this.format = format;
        this.rows = rows;
        this.row = new double[format.count()];
    }

    /** Samples with no header. The columns of a symbol follow each other. */
    static BinaryRows raw(Path file, NumberType type, boolean complex, RowShape wanted) {
        RowFormat format =
                RowFormat.ofSamples(type, complex, complex ? 2 * wanted.complexColumns() : wanted.width(), wanted);
        return TextFiles.opening(file, in -> new BinaryRows(file, in, format, "symbol", UNTIL_THE_END));
    }

    /** A SigMF recording, with a channel for each column of a symbol. */
    static BinaryRows sigmf(Path file, RowShape wanted, Consumer<String> notices) {
        Recording recording = Recording.read(file, wanted.complexColumns(), wanted.width(), notices);
        RowFormat format = RowFormat.ofSamples(recording.type(), recording.isComplex(), recording.numbers(), wanted);
        InputStream in = TextFiles.reading(recording.data(), recording::samples);
        return new BinaryRows(recording.data(), in, format, "symbol", UNTIL_THE_END);
    }

    static BinaryRows npy(Path file, RowShape wanted, Consumer<String> notices) {
        return TextFiles.opening(file, in -> array(file, in, NpyHeader.read(in, file), wanted, notices));
    }

    private static BinaryRows array(
            Path file, InputStream in, NpyHeader header, RowShape wanted, Consumer<String> notices) throws IOException {
        List<Long> stored = header.axes();
        String described = file + ": the array has the shape " + header.shapeText();
        int each = header.isComplex() ? wanted.complexColumns() : wanted.width();
        boolean transposed = stored.size() == 2
                && (columns(stored, each, wanted) < 0 || (header.isComplex() && columns(stored, each, wanted) > each))
                && stored.get(0) == (each > 1 ? each : wanted.length());
        List<Long> shape = transposed ? Lists.reverse(stored) : stored;
        long values = header.values();
        long columns = transposed ? each : columns(shape, each, wanted);
        boolean byColumns = header.byColumns() != transposed && shape.size() > 1 && values > 0;
        if (columns < 1 || (byColumns && values / shape.get(0) > RowMajor.MOST_COLUMNS)) {
            throw new InputException(described + "; it needs one row for each symbol, so transpose or reshape it");
        }
        BinaryRows rows = inOrder(file, in, header, byColumns ? shape : List.of(), "symbol", (int) columns);
        if (transposed) {
            notices.accept(described + ", so each column is taken for a " + (each > 1 ? "symbol" : "frame"));
        }
        return rows;
    }

    /** A frame a row, from a real array that is flat or has that shape. The stream stands after the header. */
    static BinaryRows frames(Path file, InputStream in, NpyHeader header, int dataBits) throws IOException {
        boolean byColumns = header.byColumns() && header.axes().size() > 1;
        return inOrder(file, in, header, byColumns ? header.axes() : List.of(), "frame", dataBits);
    }

    /** {@code byColumns} is the shape of an array that lies column by column, and empty for any other. */
    private static BinaryRows inOrder(
            Path file, InputStream in, NpyHeader header, List<Long> byColumns, String unit, int columns)
            throws IOException {
        long rows = header.values() / columns;
        if (Files.isRegularFile(file)) {
            long held = (Files.size(file) - header.bytes()) / header.itemBytes();
            if (held < header.values()) {
                throw new InputException(file + ": the file is cut short: its header announces " + rows + " " + unit
                        + "s, and it holds " + held / columns);
            }
        } else if (!byColumns.isEmpty()) {
            throw new InputException(file + ": the array has the shape " + header.shapeText()
                    + " and lies column by column, which a pipe cannot give; use C order");
        }
        RowFormat format =
                new RowFormat(header.numbers(), header.isComplex(), columns * (header.isComplex() ? 2 : 1), n -> n);
        if (byColumns.isEmpty()) {
            return new BinaryRows(file, in, format, unit, rows);
        }
        in.close();
        InputStream byRows = new RowMajor(FileChannel.open(file), header.bytes(), header.itemBytes(), byColumns);
        return new BinaryRows(file, byRows, format, unit, rows);
    }

    /** The values of a symbol if the last axis holds one symbol or whole frames, or else −1. */
    private static long columns(List<Long> shape, int each, RowShape wanted) {
        long last = shape.size() < 2 ? 1 : shape.get(shape.size() - 1);
        if (each == 1 && wanted.holdsFrames(last)) {
            return 1;
        }
        return last <= wanted.width() + 1 ? last : -1;
    }

    @Override
    public boolean next() throws IOException {
        if (done == rows || (rows == UNTIL_THE_END && in.isAtEnd())) {
            return false;
        }
        done++;
        for (int i = 0; i < row.length; i++) {
            if (!in.hasNext()) {
                throw fault("the file is cut short within this " + unit);
            }
            row[i] = format.value().applyAsDouble(in.next());
            if (!Double.isFinite(row[i])) {
                throw fault(row[i] + " is not a finite number"
                        + (rows == UNTIL_THE_END ? "; the file must hold " + format.type() : ""));
            }
        }
        return true;
    }

    @Override
    public int count() {
        return row.length;
    }

    @Override
    public double value(int column) {
        return row[column];
    }

    @Override
    public boolean isComplex() {
        return format.complex();
    }

    @Override
    public InputException fault(String cause) {
        return new InputException(file + ": " + unit + " " + done + ": " + cause);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
