package io.polarshape.library;

/** What the receiver made of one frame. */
public final class DecodedFrame {
    private final byte[] bits;
    private final boolean passed;

    DecodedFrame(byte[] bits, boolean passed) {
        this.bits = bits;
        this.passed = passed;
    }

    /** {@return the data, a 0 or a 1 in each element; for a frame that did not pass, the decoder's best guess} */
    public byte[] bits() {
        return bits.clone();
    }

    /**
     * {@return whether the frame passed the code's checks, such as its CRC}
     * A code with no checks passes every frame, and a short CRC some wrong ones.
     */
    public boolean passed() {
        return passed;
    }
}
