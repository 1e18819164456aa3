package io.polarshape.engine.stream;

import io.polarshape.engine.text.InputException;
import io.polarshape.engine.text.NumberRows;
import java.nio.file.Path;

/** Symbols in text: one a line, or real ones a frame or a whole file a line. */
final class TextRows implements SymbolRows {
    private final NumberRows lines;
    private final RowShape wanted;
    private boolean spread;
    private int column;

    TextRows(Path file, RowShape wanted) {
        this.lines = NumberRows.open(file, wanted.width());
        this.wanted = wanted;
    }

    @Override
    public boolean next() {
        if (spread && ++column < lines.count()) {
            return true;
        }
        column = 0;
        boolean found = lines.next();
        spread = found && wanted.width() == 1 && wanted.holdsFrames(lines.count());
        return found;
    }

    @Override
    public int count() {
        return spread ? 1 : lines.count();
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
    public void close() {
        lines.close();
    }
}
