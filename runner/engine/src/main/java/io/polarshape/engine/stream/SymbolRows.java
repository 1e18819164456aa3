package io.polarshape.engine.stream;

import io.polarshape.engine.InputException;
import java.io.Closeable;
import java.io.IOException;

/** A symbol file as a row of finite numbers for each symbol. A fault in its content is an {@link InputException}. */
interface SymbolRows extends Closeable {
    /** Moves to the next row, and tells whether there is one. */
    boolean next() throws IOException;

    /** The numbers in the row; a complex value is two. */
    int count();

    double value(int column);

    /** Whether the file says that its values are complex. */
    boolean isComplex();

    /** A sentence on what was passed over at the start, to follow a complaint about missing symbols; or nothing. */
    default String skipped() {
        return "";
    }

    /** The exception that refuses the row, and names its place. */
    InputException fault(String cause);
}
