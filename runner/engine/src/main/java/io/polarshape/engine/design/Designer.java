package io.polarshape.engine.design;

import io.polarshape.engine.code.Code;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Catalog;
import java.util.function.Consumer;

/** Turns schemes into codes, choosing whatever the user left out. */
public final class Designer {
    /** {@code notices} gets a line for each automatic choice, and for whatever else the user should know. */
    public Designer(Catalog catalog, Consumer<String> notices) {}

    public Code design(Scheme scheme) {
        throw new UnsupportedOperationException();
    }
}
