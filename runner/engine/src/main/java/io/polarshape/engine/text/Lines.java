package io.polarshape.engine.text;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The lines of a stream. Unlike {@link java.io.BufferedReader}, it refuses a line that would fill the heap. */
final class Lines {
    private final Reader reader;
    private final String source;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int end;
    private boolean afterReturn;
    private long number;

    Lines(Reader reader, String source) {
        this.reader = reader;
        this.source = source;
    }

    /** The number of the line last given, from 1. */
    long number() {
        return number;
    }

    /** The next line without its end, or null after the last. */
    @Nullable
    String next() throws IOException {
        line.setLength(0);
        number++;
        while (position < end || fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            afterReturn = false;
            int start = position;
            while (position < end && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            line.append(buffer, start, position - start);
            if (position < end) {
                afterReturn = buffer[position++] == '\r';
                return line.toString();
            } else if (line.length() > Limits.LINE_CHARACTERS) {
                throw new InputException(source + ":" + number + ": the line is longer than the limit of "
                        + Limits.LINE_CHARACTERS + " characters");
            }
        }
        return line.isEmpty() ? null : line.toString();
    }

    private boolean fill() throws IOException {
        position = 0;
        end = Math.max(0, reader.read(buffer));
        return end > 0;
    }
}
