package io.polarshape.engine.config.text;

import io.polarshape.engine.InputException;
import io.polarshape.engine.InputLimits;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Passes text on, but refuses a line that would fill the heap of whoever collects it. */
final class ShortLines extends FilterReader {
    private final String source;
    private long line = 1;
    private int characters;

    ShortLines(Reader reader, String source) {
        super(reader);
        this.source = source;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        for (int at = offset; at < offset + count; at++) {
            line += buffer[at] == '\n' ? 1 : 0;
            characters = buffer[at] == '\n' || buffer[at] == '\r' ? 0 : characters + 1;
        }
        if (characters > InputLimits.LINE_CHARACTERS) {
            throw new InputException(source + ":" + line + ": the line is longer than the limit of "
                    + InputLimits.LINE_CHARACTERS + " characters");
        }
        return count;
    }
}
