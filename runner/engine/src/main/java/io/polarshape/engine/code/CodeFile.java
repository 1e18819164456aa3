package io.polarshape.engine.code;

import io.polarshape.engine.plugins.Catalog;

/** The saved form of a code. */
public final class CodeFile {
    private CodeFile() {}

    public static String toJson(Code code) {
        throw new UnsupportedOperationException();
    }

    /** Rebuilds a code with no construction run; {@code name} stands for the file in messages. */
    public static Code fromJson(String json, String name, Catalog catalog) {
        throw new UnsupportedOperationException();
    }
}
