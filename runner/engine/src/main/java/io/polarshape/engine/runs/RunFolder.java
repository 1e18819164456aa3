package io.polarshape.engine.runs;

/** What a run keeps on disk. */
public final class RunFolder {
    private RunFolder() {}
}
