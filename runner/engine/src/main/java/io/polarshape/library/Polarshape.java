package io.polarshape.library;

/** The way into the library. */
public final class Polarshape {
    private Polarshape() {}
}
