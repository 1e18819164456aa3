package io.polarshape.decoders.vector;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The vector shapes in use. They are constants, which the JIT needs. */
final class Species {
    /** The fewest lanes in a row. */
    static final int ROW = 32;

    static final int HARDWARE_BITS = ByteVector.SPECIES_PREFERRED.vectorBitSize();

    static final VectorSpecies<Byte> BYTES = VectorSpecies.of(byte.class, shape(256));
    static final VectorSpecies<Short> SHORTS = VectorSpecies.of(short.class, shape(512));
    /** As many bytes as {@link #SHORTS} has lanes. */
    static final VectorSpecies<Byte> NARROW =
            VectorSpecies.of(byte.class, VectorShape.forBitSize(SHORTS.vectorBitSize() / 2));
    /** As many bits as {@link #SHORTS} has. */
    static final VectorSpecies<Byte> PAIRS = VectorSpecies.of(byte.class, SHORTS.vectorShape());

    static final int BYTE_LANES = BYTES.length();
    static final int SHORT_LANES = SHORTS.length();

    private Species() {}

    private static VectorShape shape(int mostBits) {
        return VectorShape.forBitSize(Math.max(128, Math.min(HARDWARE_BITS, mostBits)));
    }
}
