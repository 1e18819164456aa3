package io.polarshape.engine.stream;

import io.polarshape.engine.InputException;
import io.polarshape.engine.config.text.NumberRows;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Symbols in text: one a line, or real ones a frame or a whole file a line. A first column too many that counts from
 * 0, as pandas writes one, is left out.
 */
final class TextRows implements SymbolRows {
    private final NumberRows lines;
    private final RowShape wanted;
    private boolean spread;
    private boolean indexed;
    private int column;
    private long rows;
    private long firstLine;

    TextRows(Path file, RowShape wanted) {
        this.lines = NumberRows.open(file, wanted.width());
        this.wanted = wanted;
    }

    @Override
    public boolean next() throws IOException {
        if (spread && ++column < lines.count()) {
            return true;
        }
        if (!lines.next()) {
            return false;
        }
        if (rows == 0) {
            firstLine = lines.line();
            indexed = lines.count() == wanted.width() + 1
                    && lines.value(0) == 0
                    && !(wanted.complex() && wanted.width() == 1);
        }
        if (indexed && (lines.value(0) != rows || lines.count() != wanted.width() + 1)) {
            throw fault("the file has a column more than this code's " + wanted.width() + ", so this row should hold"
                    + " the index " + rows + " and then the symbol");
        }
        rows++;
        column = indexed ? 1 : 0;
        spread = wanted.width() == 1 && wanted.holdsFrames(lines.count());
        return true;
    }

    @Override
    public int count() {
        return spread ? 1 : lines.count() - column;
    }

    @Override
    public String skipped() {
        if (rows == 0) {
            return ". No line holds numbers alone";
        }
        return firstLine > 1 ? ". The lines before line " + firstLine + " were taken for titles or comments" : "";
    }

    @Override
    public double value(int index) {
        return lines.value(column + index);
    }

    @Override
    public boolean isComplex() {
        return false;
    }

    @Override
    public InputException fault(String cause) {
        return lines.fault(cause);
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
