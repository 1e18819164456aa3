package io.polarshape.api;

/**
 * What a scheme asks of every frame.
 *
 * @param length N, the channel symbols in a frame; a power of two for a shaper that does not
 *     {@linkplain Shaper#takesAnyLength() take any length}. If the constellation is
 *     {@linkplain Constellation#isAxis an axis}, the I and the Q of a complex symbol count as two
 * @param dataBits the user's bits in a frame, without the CRC
 * @param crcBits the width of the CRC; 0 if there is none, or if the modem does not ask for it
 * @param dynamicFrozen whether frozen bits are to be parities of earlier bits rather than zeros
 */
public record FrameFormat(int length, int dataBits, int crcBits, boolean dynamicFrozen) {
    /** {@return the bits that the shaper carries: the data, then the CRC} */
    public int payloadBits() {
        return dataBits + crcBits;
    }

    /** {@return data bits a symbol} */
    public double rate() {
        return (double) dataBits / length;
    }
}
