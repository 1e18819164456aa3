package io.polarshape.library;

import io.polarshape.engine.stream.DecodingFailure;

/** Symbols that did not give their file back. No output was written, and an existing one is as it was. */
public final class DecodingException extends Exception {
    private static final long serialVersionUID = 1L;

    /** The frames that were decoded. */
    private final long frames;

    /** Those known to have failed. */
    private final long failedFrames;

    DecodingException(DecodingFailure cause) {
        super(cause.getMessage(), cause);
        frames = cause.frames();
        failedFrames = cause.failedFrames();
    }

    /** {@return the frames that were decoded} */
    public long frames() {
        return frames;
    }

    /** {@return the frames that are known to have failed, at least 1; a short CRC, or none, lets others pass unseen} */
    public long failedFrames() {
        return failedFrames;
    }
}
