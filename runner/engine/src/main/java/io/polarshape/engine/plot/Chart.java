package io.polarshape.engine.plot;

/** A figure, apart from how it is drawn. */
public final class Chart {
    private Chart() {}
}
