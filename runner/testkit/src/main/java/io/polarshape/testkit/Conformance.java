package io.polarshape.testkit;

/** The checks that every plugin must pass. */
public final class Conformance {
    private Conformance() {}
}
