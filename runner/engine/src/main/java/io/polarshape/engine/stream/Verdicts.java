package io.polarshape.engine.stream;

import java.util.ArrayList;
import java.util.List;

/** Counts decoded frames, and those that failed a check of the modem. */
public final class Verdicts {
    private static final int NAMED_FRAMES = 10;

    private final List<Long> firstFailed = new ArrayList<>();
    private long frames;
    private long failed;

    Verdicts() {}

    void add(boolean passed) {
        frames++;
        if (!passed && ++failed <= NAMED_FRAMES) {
            firstFailed.add(frames);
        }
    }

    public long frames() {
        return frames;
    }

    public long failed() {
        return failed;
    }

    /** The first few frames that failed, counted from 1 as the lines of a file are. */
    public List<Long> firstFailed() {
        return List.copyOf(firstFailed);
    }
}
