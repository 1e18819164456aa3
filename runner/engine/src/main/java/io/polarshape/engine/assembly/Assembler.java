package io.polarshape.engine.assembly;

import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Catalog;

/** Builds a scheme's plugins. */
public final class Assembler {
    public Assembler(Catalog catalog) {}

    public Parts assemble(Scheme scheme) {
        throw new UnsupportedOperationException();
    }
}
