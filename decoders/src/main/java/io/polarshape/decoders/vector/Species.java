package io.polarshape.decoders.vector;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector shapes in use. They are constants, which the JIT needs. */
final class Species {
    /** The fewest lanes in a row. */
    static final int ROW = 32;

    static final int HARDWARE_BITS = ByteVector.SPECIES_PREFERRED.vectorBitSize();

    static final VectorSpecies<Byte> BYTES = HARDWARE_BITS >= 256 ? ByteVector.SPECIES_256 : ByteVector.SPECIES_128;
    static final VectorSpecies<Short> SHORTS = HARDWARE_BITS >= 256 ? ShortVector.SPECIES_256 : ShortVector.SPECIES_128;

    static final int BYTE_LANES = BYTES.length();
    static final int SHORT_LANES = SHORTS.length();

    // Of two bytes seen as a short, the even lane and the odd one.
    static final short LOW = 0x00FF;
    static final short HIGH = ~LOW;

    private Species() {}

    /** Where a lane lies in a row of shorts. */
    static int slot(int lane) {
        return (lane & -BYTE_LANES) + (lane & 1) * SHORT_LANES + ((lane & (BYTE_LANES - 1)) >>> 1);
    }
}
