package io.polarshape.engine.stream;

/** Whole files through a code. */
public final class FileCodec {
    private FileCodec() {}
}
