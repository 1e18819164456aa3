package io.polarshape.engine.link;

import io.polarshape.engine.code.Code;

/** Random data through the whole chain: encoded, sent, decoded and compared. One thread uses a link at a time. */
public final class Link {
    public Link(Code code) {}

    /** Sends frames {@code first} to {@code first + frames - 1}; each depends on the seed, the SNR and its number alone. */
    public Counts run(long seed, double snrDb, long first, int frames) {
        throw new UnsupportedOperationException();
    }

    /** A few words on how the receiver computes, for the run's log. */
    public String path() {
        throw new UnsupportedOperationException();
    }
}
