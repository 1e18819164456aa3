package io.polarshape.engine.stream;

/**
 * What a code expects of a received symbol.
 *
 * @param width the numbers in one of the channel's outputs
 * @param complex whether the constellation is
 * @param length the symbols of a frame
 */
record RowShape(int width, boolean complex, int length) {
    /** The columns of an output in a table of complex numbers, where the received value takes one. */
    int complexColumns() {
        return Math.max(1, complex ? width - 1 : width);
    }

    /** Whether a row of so many values can only be whole frames side by side, a value for each symbol. */
    boolean holdsFrames(long values) {
        return values > 2L * width && values % length == 0;
    }
}
