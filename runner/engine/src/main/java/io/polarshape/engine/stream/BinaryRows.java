package io.polarshape.engine.stream;

import com.google.common.math.LongMath;
import io.polarshape.engine.InputException;
import io.polarshape.engine.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Symbols in a NumPy array or as raw floats. */
final class BinaryRows implements SymbolRows {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final long UNTIL_THE_END = -1;

    /** A place in the file that is read on from. An array in Fortran order has one for each column. */
    private record Cursor(InputStream in, ByteBuffer buffer) {
        boolean has(int bytes) throws IOException {
            if (buffer.remaining() < bytes) {
                buffer.compact();
                buffer.position(
                        buffer.position() + in.readNBytes(buffer.array(), buffer.position(), buffer.remaining()));
                buffer.flip();
            }
            return buffer.remaining() >= bytes;
        }
    }

    private final Path file;
    private final NpyHeader type;
    private final long rows;
    private final double[] row;
    private final List<Cursor> cursors = new ArrayList<>();
    private long done;

    private BinaryRows(Path file, InputStream in, NpyHeader type, long rows, int count) {
        this.file = file;
        this.type = type;
        this.rows = rows;
        this.row = new double[count];
        addCursor(in);
    }

    /** Little-endian float32 with no header, {@code count} for each symbol. */
    static BinaryRows raw(Path file, int count, boolean complex) {
        NpyHeader type =
                new NpyHeader(complex ? 'c' : 'f', complex ? 8 : 4, ByteOrder.LITTLE_ENDIAN, false, List.of(), 0);
        return TextFiles.opening(file, in -> new BinaryRows(file, in, type, UNTIL_THE_END, count));
    }

    static BinaryRows npy(Path file, RowShape wanted) {
        return TextFiles.opening(file, in -> array(file, in, NpyHeader.read(in, file), wanted));
    }

    private static BinaryRows array(Path file, InputStream in, NpyHeader header, RowShape wanted) throws IOException {
        List<Long> shape = header.shape().stream().filter(size -> size != 1).toList();
        long values = shape.stream().reduce(1L, LongMath::saturatedMultiply);
        long last = shape.size() < 2 ? 1 : shape.get(shape.size() - 1);
        boolean valueEach = (header.isComplex() ? wanted.complexColumns() : wanted.width()) == 1;
        long columns = valueEach && !header.byColumns() && wanted.holdsFrames(last) ? 1 : last;
        if (columns < 1 || columns > wanted.width() + 1 || (header.byColumns() && shape.size() > 2)) {
            throw new InputException(file + ": the array has the shape "
                    + header.shape().stream().map(String::valueOf).collect(Collectors.joining(", ", "(", ")"))
                    + "; it needs one row for each symbol, so transpose or reshape it");
        }
        long rows = values / columns;
        if (Files.isRegularFile(file) && (Files.size(file) - header.bytes()) / header.itemBytes() < values) {
            throw new InputException(file + ": the file is cut short: its header announces " + rows
                    + " symbols, and it holds " + (Files.size(file) - header.bytes()) / header.itemBytes() / columns);
        }
        BinaryRows array = new BinaryRows(file, in, header, rows, (int) columns * (header.isComplex() ? 2 : 1));
        for (int column = 1; column < columns && header.byColumns(); column++) {
            array.addCursor(Files.newInputStream(file));
            array.cursors.get(column).in().skipNBytes(header.bytes() + column * rows * header.itemBytes());
        }
        return array;
    }

    private void addCursor(InputStream in) {
        cursors.add(new Cursor(
                in, ByteBuffer.allocate(BUFFER_BYTES).order(type.order()).limit(0)));
    }

    @Override
    public boolean next() throws IOException {
        if (done == rows || (rows == UNTIL_THE_END && !cursors.get(0).has(1))) {
            return false;
        }
        done++;
        int each = row.length / cursors.size();
        for (int i = 0; i < row.length; i++) {
            Cursor cursor = cursors.get(i / each);
            if (!cursor.has(type.numberBytes())) {
                throw fault("the file is cut short within this symbol");
            }
            row[i] = type.number(cursor.buffer());
            if (!Double.isFinite(row[i])) {
                throw fault(row[i] + " is not a finite number"
                        + (rows == UNTIL_THE_END ? "; the file must hold little-endian float32" : ""));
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
        return type.isComplex();
    }

    @Override
    public InputException fault(String cause) {
        return new InputException(file + ": symbol " + done + ": " + cause);
    }

    @Override
    public void close() throws IOException {
        for (Cursor cursor : cursors) {
            cursor.in().close();
        }
    }
}
