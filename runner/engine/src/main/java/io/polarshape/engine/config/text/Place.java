package io.polarshape.engine.config.text;

import io.polarshape.engine.InputException;

/**
 * Where the user wrote something.
 *
 * @param source a file's name, or an option such as {@code --set length=64}
 * @param line from 1, or 0 if the source has no lines
 * @param column from 1, or 0 if it is not known
 */
public record Place(String source, int line, int column) {
    /** A source as a whole. */
    public static Place of(String source) {
        return new Place(source, 0, 0);
    }

    /** The exception that refuses what stands here. */
    public InputException fault(String cause) {
        return new InputException(this + ": " + cause);
    }

    @Override
    public String toString() {
        return source + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
    }
}
