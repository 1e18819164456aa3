package io.polarshape.api;

/** A cyclic redundancy check: zero start, first bit most significant, no reflection and no final XOR. */
public final class Crc {
    /** No check: it adds no bits, and every string passes. */
    public static final Crc NONE = new Crc(0, 0);

    private final int width;
    private final long polynomial;
    // Packed strings hold their first bit lowest, so the register runs mirrored.
    private final long mirrored;
    private final long[] byteSteps = new long[256];

    /**
     * Defines a check.
     *
     * @param width its bits, from 0 to 64
     * @param polynomial the generator without its leading term: 0x07 for x⁸ + x² + x + 1
     * @throws IllegalArgumentException if the width is out of range or the polynomial is wider
     */
    public Crc(int width, long polynomial) {
        if (width < 0 || width > 64 || (width < 64 && polynomial >>> width != 0)) {
            throw new IllegalArgumentException(
                    "no CRC has the width " + width + " and the polynomial 0x" + Long.toHexString(polynomial));
        }
        this.width = width;
        this.polynomial = polynomial;
        this.mirrored = Long.reverse(polynomial) >>> -width;
        for (int value = 0; value < byteSteps.length; value++) {
            byteSteps[value] = shift(value, 8);
        }
    }

    /** {@return the bits that the check adds} */
    public int width() {
        return width;
    }

    /** {@return the generator without its leading term} */
    public long polynomial() {
        return polynomial;
    }

    /**
     * {@return the checksum as tables of CRCs print it}
     *
     * @param bits the string
     * @param dataBits its length
     */
    public long checksum(long[] bits, int dataBits) {
        return Long.reverse(register(bits, dataBits)) >>> -width;
    }

    /**
     * Writes the checksum after the data, most significant bit first.
     *
     * @param bits the data, with room for {@code width()} more bits
     * @param dataBits the length of the data
     */
    public void append(long[] bits, int dataBits) {
        if (width > 0) {
            Bits.write(bits, dataBits, width, register(bits, dataBits));
        }
    }

    /**
     * {@return whether the data is followed by its checksum}
     *
     * @param bits the data and {@code width()} more bits
     * @param dataBits the length of the data
     */
    public boolean passes(long[] bits, int dataBits) {
        return width == 0 || Bits.read(bits, dataBits, width) == register(bits, dataBits);
    }

    private long register(long[] bits, int count) {
        long register = 0;
        int done = 0;
        for (; done + 8 <= count; done += 8) {
            register = (register >>> 8) ^ byteSteps[(int) (register ^ (bits[done >>> 6] >>> done)) & 0xFF];
        }
        return done == count ? register : shift(register ^ Bits.read(bits, done, count - done), count - done);
    }

    private long shift(long start, int steps) {
        long register = start;
        for (int step = 0; step < steps; step++) {
            register = (register >>> 1) ^ (-(register & 1) & mirrored);
        }
        return register;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Crc crc && crc.width == width && crc.polynomial == polynomial;
    }

    @Override
    public int hashCode() {
        return 31 * width + Long.hashCode(polynomial);
    }

    @Override
    public String toString() {
        return width == 0 ? "no CRC" : "CRC-" + width + " 0x" + Long.toHexString(polynomial);
    }
}
